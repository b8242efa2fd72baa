/**
 * What only a bare link can do without, as far as it has been loaded. Apart from those in parts.ts, which build on the
 * code that uses these.
 */
export const basicParts: {
  swapping?: typeof import("./swapping.js");
  forms?: typeof import("./forms/index.js");
} = {};

export const loadSwapping = async () => (basicParts.swapping ??= await import("./swapping.js"));
export const loadForms = async () => (basicParts.forms ??= await import("./forms/index.js"));
