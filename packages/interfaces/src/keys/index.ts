export { ListKeys } from "./list-keys.js";
