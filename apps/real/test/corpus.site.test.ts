// The loader's outcome against the database, on as many of the apps' forms as it can send. Each step is a record,
// which is written to the folder RECORDS_FOLDER for whoever has to find out why it disagrees.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root } from "../../../scripts/root.mjs";
import { fill, useApp } from "./apps.js";
import { blogJobs } from "./corpus/blog.js";
import django from "./corpus/django.js";
import dokuwiki from "./corpus/dokuwiki.js";
import type { Job, Step } from "./corpus/record.js";
import redmine from "./corpus/redmine.js";
import wordpress from "./corpus/wordpress.js";

const RECORDS_FOLDER = join(root, "node_modules/.cache/fnbus/corpus");

const CORPUS: Record<string, Job[]> = {
  redmine,
  django,
  dokuwiki,
  wordpress,
  rails: blogJobs({ title: "post[title]" }),
  // Laravel's token is in its session, so an expired one takes other steps. apps/sites tests those.
  laravel: blogJobs({ title: "title", create: "create" }).filter(({ steps }) => !steps[0].expire),
};

function buttonOf(step: Step, overlay) {
  if (step.press) return overlay.locator(step.press).first();
  const [name] = Object.keys(step.fill);
  return overlay.locator(`form:has([name="${name}"]) [type=submit]:visible`).first();
}

function keep(name, record) {
  mkdirSync(RECORDS_FOLDER, { recursive: true });
  writeFileSync(join(RECORDS_FOLDER, `${name.replace(/\W+/g, "-")}.json`), JSON.stringify(record, null, 2));
}

describe.each(Object.keys(CORPUS))("%s", (name) => {
  const app = useApp(name);

  test.for(CORPUS[name])("$name", async (job) => {
    const { page, context, overlay, events, loads, count, send, signIn } = await app.open(job);
    page.on("dialog", (question) => question.accept());
    await send(() => page.locator("#opener").click());

    for (const [index, step] of job.steps.entries()) {
      const before = app.exchanges.at(-1);
      await fill(overlay, step.fill);
      await step.meanwhile?.(app);
      if (step.expire) await (app.store.expire?.() ?? context.clearCookies({ name: "user_id" }));

      const stored = app.store.snapshot();
      events.length = app.exchanges.length = 0;
      await send(() => (step.signIn ? signIn(overlay) : buttonOf(step, overlay).click()));
      const changed = app.store.snapshot() !== stored;
      const open = (await overlay.count()) > 0;
      keep(`${name} ${job.name} ${index + 1}`, { changed, events, open, before, exchanges: app.exchanges });

      const at = `step ${index + 1}`;
      expect(changed, `${at}: the database changed`).toBe(step.stores);
      expect(loads, `${at}: page loads`).toEqual([]);
      if (step.continues) {
        expect({ open, saved: count("saved") }, at).toEqual({ open: true, saved: 0 });
        await expect.poll(() => count("refreshed"), { message: `${at}: refreshes` }).toBeGreaterThan(0);
      } else {
        expect(count("saved"), `${at}: saved`).toBe(changed ? 1 : 0);
      }
    }
  });
});
