import { create } from "../../../interfaces/src/dom/index.js";

const DELAY = 400;

/** For each piece of work, the part that is done, if that is known. */
const tasks = new Map<object, number | undefined>();
let bar: HTMLElement | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

export interface Progress {
  /** From 0 to 1. */
  set(fraction: number): void;
  end(): void;
}

/** Shows one bar along the top of the window while any work takes long. */
export function startProgress(): Progress {
  const task: Progress = {
    set(fraction) {
      if (tasks.has(task)) tasks.set(task, fraction);
      draw();
    },
    end() {
      tasks.delete(task);
      if (tasks.size) return draw();
      clearTimeout(timer);
      bar?.remove();
      bar = undefined;
    },
  };
  if (!tasks.size) timer = setTimeout(show, DELAY);
  tasks.set(task, undefined);
  return task;
}

function show(): void {
  // The busy elements tell assistive technology. As a popover, the bar lies above dialogs.
  bar = create("div", { className: "fnbus-progress", ariaHidden: "true", popover: "manual" });
  document.body.append(bar);
  bar.showPopover?.();
  draw();
}

function draw(): void {
  const known = [...tasks.values()].filter((fraction) => fraction !== undefined);
  bar?.classList.toggle("fnbus-progress-known", known.length > 0);
  bar?.style.setProperty("--fnbus-progress", `${Math.min(1, ...known)}`);
}
