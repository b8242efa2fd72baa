// The everyday jobs of each app: what to click and type, and where the result is stored.
import { TYPED } from "./apps.js";

/** How to open WordPress's one comment from its list. */
export const COMMENT = {
  list: "/wp-admin/edit-comments.php",
  refresh: "#the-comment-list",
  links: /action=editcomment/,
  hover: "#comment-1",
  link: "#comment-1 .edit a",
};

/** `id` numbers a generated record. `open` gives the link to click, and the options that make it open an overlay. */
export const JOBS = {
  redmine: {
    create: {
      open: () => ({ links: /\/issues\/new$/, link: "#content a.new-issue" }),
      values: { "issue[subject]": "A new issue", "issue[description]": TYPED },
      stored: () => "SELECT description FROM issues WHERE subject = 'A new issue'",
      listed: "A new issue",
      message: /Issue #\d+ created\./,
    },
    edit: (id) => ({ opener: `/issues/${id}/edit`, link: "#opener" }),
    typed: "issue[subject]",
    stored: (id) => `SELECT subject FROM issues WHERE id = ${id}`,
    save: "#issue-form [name=commit]",
    saved: "Successful update.",
    wrong: { values: { "issue[estimated_hours]": "many" }, error: "Estimated time is invalid" },
    mended: () => ({ "issue[estimated_hours]": "2" }),
    remove: {
      open: (id) => ({ links: /\/issues\/\d+$/, link: `#issue-${id} .subject a` }),
      presses: [".contextual .drdn-trigger", ".contextual a.icon-del"],
    },
    row: (id) => `#issue-${id}`,
  },
  django: {
    create: {
      open: () => ({ links: /book\/add\/$/, link: ".object-tools .addlink" }),
      values: { title: "A new book", summary: TYPED },
      save: "[name=_save]",
      stored: () => "SELECT summary FROM library_book WHERE title = 'A new book'",
      listed: "A new book",
      message: /was added successfully/,
    },
    edit: (id) => ({ links: /book\/\d+\/change\/$/, link: `.field-title a[href*="/${id}/change/"]` }),
    typed: "title",
    stored: (id) => `SELECT title FROM library_book WHERE id = ${id}`,
    save: "[name=_save]",
    saved: "was changed successfully",
    wrong: { values: { published: "soon" }, error: "Enter a valid date." },
    mended: () => ({ published: "2020-02-02" }),
    remove: { presses: [".deletelink", "[type=submit]"] },
    row: (id) => `.field-title a[href*="/${id}/change/"]`,
  },
  dokuwiki: {
    create: {
      open: (id) => ({ links: /id=notes:.*do=edit/, link: `a[href*="notes:new${id}&"]` }),
      values: { wikitext: TYPED },
      stored: (id) => `wiki/pages/notes/new${id}.txt`,
      row: (id) => `a.wikilink1[href*="notes:new${id}&"]`,
    },
    edit: (id) => ({ links: /id=notes:.*do=edit/, link: `a[href*="notes:note${id}&"]` }),
    typed: "wikitext",
    stored: (id) => `wiki/pages/notes/note${id}.txt`,
    save: "#edbtn__save",
    // Its list has no text of the pages, and it has no message for a save.
    unlisted: true,
    wrong: { values: { summary: "blocked-word" }, error: "blocked text" },
    mended: () => ({ summary: "" }),
    remove: { values: { wikitext: "" }, presses: ["#edbtn__save"] },
    row: (id) => `a.wikilink1[href*="notes:note${id}&"]`,
  },
  wordpress: {
    create: {
      // Its form for a new user needs its script, to repeat the password.
      open: () => ({
        list: "/wp-admin/edit.php",
        refresh: "#cat",
        opener: "/wp-admin/edit-tags.php?taxonomy=category",
        link: "#opener",
      }),
      values: { "tag-name": "A new category", slug: "new", description: TYPED },
      stored: () => "SELECT description FROM wp_term_taxonomy JOIN wp_terms USING (term_id) WHERE slug = 'new'",
      listed: "A new category",
      message: /Category added\./,
    },
    createInIframe: {
      open: () => ({ links: /user-new\.php$/, link: ".page-title-action" }),
      values: { user_login: "second", email: "second@example.invalid", first_name: TYPED },
      save: "#createusersub",
      stored: () =>
        "SELECT meta_value FROM wp_usermeta JOIN wp_users ON ID = user_id WHERE user_login = 'second' AND meta_key = 'first_name'",
      listed: "second@example.invalid",
      message: /New user created\./,
    },
    edit: (id) => ({ links: /user-edit\.php/, link: `#user-${id} strong a` }),
    typed: "first_name",
    stored: (id) => `SELECT meta_value FROM wp_usermeta WHERE user_id = ${id} AND meta_key = 'first_name'`,
    save: "#submit",
    saved: "User updated.",
    wrong: { values: { email: "demo@example.invalid" }, error: "already registered" },
    mended: (id) => ({ email: `mended${id}@example.invalid` }),
    remove: {
      open: (id) => ({ links: /users\.php\?action=delete/, hover: `#user-${id}`, link: `#user-${id} .submitdelete` }),
      presses: ["#submit"],
      stored: (id) => `SELECT ID FROM wp_users WHERE ID = ${id}`,
    },
    row: (id) => `#user-${id}`,
  },
};
