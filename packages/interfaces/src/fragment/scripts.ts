import { isIgnored } from "../dom/ignored.js";
import { trusted } from "./trusted.js";

/** Takes out the scripts and gives those that may run. Data blocks, such as JSON and templates, stay. */
export function takeScripts(root: ParentNode): Element[] {
  return [...root.querySelectorAll("script")].filter((script) => {
    if (!/^\s*(module|importmap|\S*(java|ecma|j|live)script[\d.]*)?\s*$/i.test(script.type ?? "")) return false;
    const mayRun = !isIgnored(script) && !script.noModule;
    script.remove();
    return mayRun;
  });
}

/** Runs each once, in order. A script that fails to load stops no other, as in a page. */
export async function runScripts(scripts: Element[], base: string): Promise<void> {
  for (const source of scripts) {
    const script = document.createElement("script");
    const src = source.getAttribute("src");
    for (const { name, value } of source.attributes) if (!/^(src$|on)/.test(name)) script.setAttribute(name, value);
    if (src) script.src = trusted("createScriptURL", new URL(src, base).href);
    else script.text = trusted("createScript", source.textContent ?? "");
    const ran = src && new Promise((done) => (script.onload = script.onerror = done));
    document.head.append(script);
    await ran;
    script.remove();
  }
}
