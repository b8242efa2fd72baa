/** Enough of a long block to hold its `id` line, where that comes before the data. */
const HEAD_LENGTH = 1000;

/**
 * Cuts an event stream at its blank lines, and gives the function that takes its text. Of a block past the limit only
 * the first lines are kept. The parser's own limit would end the whole stream.
 */
export function splitBlocks(maxLength: number, onBlock: (lines: string, isCut: boolean) => void) {
  let block = "";
  let isCut = false;
  let isAtLineStart = true;
  let endedInReturn = false;

  return (chunk: string): void => {
    if (!chunk) return;
    const text = endedInReturn && chunk.startsWith("\n") ? chunk.slice(1) : chunk;
    endedInReturn = chunk.endsWith("\r");

    for (const piece of text.replace(/\r\n?/g, "\n").match(/[^\n]*\n|[^\n]+/g) ?? []) {
      if (piece === "\n" && isAtLineStart) {
        onBlock(block, isCut);
        block = "";
        isCut = false;
      } else if (!isCut) {
        block += piece;
        isCut = block.length > maxLength;
        if (isCut) block = block.slice(0, block.lastIndexOf("\n", Math.min(HEAD_LENGTH, maxLength)) + 1);
      }
      isAtLineStart = piece.endsWith("\n");
    }
  };
}
