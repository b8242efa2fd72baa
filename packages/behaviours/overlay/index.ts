export { Overlay, type OverlayContent, type OverlayOptions } from "./overlay.js";
