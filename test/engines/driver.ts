/** What each engine's driver supplies. Clicks and keys are real input, not dispatched events. */
export interface Tab {
  goto(url: string): Promise<unknown>;
  /** Gives the value of an expression, awaited. */
  evaluate(expression: string): Promise<unknown>;
  click(selector: string): Promise<unknown>;
  hover(selector: string): Promise<unknown>;
  /** Holds the keys down in order, then lets them go. A key is a character, or a name such as `ArrowDown`. */
  press(keys: string[]): Promise<unknown>;
  /** Also drops the page's cookies, which other ports would see. */
  close(): Promise<unknown>;
}

export interface Driver {
  version: string;
  newTab(): Promise<Tab>;
  close(): Promise<unknown>;
}
