import "./htmx-global.js";
import "htmx.org/dist/ext/preload.js";
