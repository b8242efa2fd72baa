import { unshadowed } from "fnbus/interfaces";
import { report } from "../../core/src/internal.js";

export interface TabsEffectContext {
  /** The panel that has just been shown. */
  readonly panel: HTMLElement;
  /** The panel that has just been hidden. */
  readonly previous: HTMLElement | undefined;
  /** The side that the new tab is on: 1 is right or below, -1 left or above. */
  readonly direction: 1 | -1;
  readonly vertical: boolean;
  readonly duration: number;
  /** Aborted at the next switch and at teardown. */
  readonly signal: AbortSignal;
}

/** Brings a panel in. An `Animation` that it returns is cancelled when the signal aborts. */
export type TabsEffect = (context: TabsEffectContext) => unknown;

export const effects: Record<string, TabsEffect> = {
  none: () => {},
  fade: ({ panel, duration }) => unshadowed(panel).animate({ opacity: [0, 1] }, { duration, easing: "ease-out" }),
  slide: ({ panel, direction, vertical, duration }) =>
    unshadowed(panel).animate(
      { opacity: [0, 1], translate: [`${vertical ? "0 " : ""}${direction}rem`, "0"] },
      { duration, easing: "ease-out" },
    ),
};

/** The switch is complete before an effect starts, so one that fails or is cut short cannot leave it half done. */
export async function playEffect(
  owner: { readonly element: Element; readonly name: string },
  table: Record<string, TabsEffect>,
  name: string,
  context: TabsEffectContext,
): Promise<void> {
  try {
    if (!Object.hasOwn(table, name)) {
      throw new Error(`there is no such effect. Use ${Object.keys(table).join(", ")}, or add it to Tabs.effects.`);
    }
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    const result = table[name]?.(context) as Partial<Animation> | undefined;
    context.signal.addEventListener("abort", () => result?.cancel?.());
    await result;
  } catch (error) {
    if (!context.signal.aborted) report(error, owner, `the effect "${name}"`);
  }
}
