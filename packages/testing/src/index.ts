export { cleanup } from "./cleanup.js";
export { listen, type Recording, record, waitFor } from "./events.js";
export { type Mounted, mount, settled } from "./mount.js";
