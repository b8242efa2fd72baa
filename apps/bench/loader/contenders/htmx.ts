import "htmx.org";
import "htmx-ext-preload";
