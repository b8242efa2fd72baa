import { unshadowed } from "fnbus/interfaces";
import type { Autosave } from "./autosave.js";
import type { Drafts } from "./drafts.js";

/** Ends the draft when its form is reset or saved, also if the form has left the page by then. */
export function watchEndings(owner: Autosave, drafts: Drafts): void {
  const { element: form, signal } = owner;
  const isSender = (target: EventTarget) => {
    const button = target as HTMLButtonElement;
    return target === form || (button.form === form && button.type === "submit");
  };

  owner.on(unshadowed(form).getRootNode(), "reset", (event) => {
    if (event.target !== form || event.defaultPrevented) return;
    owner.clear();
    drafts.edits.reset();
  });
  owner.on("saved", ({ target }) => isSender(target) && owner.clear());

  let leftAt = 0;
  const onLateSave = (event: Event) => {
    // A later draft is from a later visit to the form.
    const isOwnDraft = (drafts.read()?.savedAt ?? 0) <= leftAt;
    if (signal.aborted && event.target === event.currentTarget && isOwnDraft) drafts.remove();
  };
  signal.addEventListener("abort", () => (leftAt = Date.now()));
  owner.on("request", ({ target, namespace }) => {
    if (namespace === owner.name || !isSender(target)) return;
    // It has to outlive teardown. It is the sender's own listener, and goes with the sender.
    unshadowed(target).addEventListener(`saved.${namespace}`, onLateSave);
  });
}
