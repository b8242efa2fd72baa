/** The results of each round, by the name of what was measured. */
export class Samples {
  readonly #values = new Map<string, number[]>();

  add(name: string, value: number): void {
    this.#values.set(name, [...(this.#values.get(name) ?? []), value]);
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  quantile(name: string, fraction: number): number {
    const sorted = this.#values.get(name)?.toSorted((a, b) => a - b);
    if (!sorted) throw new Error(`Nothing was measured for "${name}".`);
    const position = (sorted.length - 1) * fraction;
    const [below, above] = [sorted[Math.floor(position)] as number, sorted[Math.ceil(position)] as number];
    return below + (above - below) * (position % 1);
  }

  median(name: string): number {
    return this.quantile(name, 0.5);
  }

  /** The median, with the range of the middle half of the rounds. */
  summary(name: string, digits = 1): string {
    const [low, median, high] = [0.25, 0.5, 0.75].map((fraction) => this.quantile(name, fraction).toFixed(digits));
    return `${median} (${low}–${high})`;
  }
}

export function markdownTable(header: string[], rows: string[][]): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
