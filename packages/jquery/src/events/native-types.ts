// These have no `on...` property, or have it on some devices only.
const UNLISTED =
  /^(focus(in|out)|composition(start|update|end)|touch(start|move|end|cancel)|orientationchange|DOMContentLoaded)$/;

/** Whether the browser itself sends events of this type. The body has the window's handlers as well as its own. */
export function isNativeType(type: string): boolean {
  return `on${type}` in HTMLBodyElement.prototype || `on${type}` in Document.prototype || UNLISTED.test(type);
}
