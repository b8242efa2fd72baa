import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { messageOf } from "../../core/src/internal.js";
import type { Catalogue } from "../../rules/src/index.js";
import { type Call, HELP, readArguments } from "./arguments.js";
import { checkFile, noteOnPassedOver } from "./check-file.js";
import { customData } from "./custom-data.js";
import { loadDefinitions, readCatalogue } from "./definitions.js";
import { findFiles } from "./files.js";
import { Refusal } from "./refusal.js";
import type { PlacedProblem } from "./source.js";

export interface Outcome {
  readonly code: 0 | 1 | 2;
  readonly stdout: string;
  readonly stderr: string;
}

export async function run(args: string[]): Promise<Outcome> {
  try {
    const call = readArguments(args);
    return call === "help" ? { code: 0, stdout: HELP, stderr: "" } : await check(call);
  } catch (error) {
    // Left uncaught, it would exit with 1 and pass for findings.
    const message = error instanceof Refusal || !(error instanceof Error) ? messageOf(error) : error.stack;
    return { code: 2, stdout: "", stderr: `fnbus: ${message}\n` };
  }
}

async function check(call: Call): Promise<Outcome> {
  const { files, passedOver } = findFiles(call.patterns, call.exclude);
  const notes = await loadDefinitions(call.definitions, call.withKit);
  const catalogue = readCatalogue(call.foreignClasses, call.skip);
  if (call.customData) notes.push(writeCustomData(call.customData, catalogue));

  const findings: ({ file: string } & PlacedProblem)[] = [];
  let checked = 0;
  let refused = false;
  for (const file of files) {
    try {
      const problems = checkFile(file, call.syntax, catalogue);
      if (!problems) {
        notes.push(`${file} was skipped: it is not text.`);
        continue;
      }
      for (const problem of problems) findings.push({ file, ...problem });
      checked++;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      notes.push(`fnbus: ${error.message}`);
      refused = true;
    }
  }
  for (const file of passedOver) notes.push(...noteOnPassedOver(file));
  if (call.patterns.length > 0) {
    refused ||= checked === 0;
    notes.push(checked ? `${count(findings.length, "finding")} in ${count(checked, "file")}.` : "No file was checked.");
  }

  const printed = call.json
    ? [JSON.stringify(findings, null, 2)]
    : findings.map(({ file, line, column, message, rule }) => `${file}:${line}:${column}: ${message} [${rule}]`);
  return { code: refused ? 2 : findings.length > 0 ? 1 : 0, stdout: lines(printed), stderr: lines(notes) };
}

function writeCustomData(file: string, catalogue: Catalogue): string {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, lines([JSON.stringify(customData(catalogue), null, 2)]));
  } catch (error) {
    throw new Refusal(`cannot write ${file}: ${messageOf(error)}`);
  }
  return `Wrote ${file}. List it under "html.customData" in VS Code's settings.`;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

function lines(texts: string[]): string {
  return texts.map((text) => `${text}\n`).join("");
}
