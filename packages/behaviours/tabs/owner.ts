import type { Behaviour } from "fnbus";

/** The tabs, as far as their listeners need them. */
export interface Owner extends Pick<Behaviour, "element" | "on"> {
  readonly options: { readonly vertical: boolean; readonly manual: boolean };
  readonly index: number;
  select(tab: HTMLElement): void;
}
