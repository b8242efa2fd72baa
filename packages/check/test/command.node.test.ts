import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { browserBundle, root } from "../../../scripts/bundles.mjs";

const folder = mkdtempSync(join(tmpdir(), "fnbus-check-"));
const installed = join(folder, "node_modules/fnbus");
afterAll(() => rmSync(folder, { recursive: true }));

function write(files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

function fnbus(...args) {
  const options = { cwd: folder, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(installed, "cli.js"), ...args], options);
  return { status, stdout, stderr };
}

// Built as the package is, with shared chunks, and installed in a site's folder.
beforeAll(async () => {
  await build({
    ...browserBundle,
    entryPoints: { index: "packages/core/src/index.ts", cli: "packages/check/src/cli.ts" },
    outdir: installed,
    format: "esm",
    splitting: true,
    packages: "external",
    external: ["node:*"],
  });
  symlinkSync(join(root, "node_modules"), join(installed, "node_modules"), "junction");
  write({
    "package.json": '{ "type": "module" }',
    "node_modules/fnbus/package.json": '{ "name": "fnbus", "type": "module", "exports": "./index.js" }',
    "site.js": `import { Behaviour, define } from "fnbus";
      define("counter", class extends Behaviour { static defaults = { step: 1, maxItems: 2, open: false, f() {} }; add() {} });
      define("chart", { load: () => import("./chart.js"), when: "visible" });
      console.log("noise");
      setInterval(() => {}, 1000);`,
    "chart.js": 'import { Behaviour } from "fnbus"; export default class extends Behaviour { draw() {} }',
    "views/good.html": '<a class="fn-counter" data-fn-on="click->chart.draw">',
    "views/[id]/bad.blade.php": '@if($a->b)\n  <a class="fn-countr" data-fn-on="click->chart.drow">',
    "views/app.js": `html = '<a class="fn-' + name + '">'`,
    "views/node_modules/other/page.html": '<a class="fn-other">',
  });
});

test("prints file:line:column for a site's own and lazy behaviours, and exits with 1", () => {
  expect(fnbus("check", "views/**", "--definitions", "site.js")).toEqual({
    status: 1,
    stdout: `views/[id]/bad.blade.php:2:13: No behaviour has the class "fn-countr". Did you mean "fn-counter"? [unknown-class]
views/[id]/bad.blade.php:2:36: chart has no public method "drow". Did you mean "draw"? [unknown-method]\n`,
    stderr: "noise\n2 findings in 2 files.\n",
  });
});

test("takes folders and names, checks a file once, and prints JSON", () => {
  const args = [
    "views",
    "views/[id]/bad.blade.php",
    "views/[id]",
    "-d",
    "site.js",
    "--json",
    "--foreign",
    "fn-a,fn-count*",
  ];
  expect(JSON.parse(fnbus("check", ...args).stdout)).toEqual([
    {
      file: "views/[id]/bad.blade.php",
      line: 2,
      column: 36,
      rule: "unknown-method",
      message: 'chart has no public method "drow". Did you mean "draw"?',
      suggestion: "draw",
    },
  ]);
});

test("exits with 0 when all is well, and for --help", () => {
  const clean = fnbus("check", join(folder, "views"), "-d", "site.js", "--exclude", "**/*.php", "--json");
  expect(clean).toMatchObject({ status: 0, stdout: "[]\n" });
  expect(fnbus("--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("up to 5 MB") });
});

test.each([
  [[], "no command was given"],
  [["lint"], 'no command "lint"'],
  [["check"], "name the files"],
  [["check", "views", "--jsno"], "Unknown option '--jsno'"],
  [["check", "views", "--syntax", "razor"], 'no syntax "razor"'],
  [["check", "views", "--skip", "toggel"], 'cannot skip "toggel"'],
  [["check", "views", "veiws/**"], 'no template matches "veiws/**"'],
  [["check", "views", "-d", "missing.js"], "no module missing.js"],
  [["check", "views", "-d", "chart.js"], "chart.js defined no behaviour"],
  [["check", "views", "-d", "page.js"], "It runs in Node, with no page"],
  [["check", "--custom-data", "site.js/data.json"], "cannot write site.js/data.json"],
])("exits with 2 for %j", (args, message) => {
  write({ "page.js": "document.title" });
  const { status, stdout, stderr } = fnbus(...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("reads a plain script, and leaves a lazy class that will not load unchecked", () => {
  write({
    "plain.js": 'fnbus.define("chart", { load: async () => window.Chart }); fnbus.start();',
    "chart.html": '<a class="fn-chart" data-chart-any="1" data-fn-on="click->chart.any">',
  });
  const { status, stderr } = fnbus("check", "chart.html", "-d", "plain.js");
  expect(stderr).toMatch(/warning: .*chart.*window is not defined/);
  expect(status).toBe(0);
});

test("finds the same however a file was saved", () => {
  const text = '<meta charset="utf-8">\n<p>é “x”</p><a class="fn-counter" data-step="5€">\n<b class="fn-x">';
  const utf16 = (source) => Buffer.from(source, "utf16le");
  const legacy = text.replace("“", "\x93").replace("”", "\x94").replace("€", "\x80");
  const saved = {
    "saved/clean.html": text,
    "saved/bom.html": `\ufeff${text}`,
    "saved/crlf.html": text.replaceAll("\n", "\r\n"),
    "saved/cr.html": text.replaceAll("\n", "\r"),
    "saved/le.html": utf16(`\ufeff${text}`),
    "saved/be.html": utf16(`\ufeff${text}`).swap16(),
    "saved/le-unmarked.html": utf16(text),
    "saved/be-unmarked.html": utf16(text).swap16(),
    "saved/1252.html": Buffer.from(legacy, "latin1"),
    "saved/stray-byte.html": Buffer.concat([Buffer.from(text), Buffer.of(0xe9)]),
    "saved/shift-jis.html": Buffer.from(
      legacy
        .replace("utf-8", "shift_jis")
        .replace("\xe9 \x93x\x94", "\x93\xfa\x96\x7b\x8c\xeaxx")
        .replace("\x80", "&euro;"),
      "latin1",
    ),
    "saved/upper.html": text.replace(/<\w+|class|data-step/g, (name) => name.toUpperCase()),
  };
  write(saved);
  const findings = JSON.parse(fnbus("check", "saved", "-d", "site.js", "--json").stdout);
  for (const name of Object.keys(saved)) {
    expect(
      findings.filter(({ file }) => file === name),
      name,
    ).toMatchObject([
      { line: 2, column: 35, message: expect.stringContaining('data-step="5€"') },
      { line: 3, column: 11, rule: "unknown-class" },
    ]);
  }
});

test("refuses a file past the limit, skips one that is not text, and checks the rest", () => {
  write({ "mixed/big.html": "", "mixed/blob": Buffer.alloc(64), "mixed/small.html": '<a class="fn-x">' });
  truncateSync(join(folder, "mixed/big.html"), 5_000_001);
  const { status, stdout, stderr } = fnbus("check", "mixed");
  expect(stderr).toContain("mixed/big.html was not checked: it has 5.1 MB, and the limit is 5 MB");
  expect(stderr).toContain("mixed/blob was skipped");
  expect(stdout).toContain("mixed/small.html:1:11");
  expect(status).toBe(2);
});

test("picks the syntax by the file's name, and names each file that it cannot read", () => {
  write({
    "kinds/a.html.haml": "%a.fn-x",
    "kinds/b.slim": "a.fn-x",
    "kinds/c.pug": "a.fn-x",
    "kinds/d.cshtml": '@Html.ActionLink("Edit", "Edit", new { @class = "fn-overlya" })',
    "kinds/e.vue": '<template><a class="fn-overlay"></a></template>',
    "kinds/f.html": Buffer.alloc(64),
    "kinds/forms.py": 'attrs = {"class": "fn-x"}',
    "kinds/row.js.erb": `$("a").addClass("fn-overlya")`,
    "kinds/plain.js": "start()",
  });
  const { status, stdout, stderr } = fnbus("check", "kinds");
  expect(stdout.match(/^[^:]+/gm)).toEqual(["kinds/a.html.haml", "kinds/b.slim", "kinds/c.pug"]);
  expect(stderr.match(/kinds\S+ was (not checked|skipped)/g)).toEqual([
    "kinds/d.cshtml was not checked",
    "kinds/f.html was not checked",
    "kinds/forms.py was skipped",
    "kinds/row.js.erb was skipped",
  ]);
  expect(status).toBe(2);
  expect(fnbus("check", "kinds/**/*.py")).toMatchObject({ status: 1, stderr: "1 finding in 1 file.\n" });
});

test("knows the kit's classes and its lists of words", () => {
  write({
    "kit.html": `<a class="fn-overlay" data-layout="drawr"></a><a class="fn-tooltip" data-placement="botom"></a>
      <button class="fn-menu" data-position="top-strat"></button><input class="fn-check-al">
      <form class="fn-autosave fn-repeat" data-draft-storage="sesion"></form>
      <a class="fn-iframe fn-overlay" data-iframe-refesh="#posts" data-select="main" data-history></a>`,
  });
  const meant = JSON.parse(fnbus("check", "kit.html", "--json").stdout).map(({ suggestion }) => suggestion);
  expect(meant).toEqual(["drawer", "bottom", "top-start", "fn-check-all", "session", "data-iframe-refresh"]);
});

test("leaves the markup of a skipped behaviour alone", () => {
  write({ "skipped.html": '<script data-fn-skip="time-ago"></script><p class="fn-timeAgo" data-time-ago-ours="1">' });
  expect(fnbus("check", "skipped.html").stdout).toContain("[unknown-option]");
  expect(fnbus("check", "skipped.html", "--skip", "time-ago")).toMatchObject({ status: 0, stdout: "" });
});

test("writes VS Code custom data", () => {
  expect(fnbus("check", "--custom-data", ".vscode/fnbus.json", "-d", "site.js", "--no-kit").status).toBe(0);
  const { version, globalAttributes } = JSON.parse(readFileSync(join(folder, ".vscode/fnbus.json"), "utf8"));
  expect(version).toBe(1.1);
  expect(globalAttributes.map(({ name }) => name.slice("data-".length)).join(" ")).toBe(
    "fn-on fn-ignore fn-keep fn-swap fn-target fn-skip fn-skip-plugins fn-skip-events saves frame counter counter-part counter-step counter-max-items counter-open chart chart-part",
  );
  expect(globalAttributes[0].values).toEqual([{ name: "click->counter.add" }, { name: "click->chart.draw" }]);
  expect(globalAttributes[12].description).toBe("The option `step` of `fn-counter`: a number. Default: `1`.");
});
