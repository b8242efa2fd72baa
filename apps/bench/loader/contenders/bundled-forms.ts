import { define, instance, start } from "fnbus";
import { AjaxLoader, Autosave, Repeat } from "fnbus/behaviours";

define("ajaxLoader", AjaxLoader);
define("autosave", Autosave);
define("repeat", Repeat);
start();

Object.assign(window, { saveDraft: (form: Element) => instance(form, "autosave")?.save() });
