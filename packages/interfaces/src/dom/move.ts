import { unshadowed } from "../../../core/src/internal.js";

/** `moveBefore` keeps an iframe's page and a video's playing, where the browser has it. */
export function move(node: Node, parent: Node, before: Node | null): void {
  const view = unshadowed(parent) as Node & { moveBefore?: Node["insertBefore"] };
  if (view.moveBefore && view.isConnected && unshadowed(node).isConnected) view.moveBefore(node, before);
  else view.insertBefore(node, before);
}
