import { useJQuery } from "fnbus/jquery";
import jQuery from "jquery";

useJQuery(jQuery);

export { contender } from "./fnbus.js";
