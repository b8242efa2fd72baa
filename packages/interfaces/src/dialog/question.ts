import { uniqueId } from "../attributes/ids.js";
import { create } from "../dom/create.js";
import { Modal } from "./modal.js";

export interface QuestionOptions {
  message: string;
  heading?: string;
  yesLabel: string;
  noLabel: string;
  /** Colours the yes button as a warning. */
  danger?: boolean;
  /** Takes the question away, as a no. */
  signal?: AbortSignal;
}

/** Asks in a modal dialog, with focus on the button that does no harm. Resolves to whether the answer is yes. */
export function askQuestion(opener: Element, options: QuestionOptions): Promise<boolean> {
  if (options.signal?.aborted) return Promise.resolve(false);
  let resolve: (isYes: boolean) => void;
  const answer = new Promise<boolean>((settle) => (resolve = settle));
  const modal: Modal = new Modal({
    opener,
    className: options.danger ? "fnbus-confirm fnbus-confirm-danger" : "fnbus-confirm",
    onDismiss: () => modal.close(),
    onClosed: (value) => resolve(value === true),
  });
  const { dialog, panel, signal } = modal;
  options.signal?.addEventListener("abort", () => modal.close(), { signal });

  const button = (isYes: boolean, label: string) => {
    // The second half of a double click on the opener is no answer.
    const onclick = (event: MouseEvent) => void (event.detail < 2 && modal.close(isYes));
    return create("button", { type: "button", className: `fnbus-confirm-${isYes ? "yes" : "no"}`, onclick }, label);
  };
  const message = create("p", { id: uniqueId(), className: "fnbus-confirm-message" }, options.message);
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
  return answer;
}
