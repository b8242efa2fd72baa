import { defineReplaceable } from "../core/src/internal.js";
import { AjaxLoader } from "./ajax-loader/index.js";
import { Autosave } from "./autosave/index.js";
import { Confirm } from "./confirm/index.js";
import { Filter } from "./filter/index.js";
import { Footnote } from "./footnote/index.js";
import { Highlight } from "./highlight/index.js";
import { Overlay } from "./overlay/index.js";
import { Preload } from "./preload/index.js";
import { Sorter } from "./sorter/index.js";
import { Tabs } from "./tabs/index.js";
import { TimeAgo } from "./time-ago/index.js";
import { Toast } from "./toast/index.js";
import { Toggle } from "./toggle/index.js";
import { Tooltip } from "./tooltip/index.js";

/** Defines every shipped behaviour. A site's own behaviour of the same name wins, whether it comes before or after. */
export function defineAll(): void {
  defineReplaceable("ajaxLoader", AjaxLoader);
  defineReplaceable("autosave", Autosave);
  defineReplaceable("confirm", Confirm);
  defineReplaceable("filter", Filter);
  defineReplaceable("footnote", Footnote);
  defineReplaceable("highlight", Highlight);
  defineReplaceable("overlay", Overlay);
  defineReplaceable("preload", Preload);
  defineReplaceable("sorter", Sorter);
  defineReplaceable("tabs", Tabs);
  defineReplaceable("timeAgo", TimeAgo);
  defineReplaceable("toast", Toast);
  defineReplaceable("toggle", Toggle);
  defineReplaceable("tooltip", Tooltip);
}
