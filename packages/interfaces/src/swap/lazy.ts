// Fetched apart from the rest, since it holds a library.
export { morph } from "./morph.js";
