import { unshadowed } from "../dom.js";
import { bus } from "../events/bus.js";

/** Emits `failed` and, if nobody claims that, shows a notice until the next click. The real notices are missing too. */
export function tellOfMissingCode(control: Element): void {
  const view = unshadowed(control);
  const message =
    view.closest("[data-network-text]")?.getAttribute("data-network-text") ??
    "The server could not be reached. Check your connection and try again.";
  if (!bus.emit("failed", { error: new Error(message), message }, { target: control })) return;
  const div = (properties: object) => Object.assign(document.createElement("div"), properties);
  const region = div({
    className: "fnbus-notices",
    popover: "auto",
    ontoggle: () => region.matches(":popover-open") || region.remove(),
  });
  region.append(div({ className: "fnbus-notice fnbus-notice-error", role: "alert", textContent: message }));
  (view.closest("dialog") ?? document.body).append(region);
  region.showPopover();
}
