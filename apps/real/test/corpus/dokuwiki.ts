import { utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { acrossSignIn, job, stores, storesNothing } from "./record.js";

const edit = (page) => `/doku.php?id=notes:${page}&do=edit`;
const admin = (page) => `/doku.php?id=start&do=admin&page=${page}`;
const save = { press: "#edbtn__save" };
const addUser = { within: "form:has([name='fn[add]'])", press: "[name='fn[add]']" };

function changeNote(number, { data }) {
  const file = join(data, `wiki/pages/notes/note${number}.txt`);
  writeFileSync(file, "Changed in another window.\n");
  const later = new Date(Date.now() + 60_000);
  utimesSync(file, later, later);
}

export default [
  job("write a page", edit("new1"), stores({ wikitext: "A new page" }, save)),
  job("edit a page", edit("note1"), stores({ wikitext: "Changed" }, save)),
  job("delete a page, by emptying it", edit("note2"), stores({ wikitext: "" }, save)),
  job(
    "preview, then save",
    edit("note3"),
    storesNothing({ wikitext: "Previewed" }, { press: "#edbtn__preview" }),
    stores({}, save),
  ),
  job("cancel", edit("note4"), storesNothing({ wikitext: "Dropped" }, { press: "[name='do[cancel]']" })),
  job(
    "blocked words",
    edit("note5"),
    storesNothing({ wikitext: "blocked-word" }, save),
    stores({ wikitext: "Plain words" }, save),
  ),
  job(
    "a page that was changed meanwhile",
    edit("note6"),
    storesNothing({ wikitext: "Mine" }, { ...save, meanwhile: (app) => changeNote(6, app) }),
    stores({}, { press: "[name='do[save]']" }),
  ),
  job("an expired session", edit("note7"), ...acrossSignIn({ wikitext: "After signing in" }, save.press)),
  job(
    "my profile",
    "/doku.php?id=start&do=profile",
    storesNothing({ fullname: "Renamed", oldpass: "wrong" }),
    stores({ fullname: "Renamed", oldpass: "demo" }),
  ),
  job(
    "new user",
    admin("usermanager"),
    storesNothing(
      { userid: "demo", userpass: "a", userpass2: "a", username: "Second", usermail: "b@example.invalid" },
      addUser,
    ),
    stores(
      { userid: "second", userpass: "a", userpass2: "a", username: "Second", usermail: "b@example.invalid" },
      addUser,
    ),
  ),
  job(
    "the site's settings",
    admin("config"),
    storesNothing({ "config[start]": "not:allowed" }),
    stores({ "config[start]": "start", "config[tagline]": "Generated" }),
  ),
];
