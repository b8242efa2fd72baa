import "htmx-4";
import "htmx-4/dist/ext/hx-preload.js";
