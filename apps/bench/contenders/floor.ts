import { type Contender, countClick, LABEL, STEP, tally } from "../page/contender.js";

let bound: { element: Element; onClick: () => void }[] = [];

function bind(container: ParentNode): void {
  for (const element of container.querySelectorAll(".counter")) {
    const step = Number(element.getAttribute("data-step"));
    const label = element.getAttribute("data-label") ?? "";
    const onClick = () => countClick(step, label);
    element.addEventListener("click", onClick);
    bound.push({ element, onClick });
    tally.setups++;
  }
}

export const contender: Contender = {
  markup: `<button class="counter" data-step="${STEP}" data-label="${LABEL}">+</button>`,
  start: () => bind(document),
  inserted: bind,
  remove(container) {
    container.remove();
    for (const { element, onClick } of bound) {
      element.removeEventListener("click", onClick);
      tally.teardowns++;
    }
    bound = [];
  },
  senders(elements) {
    document.addEventListener("counted", () => tally.heard++);
    return elements.map((element) => () => {
      element.dispatchEvent(new CustomEvent("counted", { bubbles: true, detail: { count: 1 } }));
    });
  },
};
