/** Text without case and accents, for comparing. SQLite's own rules cover ASCII alone. */
export function fold(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\p{Mn}/gu, "")
    .toLowerCase();
}
