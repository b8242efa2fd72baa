import { isIgnored } from "../dom/ignored.js";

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
