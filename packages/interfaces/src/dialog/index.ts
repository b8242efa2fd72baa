export type { Dismissal } from "./dismissal.js";
export { hasOpenerInside, Modal, type ModalSettings } from "./modal.js";
