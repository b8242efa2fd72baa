export { askForNeighbours, linkMethod } from "./questions.js";
export { rememberEnabled, takeFromUjs } from "./rails-ujs.js";
export { hideFromTurbo } from "./turbo.js";
