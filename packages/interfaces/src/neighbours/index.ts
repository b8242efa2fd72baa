export { rememberEnabled } from "./disabled-buttons.js";
export { askForNeighbours, linkMethod } from "./questions.js";
export { takeFromUjs } from "./rails-ujs.js";
export { hideFromTurbo } from "./turbo-forms.js";
