import { readFileSync } from "node:fs";
import * as kit from "fnbus/behaviours";
import type { Section } from "./sections.js";

const DOCS = new URL("../../docs/behaviours/", import.meta.url);

/** A behaviour's options. Names and defaults are read from its class, and meanings from its page of the manual. */
export function optionsOf({ id, title }: Section) {
  const className = title.replace(/^./, (letter) => letter.toUpperCase());
  const { defaults } = Reflect.get(kit, className) as { defaults: object };
  const meanings = meaningsIn(readFileSync(new URL(`${id}.md`, DOCS), "utf8"));

  return Object.entries(defaults).map(([key, value]) => ({
    key,
    attribute: `data-${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`,
    initial: typeof value === "function" ? "function" : JSON.stringify(value),
    meaning: phrasesOf(meanings.get(key) ?? ""),
  }));
}

function meaningsIn(page: string): Map<string, string> {
  const section = page.split(/^## /m).find((part) => part.startsWith("Options")) ?? "";
  const rows = section.matchAll(/^\| `(\w+)` \| .*? \| (.*) \|$/gm);
  return new Map([...rows].map(([, key = "", meaning = ""]) => [key, meaning]));
}

/** Splits a table cell of Markdown into code and words. Links and emphasis keep only their words. */
function phrasesOf(markdown: string): { text: string; isCode: boolean }[] {
  return markdown
    .replaceAll("\\|", "|")
    .split("`")
    .map((text, index) => {
      const isCode = index % 2 === 1;
      return { text: isCode ? text : text.replace(/\]\(.*?\)|[[*]/g, ""), isCode };
    });
}
