// What the shipped behaviours take from the core beyond its public API. Not published.
export { defineReplaceable, describe, FnbusError, isElement, messageOf, report } from "../../core/src/internal.js";
