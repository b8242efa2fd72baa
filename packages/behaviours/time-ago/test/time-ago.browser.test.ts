import { expect, test } from "vitest";
import { openPage } from "../../../../test/support/browser.js";
import { afterTeardown, insert, morph, restoreSnapshot, WITH_MORPH } from "../../../../test/support/markup.js";

const NOW = new Date("2026-06-15T12:00:00Z");
const time = (datetime, attributes = "", content = "Server's text") =>
  `<time class="fn-timeAgo" datetime="${datetime}" ${attributes}>${content}</time>`;

async function open(html) {
  const opened = await openPage({
    body: '<div id="box"></div>',
    scripts: WITH_MORPH,
    context: { timezoneId: "America/New_York" },
  });
  const { page } = opened;
  await page.clock.install({ time: NOW - 3_600_000 });
  await page.clock.pauseAt(NOW);
  await page.evaluate(() => {
    const { setInterval: set, clearInterval: clear } = window;
    window.timers = new Set();
    window.setInterval = (...args) => {
      const timer = set(...args);
      timers.add(timer);
      return timer;
    };
    window.clearInterval = (timer) => timers.delete(timer) && clear(timer);
  });
  await insert(page, "#box", "beforeend", html);
  return { ...opened, texts: () => page.$$eval("time", (all) => all.map((each) => each.textContent)) };
}

test("every form that HTML allows is read", async () => {
  const forms = {
    "2026-06-15 07:30 America/New_York": "30 minutes ago",
    2025: "last year",
    "2026-07": "next month",
    "2026-W25": "this week",
    "06-16": "tomorrow",
    "07:00": "1 hour ago",
    PT4H18M3S: "4 hours, 18 minutes, 3 seconds",
    "1w 90m": "7 days, 1 hour, 30 minutes",
    P0D: "0 seconds",
    "-08:00": "Server's text",
  };
  const times = Object.keys(forms).map((form) => time(form));
  const { page, texts } = await open(`${times.join("")}<time class="fn-timeAgo" id="bare">2026-05</time>`);
  expect(await texts()).toEqual([...Object.values(forms), "last month"]);
  expect(await page.$eval("#bare", ({ dateTime, title }) => [dateTime, title])).toEqual(["2026-05", "May 2026"]);
  expect(await page.getAttribute("[datetime='2026-W25']", "title")).toMatch(/^June 15\s–\s21, 2026$/);
});

test("writes the page's language, keeps other content, and is restored", async () => {
  const html = [
    time("2026-06-15 11:57:00 UTC", "", "<i></i> June <b>15</b>"),
    `<p lang="pt_BR">${time("2026-06-15T15:00:00Z", 'title="Mine"')}</p>`,
    time("2026-06-15", "", ""),
    time("2026-06-15 07:00:00", 'data-unit-style="narrow" data-add-title="false"'),
    time("2026-06-15 10:00:00", 'data-time-zone="UTC"'),
    time("2026-01-02", 'data-max-days="30"'),
    '<time class="fn-time-ago">2026-06-14</time>',
    time(""),
  ].join("");
  const { page, texts } = await open(html);
  await page.clock.runFor(10_000);
  expect(await texts()).toEqual([
    " 3 minutes ago ",
    "em 3 horas",
    "today",
    "1h ago",
    "2 hours ago",
    "January 2, 2026",
    "yesterday",
    "Server's text",
  ]);
  expect(await page.$$eval("time", (all) => all.slice(0, 4).map(({ title }) => title))).toEqual([
    expect.stringMatching(/^June 15, 2026.*7:57\sAM$/),
    "Mine",
    "June 15, 2026",
    "",
  ]);
  await page.evaluate(() => {
    document.documentElement.lang = "de";
    fnbus.instance(document.querySelector("time"), "timeAgo").refresh();
  });
  expect((await texts())[0]).toBe(" vor 3 Minuten ");
  const { actual, expected } = await afterTeardown(page, "#box", html);
  expect(actual).toEqual(expected);
});

test("one timer serves all, sleeps in a hidden tab, and stops with the last", async () => {
  const { page, texts } = await open(time(NOW.toISOString()).repeat(2));
  const timers = () => page.evaluate(() => timers.size);
  const hide = (value) =>
    page.evaluate((value) => {
      Object.defineProperty(document, "hidden", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, value);
  expect([await texts(), await timers()]).toEqual([["now", "now"], 1]);
  await page.clock.runFor(60_000);
  expect(await texts()).toEqual(["1 minute ago", "1 minute ago"]);
  await hide(true);
  await page.clock.runFor(3_600_000);
  expect([(await texts())[0], await timers()]).toEqual(["1 minute ago", 0]);
  await hide(false);
  expect([(await texts())[0], await timers()]).toEqual(["1 hour ago", 1]);
  for (const left of [1, 0]) {
    await page.$eval("time", (time) => time.remove());
    expect(await timers()).toBe(left);
  }
  await hide(false);
  expect(await timers()).toBe(0);
});

test("follows a changed datetime and a morph; a bad date is reported once and the text stays", async () => {
  const { page, texts, takeErrors } = await open(time("2026-02-30"));
  await page.clock.runFor(30_000);
  expect([await texts(), await takeErrors()]).toEqual([
    ["Server's text"],
    [expect.stringContaining('cannot read "2026-02-30"')],
  ]);
  await page.$eval("time", (time) => (time.dateTime = "2026-06-15T10:00:00Z"));
  expect(await texts()).toEqual(["2 hours ago"]);
  const newer = time("2026-06-15T10:00:00Z", "", "Newer text");
  await morph(page, "#box", newer);
  expect([await texts(), await page.getAttribute("time", "title")]).toEqual([
    ["2 hours ago"],
    expect.stringContaining("June 15"),
  ]);
  const { actual, expected } = await afterTeardown(page, "#box", newer);
  expect(actual).toEqual(expected);
});

test("a bad timeZone or unitStyle is reported once, and the others keep ticking", async () => {
  const local = "2026-06-15 08:00:00";
  const { page, texts, takeErrors } = await open(
    time(local, 'data-time-zone="Mars"') + time(local, 'data-unit-style="tiny"') + time(local),
  );
  await page.clock.runFor(60_000);
  expect(await texts()).toEqual(["Server's text", "Server's text", "1 minute ago"]);
  expect(await takeErrors()).toEqual([expect.stringContaining("Mars"), expect.stringContaining("tiny")]);
});

test("a date that was only in the text survives a snapshot, and a new text is followed", async () => {
  const { page, texts } = await open(
    '<time class="fn-timeAgo">2026-06-15 11:57:00 UTC</time><time class="fn-timeAgo">2026-06-01</time>',
  );
  await page
    .locator("time")
    .last()
    .evaluate((time) => (time.textContent = "2026-06-14"));
  await restoreSnapshot(page);
  await page.clock.runFor(60_000);
  expect(await texts()).toEqual(["4 minutes ago", "yesterday"]);
});
