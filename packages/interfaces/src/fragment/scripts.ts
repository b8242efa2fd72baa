import { isIgnored } from "../dom/ignored.js";
import { trusted } from "./trusted.js";

// Exactly those that browsers run. They fetch no other, so its load would never end.
const RUNNING_TYPE =
  /^(module|importmap|(text|application)\/(x-)?(java|ecma)script|text\/(jscript|livescript|javascript1\.[0-5]))$/i;

/** Takes out the scripts and gives those that may run. Data blocks, such as JSON and templates, stay. */
export function takeScripts(root: ParentNode): Element[] {
  return [...root.querySelectorAll("script")].filter((script) => {
    const language = script.getAttribute("language");
    const type = script.getAttribute("type") ?? (language && `text/${language}`);
    if (type && !RUNNING_TYPE.test(type.trim())) return false;
    const mayRun = !isIgnored(script) && !script.noModule && !script.matches("[for][event]");
    script.remove();
    return mayRun;
  });
}

/** Runs each once, in order. A script that fails to load stops no other, as in a page. */
export async function runScripts(scripts: Element[], base: string): Promise<void> {
  for (const source of scripts) {
    const script = document.createElement("script");
    const src = source.getAttribute("src");
    if (src && !URL.canParse(src, base)) continue;
    for (const { name, value } of source.attributes) if (!/^(src$|on)/.test(name)) script.setAttribute(name, value);
    if (script.type) script.type = script.type.trim();
    if (src) script.src = trusted("createScriptURL", new URL(src, base).href);
    else script.text = trusted("createScript", source.textContent ?? "");
    const ran = src && new Promise((done) => (script.onload = script.onerror = done));
    document.head.append(script);
    await ran;
    script.remove();
  }
}
