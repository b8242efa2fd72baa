export type { TabsEffect, TabsEffectContext } from "./effects.js";
export { Tabs, type TabsOptions } from "./tabs.js";
