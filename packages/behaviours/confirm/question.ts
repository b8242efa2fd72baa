import { Modal } from "fnbus/interfaces";
import { uniqueId } from "../../interfaces/src/attributes/index.js";
import { create } from "../../interfaces/src/dom/index.js";
import type { ConfirmOptions } from "./options.js";

export interface Question {
  readonly answer: Promise<boolean>;
  /** Takes the question away, as a no. */
  withdraw(): void;
}

/** Shows the question, with focus on the button that does no harm. */
export function showQuestion(opener: Element, options: ConfirmOptions): Question {
  let resolve: (isYes: boolean) => void;
  const answer = new Promise<boolean>((settle) => (resolve = settle));
  const modal: Modal = new Modal({
    opener,
    className: options.danger ? "fnbus-confirm fnbus-confirm-danger" : "fnbus-confirm",
    onDismiss: () => modal.close(),
    onClosed: (value) => resolve(value === true),
  });
  const { dialog, panel } = modal;

  const button = (isYes: boolean, label: string) => {
    // The second half of a double click on the opener is no answer.
    const onclick = (event: MouseEvent) => void (event.detail < 2 && modal.close(isYes));
    return create("button", { type: "button", className: `fnbus-confirm-${isYes ? "yes" : "no"}`, onclick }, label);
  };
  const message = create("p", { id: uniqueId(), className: "fnbus-confirm-message" }, options.confirm);
  const buttons = [button(false, options.noLabel), button(true, options.yesLabel)];
  panel.append(message, create("div", { className: "fnbus-confirm-buttons" }, ...buttons));

  dialog.setAttribute("role", "alertdialog");
  dialog.setAttribute("aria-labelledby", message.id);
  if (options.heading) {
    const heading = create("h2", { id: uniqueId(), className: "fnbus-confirm-heading" }, options.heading);
    panel.prepend(heading);
    dialog.setAttribute("aria-labelledby", heading.id);
    dialog.setAttribute("aria-describedby", message.id);
  }
  modal.focus();
  return { answer, withdraw: () => modal.close() };
}
