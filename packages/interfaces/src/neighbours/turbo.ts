interface Turbo {
  config?: { forms?: { confirm?(text: string, source: Element, submitter?: Element | null): Promise<boolean> } };
}

export function findTurbo(): Turbo | undefined {
  return (window as { Turbo?: Turbo }).Turbo;
}
