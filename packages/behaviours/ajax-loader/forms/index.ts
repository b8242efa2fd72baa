// What forms, fields, buttons and writes need, and a link that reads does not.

export { lock, pendingWrite } from "./lock.js";
export { submitNatively } from "./native.js";
export { describeWithFields } from "./request.js";
export { listenForSubmit } from "./submit.js";
