export type { Dismissal } from "./dismissal.js";
export { Modal, type ModalSettings } from "./modal.js";
export { askQuestion, type QuestionOptions } from "./question.js";
