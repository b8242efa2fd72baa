import { expect, test } from "vitest";
import { open } from "./support.js";

const ACTIONS = 500;
const SEED = Number(process.env.FAULT_SEED ?? 2024);
const PANELS = [0, 1, 2];
const SWAPS = ["inner", "outer", "morph"];

/** Numbers from 0 to 1 that depend on the seed alone. */
function randomFrom(seed: number) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

const panel = (index, ticket) => `<div id="panel${index}"><b>${ticket}</b><input name="draft${index}"></div>`;
const aimed = (index) => `class="fn-ajaxLoader" data-target="#panel${index}" data-swap="${SWAPS[index]}"`;
const form = (index) =>
  `<form id="form${index}" ${aimed(index)} action="/work?panel=${index}" method="post"><input name="text${index}"><button>Save</button></form>`;
const BODY = `${PANELS.map(
  (index) => `<a id="read${index}" ${aimed(index)} href="/work?panel=${index}">Read</a>${form(index)}${panel(index, 0)}
    <button id="add${index}" class="fn-ajaxLoader" data-url="/work" data-method="post" data-target="ul" data-swap="append">Add</button>`,
).join("")}<ul></ul>`;

// Gives each request a ticket in the order of asking, and notes every version that each panel shows.
const SCRIPT = `
  window.asked = [];
  window.shown = [[], [], []];
  window.typed = {};
  fnbus.bus.on("request", ({ detail, target }) => (detail.headers.Ticket = String(asked.push(target.id))));
  fnbus.bus.on("after_load", () => shown.forEach((list, index) => list.push(+document.querySelector("#panel" + index + " b").textContent)));
  let ended = 0;
  let wake;
  fnbus.bus.on("after_load error_load", () => { ended++; wake?.(); });
  window.whenEnded = async (count) => {
    while (ended < count) await new Promise((resolve) => (wake = resolve));
    return shown.map((list) => list.at(-1));
  };
  window.act = (kind, index, letter) => {
    const field = document.querySelector("[name=" + kind + index + "]");
    const control = document.querySelector(kind === "save" ? "#form" + index + " button" : "#" + kind + index);
    const before = asked.length;
    if (field) {
      field.focus();
      field.setSelectionRange(field.value.length, field.value.length);
      document.execCommand("insertText", false, letter);
      typed[field.name] = (typed[field.name] ?? "") + letter;
    } else if (kind === "read") fnbus.instance(control, "ajaxLoader").load().catch(() => {});
    else {
      control.click();
      control.click();
    }
    return asked.length - before;
  };`;

test(`${ACTIONS} actions against a server that delays, reorders, drops and fails`, { timeout: 240_000 }, async () => {
  const random = randomFrom(SEED);
  const choose = (list) => list[Math.floor(random() * list.length)];
  const received = [];
  const arrivals = new Map();
  const arrival = (ticket) => {
    if (!arrivals.has(ticket)) {
      const entry = {};
      entry.promise = new Promise((resolve) => (entry.resolve = resolve));
      arrivals.set(ticket, entry);
    }
    return arrivals.get(ticket);
  };
  const { page, count, stuck } = await open(
    BODY,
    {
      "/work": (request, response) => {
        // Chromium itself resends what dies on a connection that it has used before.
        response.setHeader("connection", "close");
        received.push(Number(request.headers.ticket));
        arrival(received.at(-1)).resolve(response);
      },
    },
    { script: `${SCRIPT} fnbus.AjaxLoader.defaults.timeout = 0;` },
  );

  const all = [];
  let waiting = [];
  const settle = async (job, fate) => {
    const { ticket, kind, index } = job;
    waiting = waiting.filter((other) => other !== job);
    job.fate = kind === "save" || fate !== "invalid" ? fate : "ok";
    const response = await arrival(ticket).promise;
    const head = (status) => response.writeHead(status, { "content-type": "text/html" });
    if (job.fate === "drop") response.destroy();
    else if (job.fate === "cut") head(200).write("<div>", () => response.destroy());
    else if (job.fate === "error") head(500).end("Oops");
    else if (job.fate === "invalid") head(422).end(form(index));
    else head(200).end(kind === "add" ? `<li>${ticket}</li>` : panel(index, ticket));
  };
  const act = async (kind, index) => {
    const isBlocked = kind !== "read" && waiting.some((job) => job.kind === kind && job.index === index);
    const [versions, started] = await page.evaluate(
      async ([ended, ...args]) => [await whenEnded(ended), act(...args)],
      [all.length - waiting.length, kind, index, choose([..."abcdef"])],
    );
    for (const panel of PANELS) {
      const last = all.findLast((job) => job.kind !== "add" && job.index === panel);
      if (last?.fate === "ok") expect(versions[panel], "the last one asked for won").toBe(last.ticket);
    }
    expect(started, `${kind} ${index}`).toBe(isBlocked || /draft|text/.test(kind) ? 0 : 1);
    if (!started) return;
    const job = { ticket: all.length + 1, kind, index };
    // A later load for the panel aborts its reads.
    if (kind !== "add") waiting = waiting.filter((other) => other.kind !== "read" || other.index !== index);
    all.push(job);
    waiting.push(job);
    await arrival(job.ticket).promise;
  };

  const FATES = ["ok", "ok", "ok", "ok", "invalid", "drop", "cut", "error"];
  for (let action = 0; action < ACTIONS; action++) {
    await act(choose(["read", "read", "save", "add", "draft", "text"]), choose(PANELS));
    // A browser opens six connections at most.
    while (waiting.length > 4 || (waiting.length && random() < 0.2)) await settle(choose(waiting), choose(FATES));
  }
  while (waiting.length) await settle(choose(waiting), choose(FATES));

  await page.evaluate((count) => whenEnded(count), all.length);

  const tickets = (test) => all.filter(test).map(({ ticket }) => ticket);
  const failures = tickets(({ fate }) => /drop|cut|error/.test(fate));
  expect(Math.min(failures.length, tickets(({ fate }) => !fate).length), "the run met its faults").toBeGreaterThan(30);
  expect(received, "nothing was sent twice").toEqual(tickets(() => true));
  expect(await count("failed"), "every failure was told of").toBe(failures.length);
  expect(await count("saved")).toBe(tickets(({ kind, fate }) => kind !== "read" && fate === "ok").length);
  const added = (await page.locator("li").allTextContents()).map(Number).sort((a, b) => a - b);
  expect(added).toEqual(tickets(({ kind, fate }) => kind === "add" && fate === "ok"));
  for (const versions of await page.evaluate("shown")) {
    expect(versions, "no stale answer won").toEqual(versions.toSorted((a, b) => a - b));
    expect(new Set(versions).size).toBeGreaterThan(5);
  }
  const values = await page.$$eval("input", (fields) =>
    Object.fromEntries(fields.map(({ name, value }) => [name, value])),
  );
  expect(values, "no typed text was lost").toEqual(await page.evaluate("typed"));
  expect(await stuck()).toBe(0);

  for (const index of PANELS) {
    await act("save", index);
    await settle(waiting[0], "ok");
    await page.evaluate((count) => whenEnded(count), all.length);
    expect(await page.textContent(`#panel${index} b`), "every form still works").toBe(`${all.length}`);
  }
});
