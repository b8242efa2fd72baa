import { job, stores, storesNothing, until } from "./record.js";

const at = (title, action = "view") => `/index.php?title=${title}&action=${action}`;
const text = (words) => ({ wpTextbox1: words });
const save = { press: "#wpSave" };

// Its forms refuse to be shown in an iframe.
export default [
  job("write a page", at("New", "edit"), stores(text("A new page"), save)),
  job(
    "preview, then save",
    at("Note1", "edit"),
    storesNothing(text("Previewed"), { press: "#wpPreview" }),
    storesNothing({}, { press: "#wpDiff" }),
    stores({}, save),
  ),
  job("blocked words", at("Note2", "edit"), storesNothing(text("blocked-word"), save)),
  job("an expired session", at("Note3", "edit"), storesNothing(text("Signed out"), { ...save, expire: true })),
  job("delete a page", until(at("Note4", "delete"), "/index.php?*action=delete"), stores({ wpReason: "Not needed" })),
  job(
    "move a page",
    until(at("Special:MovePage/Note5"), "/index.php?*action=submit"),
    storesNothing({ wpNewTitleMain: "Note5" }),
    stores({ wpNewTitleMain: "Moved" }),
  ),
  job("protect a page", at("Note6", "protect"), stores({ "mwProtect-level-edit": "sysop" })),
  job("my preferences", at("Special:Preferences"), stores({ wprealname: "Demo" })),
  job(
    "block a user",
    until(at("Special:Block"), "/index.php/Special:Block"),
    storesNothing({ wpTarget: "Nobody", wpExpiry: "1 day" }),
    stores({ wpTarget: "192.0.2.1" }),
  ),
  job("a user's groups", at("Special:UserRights/Demo"), stores({ "wpGroup-suppress": true })),
].map((each) => ({ ...each, only: "frame" as const }));
