// The README and the tutorial, followed to the letter in an empty folder.
import { spawn } from "node:child_process";
import { appendFileSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { root } from "../../scripts/root.mjs";
import { newPage } from "../support/browser.js";
import { exampleIn, examplesIn } from "../support/docs.js";
import { serve } from "../support/server.js";
import { install, pack, run, scratchFolder } from "./consumer.js";

const scratch = scratchFolder();
let project: string;
const inProject = (file) => join(project, file);
const tutorial = (language, heading) => exampleIn("docs/tutorial.md", language, heading);

beforeAll(() => {
  project = install(scratch, "site", pack(scratch));
}, 300_000);
afterAll(() => rmSync(scratch, { recursive: true }));

function writeTutorial() {
  const markup = ["1. A page", "2. A behaviour of your own", "4. Compose"].map((step) => tutorial("html", step));
  writeFileSync(inProject("index.html"), markup.join("\n"));
  writeFileSync(inProject("app.js"), tutorial("js", "2. A behaviour of your own"));
  appendFileSync(inProject("app.js"), tutorial("js", "3. Listen, and step in"));
}

/** Runs the tutorial's commands, on a free port. Gives the address. */
async function serveTutorial() {
  const [installing, serving] = tutorial("sh", "1. A page").trim().split("\n");
  run(project, "sh", "-ec", installing);
  const [, command, ...flags] = serving.replace(":8000", ":0").split(" ");
  const server = spawn(inProject(`node_modules/.bin/${command}`), flags, { cwd: project });
  // It stops when its input ends.
  onTestFinished(() => void server.stdin.end());
  let printed = "";
  server.stderr.on("data", (text) => (printed += text));
  await expect.poll(() => printed).toMatch(/http:\S+\//);
  return printed.match(/http:\S+\//)[0];
}

async function playDice(address) {
  const { page } = await newPage();
  await page.goto(address);
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const closeDialog = async (name) => {
    await page.getByRole("dialog", { name }).waitFor();
    await page.keyboard.press("Escape");
  };

  await press("Rules");
  expect(await page.$eval("dialog > *", (panel) => getComputedStyle(panel).borderRadius)).toBe("10px");
  await closeDialog("Rules");
  await press("Throw a big one");
  expect(await page.textContent("h2")).toMatch(/^You threw \d+ of 20$/);
  await press("Throw in an overlay");
  await closeDialog(/You threw \d of 6/);
  await press("Ask, then throw");
  await page.getByText("Feeling lucky?").waitFor();
  expect(await page.title()).toMatch(/^Throw 2: \d$/);
  await press("OK");
  await closeDialog(/You threw \d of 6/);
  for (let tries = 0; tries < 3; tries++) await press("Throw");
  expect(await page.title()).toMatch(/^Throw 5: \d$/);
}

test("the tutorial works with script tags", async () => {
  writeTutorial();
  await playDice(await serveTutorial());
}, 300_000);

test("it works with fnbus.global.js and no server", async () => {
  writeTutorial();
  const page = readFileSync(inProject("index.html"), "utf8").replaceAll(' type="module"', "").replace("auto", "global");
  writeFileSync(inProject("index.html"), page);
  await playDice(pathToFileURL(inProject("index.html")).href);
});

test("the tutorial works with a bundler", async () => {
  writeTutorial();
  const edit = (file, old, text) =>
    writeFileSync(inProject(file), readFileSync(inProject(file), "utf8").replace(old, text));
  edit("app.js", /.*\n/, tutorial("js", "With a bundler"));
  edit("index.html", /<link.*\n<script.*\n<script.*\n/, tutorial("html", "With a bundler"));
  const address = await serveTutorial();
  run(project, "sh", "-ec", tutorial("sh", "With a bundler"));
  await playDice(address);
}, 300_000);

test("the README's example works, on a server that knows nothing of fnbus", async () => {
  mkdirSync(inProject("public"));
  const [, copying] = exampleIn("README.md", "sh", "Install").trim().split("\n");
  run(project, "sh", "-ec", copying);
  const files = readdirSync(inProject("public"), { recursive: true }).filter((file) => /\.(js|css)$/.test(file));
  const [head, link] = exampleIn("README.md", "html").split("\n\n");
  const post = { title: "Spring", flash: "" };
  const layout = (main) => {
    const notice = `<p id="notice">${post.flash}</p>`;
    post.flash = "";
    return `<!doctype html><html><head>${head}</head><body>${notice}<main>${main}</main></body></html>`;
  };
  const form = (error) => layout(`<form method="post">${error}<input name="title"><button>Save</button></form>`);
  const server = await serve({
    ...Object.fromEntries(files.map((file) => [`/${file}`, readFileSync(inProject(`public/${file}`), "utf8")])),
    "/": () => layout(`<p id="posts"><b>${post.title}</b> ${link}</p>`),
    "/posts/7/edit": ({ method, body }) => {
      const title = new URLSearchParams(body).get("title");
      if (!title) return form(method === "POST" ? '<p class="errorlist">Required</p>' : "");
      Object.assign(post, { title, flash: "Updated" });
      return { status: 302, headers: { location: "/" } };
    },
  });
  onTestFinished(() => server.close());

  const { page } = await newPage();
  await page.goto(server.origin);
  await page.getByRole("link", { name: "Edit" }).click();
  await page.getByRole("button", { name: "Save" }).click();
  await page.getByRole("dialog").getByText("Required").waitFor();
  await page.fill("[name=title]", "Summer");
  await page.getByRole("button", { name: "Save" }).click();
  await expect.poll(() => page.textContent("#posts b")).toBe("Summer");
  expect([await page.locator("dialog").count(), await page.textContent(".fnbus-notice")]).toEqual([0, "Updated"]);
});

test("the TypeScript examples of the README and the handbook compile", () => {
  const examples = ["README.md", "docs/handbook.md"].flatMap(examplesIn).filter(({ language }) => language === "ts");
  const files = examples.map(({ code }, index) => {
    writeFileSync(inProject(`example-${index}.ts`), code);
    return `example-${index}.ts`;
  });
  expect(files).toHaveLength(2);
  const flags = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022"];
  expect(run(project, join(root, "node_modules/.bin/tsc"), ...flags, ...files)).toBe("");
});

test("the testing page's example passes in a user's Vitest", () => {
  mkdirSync(inProject("test"));
  writeFileSync(inProject("test/counter.test.js"), exampleIn("docs/testing.md", "js"));
  // Linked rather than installed, since the newest Vitest may need a newer Node than this project does.
  symlinkSync(join(root, "node_modules/vitest"), inProject("node_modules/vitest"));
  const printed = run(
    project,
    "node",
    "node_modules/vitest/vitest.mjs",
    "run",
    "--environment",
    "happy-dom",
    "--no-color",
  );
  expect(printed).toMatch(/Tests +1 passed/);
});
