type Child = Node | string | false | undefined;

/** Makes an element. Text stays text, so it works under Trusted Types. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children.filter((child): child is Node | string => !!child));
  return element;
}

export function button(attributes: Record<string, string>, onClick: () => void, ...children: Child[]) {
  const element = h("button", { type: "button", ...attributes }, ...children);
  element.addEventListener("click", onClick);
  return element;
}

const ICONS = {
  pick: "M6 13H3a1 1 0 0 1-1-1V3a1 1 0 0 1 1-1h9a1 1 0 0 1 1 1v3M7.5 7.5l7 2.5-3.2 1.3L10 14.5z",
  move: "M5 2.5 2 5.5l3 3M2 5.5h9M11 7.5l3 3-3 3M14 10.5H5",
  minimise: "M3 12h10",
  close: "m3.5 3.5 9 9m0-9-9 9",
};

export function iconButton(icon: keyof typeof ICONS, label: string, onClick: () => void): HTMLButtonElement {
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  const path = document.createElementNS(svg.namespaceURI, "path");
  svg.setAttribute("viewBox", "0 0 16 16");
  svg.setAttribute("aria-hidden", "true");
  path.setAttribute("d", ICONS[icon]);
  svg.append(path);
  return button({ class: "icon", "aria-label": label, title: label }, onClick, svg);
}

export function badge(tone: "bad" | "wait" | "good" | "plain", text: string): HTMLElement {
  return h("span", { class: `badge ${tone}` }, text);
}

/** Replaces what a view shows. If the focus was in it, it goes to the button in the same place, or to the view. */
export function redraw(view: HTMLElement, ...children: Child[]): void {
  const { activeElement } = view.getRootNode() as ShadowRoot;
  const index = [...view.querySelectorAll("button")].indexOf(activeElement as HTMLButtonElement);
  view.replaceChildren(...children.filter((child): child is Node | string => !!child));
  if (index >= 0) (view.querySelectorAll("button")[index] ?? view).focus({ preventScroll: true });
}
