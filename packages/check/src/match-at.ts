/** The match of a sticky pattern at an offset. */
export function matchAt(pattern: RegExp | undefined, text: string, offset: number): RegExpExecArray | undefined {
  if (!pattern) return undefined;
  pattern.lastIndex = offset;
  return pattern.exec(text) ?? undefined;
}
