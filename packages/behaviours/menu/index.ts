export { Menu, type MenuOptions } from "./menu.js";
