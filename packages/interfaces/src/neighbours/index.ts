export { rememberEnabled } from "./disabled-buttons.js";
export { askForNeighbours, linkMethod } from "./questions.js";
export { isRemoteLink, takeFromUjs } from "./rails-ujs.js";
export { hideFromTurbo, isTurboStream, optsOutOfTurbo, renderTurboStream } from "./turbo.js";
