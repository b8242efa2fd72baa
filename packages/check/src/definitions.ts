import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import * as core from "fnbus";
import * as kit from "fnbus/behaviours";
import { definitions, messageOf, publicMethods } from "../../core/src/internal.js";
import { Catalogue } from "../../rules/src/index.js";
import { Refusal } from "./refusal.js";

/** Defines the kit and the site's behaviours, and loads the lazy ones. Gives a warning for each that would not load. */
export async function loadDefinitions(modules: readonly string[], withKit: boolean): Promise<string[]> {
  // For a site's plain scripts, which have it from a script tag.
  Object.assign(globalThis, { fnbus: { ...core, ...kit, start() {} } });
  for (const module of modules) await importModule(module);
  if (modules.length > 0 && definitions.size === 0) {
    throw new Refusal(
      `${modules.join(", ")} defined no behaviour. It must call define(), from the same copy of fnbus as this command.`,
    );
  }
  // Last, so that a site's own `defineAll({ skip })` is not refused for coming second.
  if (withKit) kit.defineAll();
  return loadLazyClasses();
}

/** What is defined, less the behaviours to skip. Their classes count as foreign. */
export function readCatalogue(foreignClasses: readonly string[], skip: readonly string[]): Catalogue {
  const kept = new Map(definitions);
  const skippedClasses = skip.flatMap((name) => {
    const skipped = [...definitions.values()].find(({ classNames }) => classNames.includes(`fn-${name}`));
    if (!skipped) throw new Refusal(`cannot skip "${name}". The names are: ${[...definitions.keys()].join(", ")}.`);
    kept.delete(skipped.name);
    return skipped.classNames;
  });
  return new Catalogue({ definitions: kept, publicMethods }, [...foreignClasses, ...skippedClasses]);
}

async function importModule(path: string): Promise<void> {
  if (!existsSync(path)) throw new Refusal(`there is no module ${path} in ${process.cwd()}.`);
  try {
    await import(pathToFileURL(path).href);
  } catch (error) {
    throw new Refusal(`cannot load ${path}: ${messageOf(error)}${adviceFor(error)}`);
  }
}

function adviceFor(error: unknown): string {
  if (error instanceof ReferenceError) {
    return "\nIt runs in Node, with no page. Keep the define() calls in a module of their own, apart from start().";
  }
  const { code } = Object(error) as { code?: string };
  return code === "ERR_UNKNOWN_FILE_EXTENSION" ? "\nFor TypeScript, set NODE_OPTIONS=--import=tsx." : "";
}

async function loadLazyClasses(): Promise<string[]> {
  const warnings: string[] = [];
  // The core tells of a failed load through `reportError`.
  globalThis.reportError = (error) => {
    warnings.push(`warning: ${messageOf(error)} (its options and methods are not checked)`);
  };
  for (const { Class, lazy } of definitions.values()) if (!Class) await lazy?.load(undefined as never);
  return warnings;
}
