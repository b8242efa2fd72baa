import jQuery from "jquery";

// jQuery UI's files look for this global.
Object.assign(window, { jQuery });
