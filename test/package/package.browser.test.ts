import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { behaviourFolders, root } from "../../scripts/bundles.mjs";
import { openPage } from "../support/browser.js";
import { gitRepository, install, pack, run, scratchFolder } from "./consumer.js";

const scratch = scratchFolder();
const tool = (name) => join(root, "node_modules/.bin", name);
let tarball: string;

beforeAll(() => {
  tarball = pack(scratch);
});
afterAll(() => rmSync(scratch, { recursive: true }));

const APP = `
import { Behaviour, bus, define, instance, start } from "fnbus";
import { Overlay } from "fnbus/behaviours/overlay";
import { defineAll } from "fnbus/behaviours";
import { languageOf } from "fnbus/interfaces";
import type { Mounted } from "fnbus/testing";

class Greeter extends Behaviour { setup() { this.element.textContent = "Open " + languageOf(this.element); } }
declare module "fnbus" { interface EventMap { greeted: { times: number } } }
define("greeter", Greeter);
define("overlay", Overlay);
defineAll();
bus.on("after_open.overlay", ({ detail }) => { document.title = detail.instance.name; });
start();

export function mistakes(page: Mounted) {
  // @ts-expect-error
  bus.emit("greeted", { times: "1" });
  // @ts-expect-error
  instance(page.root, "overlay")?.opne();
}`;

const BODY =
  '<button class="fn-greeter fn-overlay" data-source="#t">Open</button><template id="t"><h2>Hello</h2></template>';

async function bundleIn(project, contents) {
  const stdin = { contents, loader: "ts", resolveDir: project };
  return (await build({ stdin, bundle: true, write: false, tsconfigRaw: {} })).outputFiles[0].text;
}

describe.each([
  ["tarball", () => tarball],
  ["git", () => gitRepository(scratch)],
])("installed from a %s", (name, source) => {
  let project: string;
  beforeAll(() => {
    project = install(scratch, name, source());
  }, 600_000);

  test("every entry imports in Node, adds no global, and has the public names alone", () => {
    const entries = ["jquery", "interfaces", "testing", "inspector", "behaviours", "lazy"];
    const specifiers = [...entries, ...behaviourFolders().map((folder) => `behaviours/${folder}`)];
    const script = `const before = Reflect.ownKeys(globalThis).length;
      for (const entry of ${JSON.stringify(specifiers)}) await import("fnbus/" + entry);
      console.log(Object.keys(await import("fnbus")).join(), Reflect.ownKeys(globalThis).length - before);`;
    expect(run(project, "node", "--input-type=module", "-e", script)).toBe(
      "Behaviour,attach,bus,define,detach,hook,instance,start,stop 0\n",
    );
  });

  test.each(["nodenext", "preserve"])("it type-checks with module %s, with no other types installed", (module) => {
    writeFileSync(join(project, "app.ts"), APP);
    const flags = ["--strict", "--noEmit", "--module", module, "--target", "es2022", "--skipLibCheck", "false"];
    expect(run(project, tool("tsc"), ...flags, "app.ts")).toBe("");
  });

  test("a bundle binds a page, with one bus across entries", async () => {
    const { page } = await openPage({ body: BODY, scripts: [], script: await bundleIn(project, APP) });
    await page.getByRole("button", { name: "Open en" }).click();
    await expect.poll(() => page.title()).toBe("overlay");
  });

  test("the script-tag file binds a page", async () => {
    const script = readFileSync(join(project, "node_modules/fnbus/dist/fnbus.global.js"), "utf8");
    const { page } = await openPage({ body: BODY, scripts: [], script });
    await page.click("button");
    await expect.poll(() => page.getByRole("dialog", { name: "Hello" }).isVisible()).toBe(true);
  });

  test("the command runs", () => {
    writeFileSync(join(project, "page.html"), '<p class="fn-overlya"></p>');
    expect(() => run(project, "npx", "--no", "fnbus", "check", "page.html")).toThrow(/ended with 1.*page\.html:1:11/s);
  });

  test("importing one behaviour brings in no other, by either path", async () => {
    const pascal = (folder) => folder.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());
    const classes = behaviourFolders().map(pascal);
    for (const folder of behaviourFolders()) {
      for (const entry of ["fnbus/behaviours", `fnbus/behaviours/${folder}`]) {
        const code = await bundleIn(project, `import { ${pascal(folder)} as One } from "${entry}"; console.log(One);`);
        expect(classes.filter((name) => new RegExp(`\\b_?${name} = class\\b`).test(code))).toEqual([pascal(folder)]);
      }
    }
  });
});

test("publint and attw find nothing", () => {
  expect(run(scratch, tool("publint"), "run", tarball, "--strict")).toContain("All good");
  // The files in dist that are exported by path are for script and link tags, and have no types.
  const untyped = Object.keys(JSON.parse(readFileSync(join(root, "package.json"))).exports).filter((entry) =>
    entry.startsWith("./dist/"),
  );
  const behaviours = behaviourFolders().map((folder) => `./behaviours/${folder}`);
  const flags = ["--profile", "esm-only", "--include-entrypoints", ...behaviours, "--exclude-entrypoints", ...untyped];
  expect(run(scratch, tool("attw"), tarball, "--no-color", ...flags)).toContain("fnbus/behaviours/overlay");
}, 180_000);
