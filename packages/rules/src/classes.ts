import { withoutMetadata } from "../../core/src/internal.js";
import type { Catalogue, KnownBehaviour } from "./catalogue.js";
import { BRANCH, OUTPUT, type Problem, shorten } from "./markup.js";
import { nearest, problem } from "./suggest.js";

interface ClassName {
  readonly name: string;
  readonly index: number;
  /** What a branch of the template adds to the name, if one follows at once. */
  readonly rest: string | undefined;
}

const CLASS_NAME = new RegExp(`[^\\s${BRANCH}]+(?=(?:${BRANCH}+([^\\s${BRANCH}]*))?)`, "g");

/** The behaviours that a class attribute asks for, and the `fn-` classes that ask for none. */
export function readClasses(
  classText: string,
  catalogue: Catalogue,
): { behaviours: KnownBehaviour[]; problems: (Problem & { index: number })[] } {
  const behaviours: KnownBehaviour[] = [];
  const problems: (Problem & { index: number })[] = [];
  for (const { name, index, rest } of classNamesIn(classText)) {
    const behaviour = catalogue.byClassName.get(name);
    if (behaviour) behaviours.push(behaviour);
    if (behaviour || catalogue.isForeign(name)) continue;
    const found = name.includes(OUTPUT) ? misspeltStart(name, catalogue) : unknownClass(name, catalogue);
    if (found && !(rest !== undefined && mayContinue(name, rest, catalogue))) problems.push({ ...found, index });
  }
  return { behaviours, problems };
}

function* classNamesIn(classText: string): Generator<ClassName> {
  for (const { 0: name, 1: rest, index } of withoutMetadata(classText).matchAll(CLASS_NAME)) {
    if (name.startsWith("fn-")) yield { name, index, rest };
  }
}

/** As in `fn-ajax{% if a %}Loader{% endif %}`. */
function mayContinue(start: string, rest: string, catalogue: Catalogue): boolean {
  if (start.endsWith("-") || rest.includes(OUTPUT) || catalogue.isForeign(start + rest)) return true;
  return rest !== "" && startsKnownClass(start + rest, catalogue);
}

/** As in `fn-overlya{{ " on" if a }}`: no ending would make a class of it, and it is close to one as it stands. */
function misspeltStart(name: string, catalogue: Catalogue): Problem | undefined {
  const start = name.slice(0, name.indexOf(OUTPUT));
  if (start.endsWith("-") || startsKnownClass(start, catalogue)) return undefined;
  const found = unknownClass(start, catalogue);
  return found.suggestion ? found : undefined;
}

function startsKnownClass(start: string, catalogue: Catalogue): boolean {
  return [...catalogue.byClassName.keys()].some((name) => name.startsWith(start));
}

function unknownClass(name: string, catalogue: Catalogue): Problem {
  const meant = nearest(name.slice("fn-".length), catalogue.byName.keys());
  const spellings = meant ? catalogue.byName.get(meant)?.classNames : undefined;
  // The suggestion keeps to the way the author joins words.
  const suggestion = name.lastIndexOf("-") > "fn".length ? spellings?.at(-1) : spellings?.[0];
  const advice = "Define it, or list the class as foreign.";
  return problem("unknown-class", `No behaviour has the class "${shorten(name)}".`, suggestion, advice);
}
