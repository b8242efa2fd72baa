import { unshadowed } from "fnbus/interfaces";
import type { Drafts } from "./drafts.js";
import type { Owner } from "./options.js";

type EndingsOwner = Owner<"element" | "name" | "signal" | "on" | "listen"> & { clear(): void };

/** Ends the draft when its form is reset or saved, also if the form has left the page by then. */
export function watchEndings(owner: EndingsOwner, drafts: Drafts): void {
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
  owner.on("saved", ({ target, detail }) => isSender(target) && !isRemote(detail) && owner.clear());

  let leftAt = 0;
  const onLateSave = (event: Event) => {
    if (!signal.aborted || event.target !== event.currentTarget || isRemote((event as CustomEvent).detail)) return;
    // A later draft is from a later visit to the form.
    if ((drafts.read()?.savedAt ?? 0) <= leftAt) drafts.remove();
  };
  signal.addEventListener("abort", () => (leftAt = Date.now()));
  // On the whole bus, since what sends the form may be anywhere: around it, or outside the overlay that it is in.
  owner.listen("request", ({ target, namespace }) => {
    if (namespace === owner.name) return;
    // It has to outlive teardown. It is the sender's own listener, and goes with the sender.
    unshadowed(isSender(target) ? target : form).addEventListener(`saved.${namespace}`, onLateSave);
  });
}

/** It tells of a save in another tab, or by another person. */
function isRemote(detail: unknown): boolean {
  return (detail as { remote?: unknown } | null | undefined)?.remote === true;
}
