// For code that is itself loaded on demand. Through the index, a split build would put these in every page.
export { clearExtras, findNewForm, noteExtras, replaceForm } from "./same-form.js";
export { applyWhenFree } from "./when-free.js";
