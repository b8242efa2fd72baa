import { FnbusError } from "fnbus/interfaces";

export const choices = {
  layout: ["modal", "drawer", "drawer-start"],
  size: ["small", "medium", "large", "full"],
  closeOn: ["escape", "backdrop", "saved"],
} as const;

type Choice<Key extends keyof typeof choices> = (typeof choices)[Key][number];

export interface OverlayOptions {
  /** The selector of the element or template that a click shows. */
  source: string;
  layout: Choice<"layout">;
  size: Choice<"size">;
  /** What closes it, besides its buttons. */
  closeOn: Choice<"closeOn">[];
  /** Gives it a history entry, so that Back closes it. */
  history: boolean;
  /** The accessible name. Default: the content's first heading, or else the opener's words. */
  label: string;
  closeLabel: string;
  /** The selector of the popups that widgets append to <body>. */
  popups: string;
}

export const defaults: OverlayOptions = {
  source: "",
  layout: "modal",
  size: "medium",
  closeOn: ["escape", "backdrop", "saved"],
  history: false,
  label: "",
  closeLabel: "Close",
  popups: ".select2-container:not(.select2), .ui-datepicker, .ui-autocomplete",
};

/** The first option that cannot be used, as an error. */
export function findMistake(owner: { element: Element; name: string; options: OverlayOptions }): Error | undefined {
  for (const [key, words] of Object.entries<readonly string[]>(choices)) {
    const wrong = [owner.options[key as keyof typeof choices]].flat().find((word) => !words.includes(word));
    if (wrong !== undefined) return new FnbusError(`${key} is "${wrong}". Use ${words.join(", ")}.`, owner);
  }
  const { popups } = owner.options;
  try {
    if (popups) document.body.matches(popups);
    return undefined;
  } catch {
    return new FnbusError(`popups is "${popups}". Use a selector.`, owner);
  }
}
