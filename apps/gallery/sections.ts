/** What the gallery shows. The markup of each is `examples/<id>.hbs`. */
export interface Section {
  id: string;
  title: string;
  summary: string;
  /** Files in `answers/` that the example loads, and that are shown with it. */
  answers?: string[];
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
    id: "overlay",
    title: "overlay",
    summary: "Shows a template, an element or loaded content in a dialog or a drawer.",
  },
  { id: "confirm", title: "confirm", summary: "Asks first, then lets the click or the submit go on." },
  { id: "toast", title: "toast", summary: "Tells the person of a save, a failure or any event that you name." },
  { id: "tabs", title: "tabs", summary: "Turns a list of links into tabs that follow the arrow keys." },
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
  { id: "highlight", title: "highlight", summary: "Marks text for good, or lights up an element once." },
  { id: "footnote", title: "footnote", summary: "Moves inline notes to a numbered list, with links both ways." },
  { id: "preload", title: "preload", summary: "Fetches images before they are needed, and reports its progress." },
  { id: "time-ago", title: "timeAgo", summary: "Writes a date as “3 minutes ago”, and keeps it fresh." },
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
];
