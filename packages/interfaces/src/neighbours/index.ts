export { takeFromUjs } from "./rails-ujs.js";
