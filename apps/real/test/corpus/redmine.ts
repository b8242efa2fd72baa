import { acrossSignIn, job, stores, storesNothing } from "./record.js";

const project = "/projects/sample";
const subject = (text) => ({ "issue[subject]": text });
const user = (login, mail) => ({
  "user[login]": login,
  "user[firstname]": "Generated",
  "user[lastname]": "User",
  "user[mail]": mail,
  "user[password]": "generated-1",
  "user[password_confirmation]": "generated-1",
});

export default [
  job("new issue", `${project}/issues/new`, storesNothing(subject("")), stores(subject("A new issue"))),
  job(
    "new issue, and another",
    `${project}/issues/new`,
    stores(subject("The first of two"), { press: "[name=continue]", continues: true }),
    stores(subject("The second of two")),
  ),
  job("edit an issue", "/issues/1/edit", storesNothing(subject("")), stores(subject("Changed"))),
  job("a note on an issue", "/issues/2/edit", stores({ "issue[notes]": "A note" })),
  job(
    "an issue that was changed meanwhile",
    "/issues/3/edit",
    storesNothing(subject("Mine"), {
      meanwhile: ({ store }) => store.read("UPDATE issues SET lock_version = lock_version + 1 WHERE id = 3"),
    }),
  ),
  job(
    "an issue that was deleted meanwhile",
    "/issues/4/edit",
    storesNothing(subject("Too late"), { meanwhile: ({ store }) => store.read("DELETE FROM issues WHERE id = 4") }),
  ),
  job(
    "an expired session",
    "/issues/5/edit",
    ...acrossSignIn(subject("After signing in"), "#issue-form [name=commit]"),
  ),
  job("edit two issues", "/issues/bulk_edit?ids[]=6&ids[]=7", stores({ notes: "To both" })),
  job(
    "log time",
    "/issues/8/time_entries/new",
    storesNothing({ "time_entry[hours]": "many" }),
    stores({ "time_entry[hours]": "2", "time_entry[activity_id]": "Design" }),
  ),
  job(
    "new version",
    `${project}/versions/new`,
    storesNothing({ "version[name]": "" }),
    stores({ "version[name]": "1.0" }),
  ),
  job(
    "new category",
    `${project}/issue_categories/new`,
    storesNothing({ "issue_category[name]": "" }),
    stores({ "issue_category[name]": "Roofs" }),
  ),
  job(
    "news",
    `${project}/news/new`,
    storesNothing({ "news[title]": "Hello" }),
    stores({ "news[description]": "Some news" }),
  ),
  job(
    "new document",
    `${project}/documents/new`,
    storesNothing({ "document[title]": "" }),
    stores({ "document[title]": "Plan" }),
  ),
  job("a wiki page, saved with no message", `${project}/wiki/Plan/edit`, stores({ "content[text]": "Some text" })),
  job(
    "a saved query",
    `${project}/queries/new`,
    storesNothing({ "query[name]": "" }),
    stores({ "query[name]": "Mine" }),
  ),
  job(
    "new project",
    "/projects/new",
    storesNothing({ "project[name]": "Second", "project[identifier]": "sample" }),
    stores({ "project[identifier]": "second" }),
  ),
  job(
    "project settings",
    `${project}/settings`,
    storesNothing({ "project[name]": "" }),
    stores({ "project[name]": "Renamed project" }),
  ),
  job("new user", "/users/new", storesNothing(user("demo", "none")), stores(user("second", "second@example.invalid"))),
  job("new group", "/groups/new", storesNothing({ "group[name]": "" }), stores({ "group[name]": "Roofers" })),
  job(
    "my account",
    "/my/account",
    storesNothing({ "user[mail]": "none" }),
    stores({ "user[mail]": "me@example.invalid" }),
  ),
  job(
    "a wrong password, to change it",
    "/my/password",
    storesNothing({ password: "wrong", new_password: "generated-2", new_password_confirmation: "generated-2" }),
  ),
  job("the site's settings", "/settings", stores({ "settings[app_title]": "Generated tracker" })),
  job("delete a status that is in use", "/issue_statuses", {
    press: "a[data-method=delete][href='/issue_statuses/1']",
    stores: false,
  }),
  job("delete a status, with no message", "/issue_statuses", {
    press: "a[data-method=delete][href='/issue_statuses/6']",
    stores: true,
  }),
];
