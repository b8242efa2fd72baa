export interface Token {
  text: string;
  /** `hook` is what fnbus reads: an `fn-` class or a `data-` attribute. */
  kind?: "tag" | "attribute" | "value" | "hook" | "template";
}

const TAG = /(<\/?[a-z](?:"[^"]*"|[^">])*>|\{\{.*?\}\})/;
const INSIDE_TAG = /("[^"]*"|\{\{.*?\}\}|^<\/?[\w-]+|>$|[\w-]+)/;

/** Splits the gallery's own markup into tokens to colour. Joined, they are the markup again. */
export function tokensOf(markup: string): Token[] {
  return markup
    .split(TAG)
    .flatMap((text, index) => (index % 2 === 0 ? { text } : text.split(INSIDE_TAG).flatMap(tokensInTag)))
    .filter(({ text }) => text !== "");
}

function tokensInTag(text: string, index: number): Token | Token[] {
  if (index % 2 === 0) return { text };
  if (text.startsWith("{{")) return { text, kind: "template" };
  if (/^[<>]/.test(text)) return { text, kind: "tag" };
  if (!text.startsWith('"')) return { text, kind: text.startsWith("data-") ? "hook" : "attribute" };
  return text.split(/\b(fn-[\w-]+)/).map((part, at) => ({ text: part, kind: at % 2 === 0 ? "value" : "hook" }));
}
