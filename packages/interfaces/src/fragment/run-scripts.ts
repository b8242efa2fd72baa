import { trusted } from "./trusted.js";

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
