/** The results of each round, by the name of what was measured. */
export class Samples {
  readonly #values = new Map<string, number[]>();

  add(name: string, value: number): void {
    this.#values.set(name, [...(this.#values.get(name) ?? []), value]);
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  of(name: string): number[] {
    const values = this.#values.get(name);
    if (!values) throw new Error(`Nothing was measured for "${name}".`);
    return values;
  }

  /** Each is taken within a round, so that a slow spell of the machine bears on both of its sides. */
  ratios(ours: string, theirs: string): number[] {
    const others = this.of(theirs);
    return this.of(ours).map((value, round) => value / (others[round] as number));
  }
}

/** Each round starts with another contender. */
export function inTurn<Id>(ids: Id[], round: number): Id[] {
  const first = round % ids.length;
  return [...ids.slice(first), ...ids.slice(0, first)];
}

function quantile(values: number[], fraction: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * fraction;
  const [below, above] = [sorted[Math.floor(position)] as number, sorted[Math.ceil(position)] as number];
  return below + (above - below) * (position % 1);
}

export function median(values: number[]): number {
  return quantile(values, 0.5);
}

/** The median, with the range of the middle half of the rounds. */
export function summary(values: number[], digits: number): string {
  const [low, middle, high] = [0.25, 0.5, 0.75].map((fraction) => quantile(values, fraction).toFixed(digits));
  return `${middle} (${low}–${high})`;
}

export function markdownTable(header: string[], rows: string[][]): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
