export type { Dismissal } from "./dismissal.js";
export { Modal, type ModalSettings } from "./modal.js";
export { hasOpenerInside } from "./open-modals.js";
export { askQuestion, type QuestionOptions } from "./question.js";
