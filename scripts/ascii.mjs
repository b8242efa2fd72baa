// A script that is served with no charset is read in the page's, such as GBK. Only ASCII means the same in all.
import { readFile } from "node:fs/promises";

/** For JavaScript and JSON. */
export function escapeNonAscii(text) {
  return text.replace(/[\x80-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** esbuild escapes strings, but not regular expressions or comments. Escaping its input keeps the source maps right. */
export const asciiSource = {
  name: "ascii-source",
  setup({ onLoad }) {
    onLoad({ filter: /\.(ts|m?js)$/, namespace: "file" }, async ({ path }) => ({
      contents: escapeNonAscii(await readFile(path, "utf8")),
      loader: "default",
    }));
  },
};
