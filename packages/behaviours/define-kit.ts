import { announce, definitions, FnbusError, kebabCase } from "../core/src/internal.js";

export interface DefineAllOptions {
  /** Behaviours to leave undefined, because the page uses their `fn-` classes for something else. */
  skip?: readonly string[];
}

/** Defines each that is not skipped. A mistaken name is reported, and does not cost the page the rest of the kit. */
export function defineKit<Source>(
  kit: Record<string, Source>,
  define: (name: string, source: Source) => void,
  options?: DefineAllOptions,
): void {
  const skip = options?.skip ?? [];
  if (!Array.isArray(skip)) throw new FnbusError("defineAll takes { skip: a list of names }.");
  const names = Object.keys(kit);
  const skipped = skip.map((given) => findSkipped(given, names));
  for (const [name, source] of Object.entries(kit)) if (!skipped.includes(name)) define(name, source);
}

function findSkipped(given: string, names: string[]): string | undefined {
  const reportMistake = (reason: string) => announce(new FnbusError(`cannot skip "${given}": ${reason}.`));
  const name = names.find((each) => each === given || kebabCase(each) === given);
  if (!name) reportMistake(`the kit's names are ${names.join(", ")}`);
  else if (definitions.get(name)?.giveWay) {
    reportMistake(
      `it is defined already. Skip it in the first defineAll(), or put data-fn-skip="${name}" on the script tag`,
    );
  }
  return name;
}
