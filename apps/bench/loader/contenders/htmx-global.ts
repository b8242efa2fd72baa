import htmx from "htmx.org";

// Its extensions look for it here.
Object.assign(window, { htmx });
