// `saved` against the database, on as many of the apps' forms as can be sent. Each step is a record, which is kept
// with the app's responses for whoever has to find out why it disagrees.
import { describe, expect, test } from "vitest";
import { FRAME, fill, IFRAME, keep, useApp } from "./apps.js";
import { blogJobs } from "./corpus/blog.js";
import django from "./corpus/django.js";
import dokuwiki from "./corpus/dokuwiki.js";
import mediawiki from "./corpus/mediawiki.js";
import type { Job, Step } from "./corpus/record.js";
import redmine from "./corpus/redmine.js";
import wordpress from "./corpus/wordpress.js";

const WAYS = { frame: FRAME, iframe: IFRAME };

const CORPUS: Record<string, Job[]> = {
  redmine,
  django,
  dokuwiki,
  wordpress,
  mediawiki,
  rails: blogJobs({ title: "post[title]" }),
  // Laravel's token is in its session, so an expired one takes other steps. apps/sites tests those.
  laravel: blogJobs({ title: "title", create: "create" }).filter(({ steps }) => !steps[0].expire),
};

function buttonOf(step: Step, inside) {
  if (step.press) return inside.locator(step.press).first();
  const [name] = Object.keys(step.fill);
  return inside.locator(`form:has([name="${name}"]) [type=submit]:visible`).first();
}

const RUNS = Object.entries(CORPUS)
  .flatMap(([name, jobs]) => Object.keys(WAYS).map((way) => [name, way, jobs.filter(({ only = way }) => only === way)]))
  .filter(([, , jobs]) => jobs.length);

describe.each(RUNS)("%s, %s", (name, way, jobs) => {
  const app = useApp(name);

  test.for(jobs.map((job) => [job.name, job]))("%s", async ([, job]) => {
    const { page, context, overlay, inside, events, loads, count, send, signIn } = await app.open({
      ...job,
      as: WAYS[way],
    });
    page.on("dialog", (question) => question.accept());
    await send(() => page.locator("#opener").click());

    for (const [index, step] of job.steps.entries()) {
      const before = app.exchanges.at(-1);
      await fill(step.within ? inside.locator(step.within) : inside, step.fill);
      await step.meanwhile?.(app);
      if (step.expire) await (app.store.expire?.() ?? context.clearCookies({ name: "user_id" }));

      const stored = app.store.snapshot();
      events.length = app.exchanges.length = 0;
      await send(() => (step.signIn ? signIn(inside) : buttonOf(step, inside).click()));
      const changed = app.store.snapshot() !== stored;
      const open = (await overlay.count()) > 0;
      const record = { changed, events, open, before, exchanges: app.exchanges };
      keep(`${name} ${way} ${job.name} ${index + 1}.json`, JSON.stringify(record, null, 2));

      const at = `step ${index + 1} (${events.flatMap(({ because }) => because ?? []).join("; ")})`;
      expect(changed, `${at}: the database changed`).toBe(step.stores);
      expect(count("saved"), `${at}: saved`).toBe(changed ? 1 : 0);
      expect(loads, `${at}: page loads`).toEqual([]);
      if (step.continues) {
        expect(open, `${at}: the overlay is open`).toBe(true);
        await expect.poll(() => count("refreshed"), { message: `${at}: refreshes` }).toBeGreaterThan(0);
      }
    }
  });
});
