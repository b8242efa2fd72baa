// The parts of each app's forms that need its own scripts and styles.
import { expect } from "vitest";
import { FILE } from "./apps.js";

const expectValue = (field, value) => expect.poll(() => field.inputValue()).toMatch(value);

async function typeAndSelect(field, text) {
  await field.fill(text);
  await field.selectText();
}

/**
 * For each app, a form, the values with which it is refused and accepted, and its widgets. `use` works a widget, and
 * is given a word that differs each time. `stored` is what the database has to hold after the last time. `looks` has the part of
 * an edit page that is compared with its own window, and what stands around it there.
 */
export const FORMS = {
  redmine: {
    open: () => ({ links: /\/issues\/new$/, link: "#content a.new-issue" }),
    save: "#issue-form [name=commit]",
    wrong: { values: { "issue[subject]": "" }, error: "Subject cannot be blank" },
    right: (id) => ({ "issue[subject]": `Widgets ${id}` }),
    looks: { part: "#issue-form", around: ["#header"] },
    widgets: {
      "the toolbar and the preview": {
        async use({ inside }, word) {
          await typeAndSelect(inside.locator("#issue_description"), word);
          await inside.locator(".jstb_strong").click();
          await inside.locator(".tab-preview").click();
          await inside.locator(".wiki-preview strong", { hasText: word }).waitFor();
        },
        stored: (id, word) => [`SELECT description FROM issues WHERE subject = 'Widgets ${id}'`, `*${word}*`],
      },
      "a field that depends on the tracker": {
        async use({ inside }, word) {
          const audience = inside.getByLabel("Audience");
          if (await audience.count()) await inside.locator("#issue_tracker_id").selectOption("Bug");
          await audience.waitFor({ state: "detached" });
          await inside.locator("#issue_tracker_id").selectOption("Feature");
          await audience.fill(word);
        },
        stored: (id, word) => [
          `SELECT value FROM custom_values JOIN issues ON issues.id = customized_id WHERE subject = 'Widgets ${id}'`,
          word,
        ],
      },
      "an attachment, which is uploaded at once": {
        async use({ inside }, word) {
          await inside.locator("input[type=file]").setInputFiles({ ...FILE, name: `${word}.txt` });
          const attachment = inside.locator(".attachments_fields > span").last();
          await expectValue(attachment.locator(".filename"), word);
          await expectValue(attachment.locator(".token"), /./);
        },
        stored: (id, word) => [
          `SELECT filename FROM attachments JOIN issues ON issues.id = container_id WHERE subject = 'Widgets ${id}'`,
          `${word}.txt`,
        ],
      },
      "the list of suggestions for a parent": {
        async use({ inside }) {
          await inside.locator("#issue_parent_issue_id").fill("");
          await inside.locator("#issue_parent_issue_id").pressSequentially("issue 12");
          await inside.locator(".ui-autocomplete li", { hasText: "Generated issue 12" }).click();
          await expectValue(inside.locator("#issue_parent_issue_id"), /^12$/);
        },
        stored: (id) => [`SELECT parent_id FROM issues WHERE subject = 'Widgets ${id}'`, "12"],
      },
      "a dialog of its own, which takes Escape": {
        async use({ page, inside }) {
          const dialog = inside.locator(".ui-dialog");
          await inside.locator(".search_for_watchers a").click();
          await dialog.locator("#user_search").click();
          await page.keyboard.press("Escape");
          await dialog.waitFor({ state: "hidden" });
          await inside.locator("#watchers_inputs [type=checkbox]").check();
        },
        stored: (id) => [
          `SELECT user_id FROM watchers JOIN issues ON issues.id = watchable_id WHERE subject = 'Widgets ${id}'`,
          "1",
        ],
      },
    },
  },

  django: {
    open: (id) => ({ links: /book\/\d+\/change\/$/, link: `.field-title a[href*="/${id}/change/"]` }),
    save: "[name=_save]",
    wrong: { values: { title: "x" }, error: "at least 3 characters" },
    right: (id) => ({ title: `Widgets ${id}` }),
    looks: { part: "#book_form", around: ["#header", ".breadcrumbs"] },
    widgets: {
      "the date picker, which takes Escape": {
        async use({ page, inside }) {
          await inside.locator("#id_published").fill("2020-02-02");
          await inside.locator("#calendarlink0").click();
          await page.keyboard.press("Escape");
          await inside.locator("#calendarbox0").waitFor({ state: "hidden" });
          await inside.locator("#calendarlink0").click();
          await inside.locator("#calendarbox0 td a", { hasText: "28" }).click();
          await expectValue(inside.locator("#id_published"), "2020-02-28");
        },
        stored: (id) => [`SELECT published FROM library_book WHERE id = ${id}`, "2020-02-28"],
      },
      filter_horizontal: {
        async use({ inside }) {
          if (await inside.locator("#id_genres_to option").count()) await inside.locator(".selector-clearall").click();
          await inside.locator("#id_genres_input").pressSequentially("poe");
          await expect.poll(() => inside.locator("#id_genres_from option").allInnerTexts()).toEqual(["Poetry"]);
          await inside.locator("#id_genres_from").selectOption("Poetry");
          await inside.locator("#id_genres_add_link").click();
          await inside.locator("#id_genres_to option", { hasText: "Poetry" }).waitFor();
        },
        stored: (id) => [
          `SELECT name FROM library_book_genres JOIN library_genre g ON g.id = genre_id WHERE book_id = ${id}`,
          "Poetry",
        ],
      },
      inlines: {
        async use({ inside }, word) {
          const headings = inside.locator(".field-heading input:visible");
          const before = await headings.count();
          await inside.getByText("Add another Chapter").click();
          await headings.nth(before).fill(word);
          expect(await headings.count()).toBe(before + 1);
        },
        stored: (id, word) => [`SELECT heading FROM library_chapter WHERE book_id = ${id}`, `First chapter\n${word}`],
      },
      'the related "+", which opens a popup': {
        async use({ page, inside }, word) {
          const [popup] = await Promise.all([page.waitForEvent("popup"), inside.locator("#add_id_author").click()]);
          await popup.locator("[name=name]").fill(word);
          await Promise.all([popup.waitForEvent("close"), popup.locator("[name=_save]").dispatchEvent("click")]);
          await expect.poll(() => inside.locator("#id_author option:checked").innerText()).toBe(word);
        },
        stored: (id, word) => [
          `SELECT name FROM library_author a JOIN library_book b ON a.id = author_id WHERE b.id = ${id}`,
          word,
        ],
      },
    },
  },

  dokuwiki: {
    open: (id) => ({ links: /id=notes:.*do=edit/, link: `a[href*="notes:note${id}&"]` }),
    save: "#edbtn__save",
    wrong: { values: { summary: "blocked-word" }, error: "blocked text" },
    right: () => ({ summary: "" }),
    looks: { part: ".editBox", around: ["#dokuwiki__header", "#dokuwiki__footer"] },
    widgets: {
      "the toolbar and the preview": {
        async use({ inside, send }, word) {
          await typeAndSelect(inside.locator("#wiki__text"), word);
          await inside.locator("#tool__bar [accesskey=b]").click();
          await send(() => inside.locator("#edbtn__preview").click());
          await inside.locator(".preview strong", { hasText: word }).waitFor();
        },
        stored: (id, word) => [`wiki/pages/notes/note${id}.txt`, `**${word}**`],
      },
      "a picker that opens from the toolbar": {
        async use({ inside }, word) {
          await inside.locator("#wiki__text").fill(word);
          await inside.locator("#tool__bar [title='Special Chars']").click();
          await inside.locator(".picker button[title='Ω']").click();
          await expectValue(inside.locator("#wiki__text"), `${word}Ω`);
        },
        stored: (id, word) => [`wiki/pages/notes/note${id}.txt`, `${word}Ω`],
      },
      "the link wizard": {
        async use({ inside }) {
          await inside.locator("#wiki__text").fill("");
          await inside.locator("#tool__bar [accesskey=l]").click();
          await inside.locator("#link__wiz_result a[title='notes:note12']").click();
          await expectValue(inside.locator("#wiki__text"), "[[notes:note12|");
        },
        stored: (id) => [`wiki/pages/notes/note${id}.txt`, "[[notes:note12|]]"],
      },
    },
  },

  wordpress: {
    open: () => ({ links: /user-new\.php$/, link: ".page-title-action" }),
    save: "#createusersub",
    wrong: { values: { user_login: "demo", email: "taken@example.invalid" }, error: "already registered" },
    right: (id) => ({ user_login: `widgets${id}`, email: `widgets${id}@example.invalid` }),
    looks: { part: "#your-profile", around: ["#wpadminbar"] },
    widgets: {
      "the password's generator and meter": {
        async use({ inside }) {
          const password = inside.locator("#pass1");
          await expectValue(password, /.{12}/);
          await password.fill("abc");
          await inside.locator("#pass-strength-result", { hasText: "Very weak" }).waitFor();
          await inside.locator(".pw-checkbox").check();
        },
        stored: (id) => [
          `SELECT user_email FROM wp_users WHERE user_login = 'widgets${id}'`,
          `widgets${id}@example.invalid`,
        ],
      },
    },
  },
};
