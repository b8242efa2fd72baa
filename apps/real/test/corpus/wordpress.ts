import { FILE } from "../apps.js";
import { acrossSignIn, job, stores, storesNothing, until } from "./record.js";

const admin = (page) => `/wp-admin/${page}`;
const submit = { press: "#submit" };
// In an iframe, this page's script sends its form.
const categories = { opener: admin("edit-tags.php?taxonomy=category"), only: "frame" } as const;
const onComments = { list: admin("edit-comments.php"), refresh: "#the-comment-list" };
const comment = { opener: "/?p=101", select: "main" };

export default [
  job(
    "edit a user",
    admin("user-edit.php?user_id=2"),
    storesNothing({ email: "demo@example.invalid" }, submit),
    stores({ email: "changed@example.invalid" }, submit),
  ),
  job(
    "my profile",
    admin("profile.php"),
    storesNothing({ nickname: "" }, submit),
    stores({ nickname: "Me", first_name: "Demo" }, submit),
  ),
  job("an expired session", admin("user-edit.php?user_id=3"), ...acrossSignIn({ first_name: "After" }, "#submit")),
  job("new category", categories, stores({ "tag-name": "Roofs" })),
  job("a category that exists", categories, storesNothing({ "tag-name": "Generated category 1" })),
  job(
    "edit a category",
    admin("term.php?taxonomy=category&tag_ID=2"),
    storesNothing({ slug: "generated-category-2" }),
    stores({ name: "Renamed", slug: "renamed" }),
  ),
  job("general settings", admin("options-general.php"), stores({ blogdescription: "Generated" })),
  job("reading settings", admin("options-reading.php"), stores({ posts_per_page: "7" })),
  job("discussion settings", admin("options-discussion.php"), stores({ comment_max_links: "5" })),
  job("media settings", admin("options-media.php"), stores({ thumbnail_size_w: "120" })),
  job(
    "settings, with an expired session",
    admin("options-reading.php"),
    ...acrossSignIn({ posts_per_page: "9" }, "#submit"),
  ),
  job(
    "edit a comment",
    admin("comment.php?action=editcomment&c=1"),
    stores({ content: "Changed" }, { press: "#save" }),
  ),
  job(
    "trash a comment, which asks first",
    { ...onComments, opener: admin("comment.php?action=trash&c=1") },
    stores({}, submit),
  ),
  job(
    "a bulk action with nothing ticked",
    admin("users.php?role=subscriber"),
    storesNothing({ action: "delete" }, { press: "#doaction" }),
  ),
  job(
    "upload a file",
    admin("media-new.php?browser-uploader"),
    storesNothing({ "async-upload": { ...FILE, name: "plan.unknown" } }, { press: "#html-upload" }),
  ),
  job(
    "upload a file that is allowed",
    admin("media-new.php?browser-uploader"),
    stores({ "async-upload": FILE }, { press: "#html-upload" }),
  ),
  job(
    "new menu",
    until(admin("nav-menus.php"), "/wp-admin/nav-menus.php?menu=*"),
    stores({ "menu-name": "Main" }, { press: "#save_menu_footer" }),
  ),
  job(
    "a request for a user's data",
    admin("export-personal-data.php"),
    storesNothing({ username_or_email_for_privacy_request: "nobody" }),
    stores({ username_or_email_for_privacy_request: "generated5" }),
  ),
  job("a comment on the site", comment, stores({ comment: "Well said" })),
  job("the same comment again", comment, storesNothing({ comment: "Well said" })),
  job("an empty comment", comment, storesNothing({ comment: " " })),
];
