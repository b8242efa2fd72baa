// These two run in the page.

/** In every window, before its scripts. It tells what the user really did, since a page may change under a click. */
export function watchUser(): void {
  // An iframe keeps its first window for the page that it loads.
  if ("travels" in window) return;
  const tell = (...words: string[]) => console.debug(["user", ...words].join(" "));
  const onClick = ({ target, detail, isTrusted }) => {
    if (!isTrusted || detail !== 1 || !target.matches("button")) return;
    const question = target.closest("[role=alertdialog]")?.querySelector("p");
    if (target.textContent === "Discard") tell("discards", question.textContent);
    if (target.textContent.startsWith("Save")) tell("saves", target.textContent.split(" ")[1]);
  };
  addEventListener("click", onClick, true);
  addEventListener("input", ({ isTrusted, target, data }) => isTrusted && tell("types", target.name, data), true);

  // Nothing else shows that a traversal is under way. One that leads nowhere fires no event.
  window.travels = 0;
  for (const name of ["go", "back", "forward"]) {
    history[name] = (...args) => {
      window.travels = performance.now() + 1000;
      History.prototype[name].apply(history, args);
    };
  }
  addEventListener("popstate", () => (window.travels = 0), true);
}

/** What the user sees. Timers run in order, so the page's shorter ones have run by then, however slow the machine. */
export async function readScreen() {
  await new Promise((resolve) => setTimeout(resolve, 45));
  await new Promise((resolve) => setTimeout(resolve));
  const frames = [...document.querySelectorAll("iframe")].filter((frame) => frame.contentDocument?.body);
  const all = (selector: string) =>
    [document, ...frames.map((frame) => frame.contentDocument)].flatMap((it) => [...it.querySelectorAll(selector)]);

  /** By label or field name, where a click would reach it. */
  const controls: Record<string, [number, number]> = {};
  for (const control of all("a, button, input:not([type=hidden])")) {
    const { left, top, width, height } = control.getClientRects()[0] ?? new DOMRect();
    let [x, y] = [Math.round(left + width / 2), Math.round(top + height / 2)];
    if (control.ownerDocument.elementFromPoint(x, y) !== control) continue;
    const frame = control.ownerDocument.defaultView.frameElement;
    if (frame) {
      [x, y] = [x + frame.getBoundingClientRect().left, y + frame.getBoundingClientRect().top];
      if (document.elementFromPoint(x, y) !== frame) continue;
    }
    controls[control.name || control.ariaLabel || control.textContent] = [x, y];
  }

  const shownIn = (selector: string) =>
    [...document.querySelectorAll<HTMLElement>(selector)].map((it) => it.dataset.shows);
  return {
    controls,
    address: location.pathname + location.search,
    page: shownIn("main [data-shows]:not(dialog *)")[0],
    overlays: shownIn("dialog[open] [data-shows]"),
    dialogs: all("dialog[open]").length,
    isAsking: all("[role=alertdialog][open]").length > 0,
    text: all("input")
      .map((field) => field.value)
      .join(" "),
    busy: all(".fnbus-loading, [aria-busy=true], [aria-disabled=true], :disabled, [data-fn-busy]").map(
      (element) => element.cloneNode().outerHTML,
    ),
    isScrollLocked: all("html, body").some((element) => getComputedStyle(element).overflowY === "hidden"),
    back: navigation.canGoBack,
    forward: navigation.canGoForward,
    isMoving: document.readyState === "loading" || window.travels > performance.now(),
  };
}

export type Screen = Awaited<ReturnType<typeof readScreen>>;
