import { define, start } from "fnbus";
import { AjaxLoader, Prefetch } from "fnbus/behaviours";

define("ajaxLoader", AjaxLoader);
define("prefetch", Prefetch);
start();
