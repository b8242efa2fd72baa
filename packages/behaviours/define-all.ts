import { defineReplaceable } from "../core/src/internal.js";
import { AjaxLoader } from "./ajax-loader/index.js";
import { Autosave } from "./autosave/index.js";
import { CheckAll } from "./check-all/index.js";
import { Confirm } from "./confirm/index.js";
import { type DefineAllOptions, defineKit } from "./define-kit.js";
import { Filter } from "./filter/index.js";
import { Footnote } from "./footnote/index.js";
import { Guard } from "./guard/index.js";
import { Highlight } from "./highlight/index.js";
import { Iframe } from "./iframe/index.js";
import { Live } from "./live/index.js";
import { Menu } from "./menu/index.js";
import { Overlay } from "./overlay/index.js";
import { Prefetch } from "./prefetch/index.js";
import { Preload } from "./preload/index.js";
import { Repeat } from "./repeat/index.js";
import { Share } from "./share/index.js";
import { Sorter } from "./sorter/index.js";
import { Tabs } from "./tabs/index.js";
import { TimeAgo } from "./time-ago/index.js";
import { Toast } from "./toast/index.js";
import { Toggle } from "./toggle/index.js";
import { Tooltip } from "./tooltip/index.js";
import { Validate } from "./validate/index.js";

/** Defines every shipped behaviour. A site's own behaviour of the same name wins, whether it comes before or after. */
export function defineAll(options?: DefineAllOptions): void {
  const kit = {
    ajaxLoader: AjaxLoader,
    autosave: Autosave,
    checkAll: CheckAll,
    confirm: Confirm,
    filter: Filter,
    footnote: Footnote,
    guard: Guard,
    highlight: Highlight,
    iframe: Iframe,
    live: Live,
    menu: Menu,
    overlay: Overlay,
    prefetch: Prefetch,
    preload: Preload,
    repeat: Repeat,
    share: Share,
    sorter: Sorter,
    tabs: Tabs,
    timeAgo: TimeAgo,
    toast: Toast,
    toggle: Toggle,
    tooltip: Tooltip,
    validate: Validate,
  };
  defineKit(kit, defineReplaceable, options);
}
