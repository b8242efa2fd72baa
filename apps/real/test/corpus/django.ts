import { FILE } from "../apps.js";
import { blogJobs } from "./blog.js";
import { acrossSignIn, job, stores, storesNothing } from "./record.js";

const books = "/admin/library/book";
const confirm = { press: "[type=submit]" };
const onBlog = { list: "/posts/", refresh: "#posts", select: "" };

export default [
  job("add a book", `${books}/add/`, storesNothing({ title: "x" }), stores({ title: "A new book", excerpt: FILE })),
  job("a wrong date", `${books}/1/change/`, storesNothing({ published: "soon" }), stores({ published: "2020-02-02" })),
  job(
    "an error in an inline",
    `${books}/2/change/`,
    storesNothing({ "chapters-0-heading": "x" }),
    stores({ "chapters-0-heading": "Opening" }),
  ),
  job(
    "save and continue editing",
    `${books}/3/change/`,
    stores({ title: "Under way" }, { press: "[name=_continue]", continues: true }),
    storesNothing({ title: "x" }),
    stores({ title: "Finished" }),
  ),
  job(
    "save and add another",
    `${books}/add/`,
    stores({ title: "The first of two" }, { press: "[name=_addanother]", continues: true }),
    stores({ title: "The second of two" }),
  ),
  job("delete a book", `${books}/4/delete/`, stores({}, confirm)),
  job(
    "a book that was deleted meanwhile",
    `${books}/5/change/`,
    storesNothing(
      { title: "Too late" },
      { meanwhile: ({ store }) => store.read("DELETE FROM library_book WHERE id = 5") },
    ),
  ),
  job("an expired session", `${books}/6/change/`, ...acrossSignIn({ title: "After signing in" }, "[name=_save]")),
  job(
    "a name that is taken",
    "/admin/library/author/add/",
    storesNothing({ name: "Generated author 1" }),
    stores({ name: "Other" }),
  ),
  job("an action with nothing ticked", "/admin/library/genre/", storesNothing({ action: "delete_selected" })),
  job(
    "an action that asks first",
    "/admin/library/genre/",
    storesNothing({ action: "delete_selected", _selected_action: true }),
    stores({}, confirm),
  ),
  job("new group", "/admin/auth/group/add/", storesNothing({ name: " " }), stores({ name: "Readers" })),
  job(
    "new user",
    "/admin/auth/user/add/",
    storesNothing({ username: "second", password1: "generated-1", password2: "generated-2" }),
    stores({ password1: "generated-1", password2: "generated-1" }),
  ),
  job(
    "a wrong password, to change it",
    "/admin/password_change/",
    storesNothing({ old_password: "wrong", new_password1: "generated-1", new_password2: "generated-1" }),
  ),
  ...blogJobs({ title: "title", slash: "/" }).map((blogJob) => ({ ...blogJob, ...onBlog })),
  job("blog: delete a post", { ...onBlog, opener: "/posts/9/delete/" }, stores({}, confirm)),
  job("blog: delete a pinned post", { ...onBlog, opener: "/posts/1/delete/" }, storesNothing({}, confirm)),
];
