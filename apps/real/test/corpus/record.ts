import type { App, OpenOptions } from "../apps.js";

/** One submit, or one click on a link. */
export interface Step {
  /** Something that happens elsewhere while the form is open. */
  meanwhile?: (app: App) => unknown;
  /** The session ends before this step. */
  expire?: boolean;
  /** This step is the sign-in form's. */
  signIn?: boolean;
  /** Values by field name. */
  fill?: Record<string, unknown>;
  /** The selector of the form, where several have fields of these names. */
  within?: string;
  /** A selector. Default: the first submit button of the form that was filled in. */
  press?: string;
  /** Whether the database is meant to change. It guards the record against doing something else than its name says. */
  stores: boolean;
  /** The button asks to go on editing. Then the overlay stays open, and the list is refreshed at once. */
  continues?: boolean;
}

export interface Job extends OpenOptions {
  name: string;
  steps: Step[];
  /** For a form that its page's scripts send in another way, or that cannot do without them. */
  only?: "frame" | "iframe";
}

export const job = (name: string, opener: string | Omit<Job, "name" | "steps">, ...steps: Step[]): Job => ({
  name,
  steps,
  ...(typeof opener === "string" ? { opener } : opener),
});

export const stores = (fill, more?: Partial<Step>): Step => ({ fill, stores: true, ...more });
export const storesNothing = (fill, more?: Partial<Step>): Step => ({ fill, stores: false, ...more });

/** A save that meets an expired session, the sign-in, and the same save again with nothing retyped. */
export const acrossSignIn = (fill, press: string): Step[] => [
  storesNothing(fill, { expire: true, press }),
  { signIn: true, stores: false },
  { press, stores: true },
];

/** For a save that cannot be told from its response. docs/real-apps.md names each. */
export const until = (opener: string, pattern: string) => ({ opener, attributes: `data-until="${pattern}"` });
