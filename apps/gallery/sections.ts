/** What the gallery shows. The markup of each is `examples/<id>.hbs`. */
export interface Section {
  id: string;
  title: string;
  summary: string;
  /** Files in `answers/` that the example loads, and that are shown with it. */
  answers?: string[];
  /** A file in `public/` that the example needs, and that is shown with it. */
  script?: string;
}

/** The title is the behaviour's name, and the id its folder. */
export const BEHAVIOURS: Section[] = [
  {
    id: "ajax-loader",
    title: "ajaxLoader",
    summary: "Sends a link or a form in the background, and puts the answer in the page.",
    answers: ["quote"],
  },
  {
    id: "iframe",
    title: "iframe",
    summary: "Shows a page of the site as itself. This one has a stylesheet and a script of its own, and no fnbus.",
    answers: ["sign"],
  },
  {
    id: "overlay",
    title: "overlay",
    summary: "Shows a template, an element or loaded content in a dialog or a drawer.",
  },
  { id: "confirm", title: "confirm", summary: "Asks first, then lets the click or the submit go on." },
  { id: "toast", title: "toast", summary: "Tells the person of a save, a failure or any event that you name." },
  { id: "tabs", title: "tabs", summary: "Turns a list of links into tabs that follow the arrow keys." },
  {
    id: "menu",
    title: "menu",
    summary: "Opens a list as a dropdown that follows the keys. With a loader, the server fills it.",
    answers: ["actions"],
  },
  { id: "tooltip", title: "tooltip", summary: "Explains a control on hover and on focus. Escape dismisses it." },
  { id: "toggle", title: "toggle", summary: "Shows and hides a panel. Toggles in one group make an accordion." },
  {
    id: "filter",
    title: "filter",
    summary: "Narrows a list as you type, or offers suggestions. Case and accents do not matter.",
  },
  { id: "sorter", title: "sorter", summary: "Sorts a table by text, numbers or dates, in the page's language." },
  {
    id: "autosave",
    title: "autosave",
    summary: "Keeps a form's draft in the browser. Type something, then reload the page.",
  },
  {
    id: "validate",
    title: "validate",
    summary: "Asks the server about a field when you leave it, and shows that field's part of the answer alone.",
    answers: ["sign-up"],
  },
  { id: "guard", title: "guard", summary: "Asks before unsaved input is lost. Undo your change, and it stays silent." },
  { id: "repeat", title: "repeat", summary: "Adds and removes the rows of a nested form, and numbers their fields." },
  { id: "check-all", title: "checkAll", summary: "Ticks all the boxes of a group. Shift-click a box to set a range." },
  {
    id: "live",
    title: "live",
    summary: "Places the HTML that the server pushes, and emits its messages. The bell rings in every open window.",
    answers: ["bell"],
  },
  { id: "share", title: "share", summary: "Emits this tab's events in the site's other tabs, with no server." },
  {
    id: "prefetch",
    title: "prefetch",
    summary: "Fetches a link's answer before the click. Rest the pointer on each link for a moment, then click.",
    answers: ["report"],
  },
  { id: "highlight", title: "highlight", summary: "Marks text for good, or lights up an element once." },
  { id: "footnote", title: "footnote", summary: "Moves inline notes to a numbered list, with links both ways." },
  { id: "preload", title: "preload", summary: "Fetches images before they are needed, and reports its progress." },
  { id: "time-ago", title: "timeAgo", summary: "Writes a date as “3 minutes ago”, and keeps it fresh." },
];

export const WIRING_AND_FRAMES: Section[] = [
  {
    id: "shortcut",
    title: "Keyboard shortcut",
    summary: "A rule calls a method at a combination of keys, anywhere on the page. “mod” is Ctrl or Cmd.",
  },
  {
    id: "outside",
    title: "A click outside",
    summary: "With “outside”, a rule hears only what happens beyond its element.",
  },
  {
    id: "frame",
    title: "Frame",
    summary:
      "The server sends whole pages with plain links. A frame shows their main part, and keeps the links inside.",
    answers: ["page", "help"],
  },
];

export const RECIPES: Section[] = [
  {
    id: "remote-tooltip",
    title: "Remote tooltip",
    summary: "The loader emits content, and the tooltip claims it.",
    answers: ["stock"],
  },
  {
    id: "remote-tabs",
    title: "Remote tabs",
    summary: "A tab with a loader fetches its panel when it is first selected.",
    answers: ["topic"],
  },
  {
    id: "filter-with-sorter",
    title: "Filter with sorter",
    summary: "Two behaviours work on one table, and neither knows of the other.",
  },
  {
    id: "load-more",
    title: "Load more on scroll",
    summary: "When the last item comes into view, it replaces itself with the next page.",
    answers: ["orders"],
  },
  {
    id: "edit-in-overlay",
    title: "Edit in an overlay",
    summary: "Close the form half way, and the draft is kept. Save it, and the overlay closes and the row lights up.",
    answers: ["shelf-form", "shelf-row"],
  },
  {
    id: "wizard",
    title: "Wizard in a frame",
    summary:
      "Each step is an ordinary page that redirects to the next. The last redirect ends it, and its flash shows.",
    answers: ["gift-step", "gift-sent"],
  },
  {
    id: "bulk-action",
    title: "Bulk action",
    summary: "Tick some rows and confirm. Each part of the answer goes to its own row.",
    answers: ["parcels"],
  },
  {
    id: "inline-edit",
    title: "Inline editing",
    summary: "One loader around a value sends the links and the form inside it. Cancel asks, if you have typed.",
    answers: ["name-form", "name"],
  },
  {
    id: "copy",
    title: "Copy to clipboard",
    summary:
      "A behaviour of your own, as a class of five lines. Its method has hooks like any other, so a toast can hear it.",
    script: "copy.js",
  },
];
