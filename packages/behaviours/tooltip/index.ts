export { Tooltip, type TooltipOptions } from "./tooltip.js";
