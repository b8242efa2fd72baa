import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Behaviour, bus } from "fnbus";
import * as kit from "fnbus/behaviours";
import { describe, expect, test } from "vitest";
import { publicMethods } from "../../packages/core/src/internal.js";
import { behaviourFolders, root } from "../../scripts/bundles.mjs";

const read = (file) => readFileSync(join(root, file), "utf8");
const REFERENCE = read("docs/reference.md");

/** The text under a heading, up to the next of its level or above. */
function section(page, heading) {
  const level = heading.indexOf(" ");
  const [, after] = page.split(`\n${heading}\n`);
  expect(after, `the section "${heading}"`).toBeDefined();
  return after.split(new RegExp(`^#{1,${level}} `, "m"))[0];
}

/** The rows of the first table, as cells. */
function rows(text) {
  const lines = text.match(/^\|.*(\n\|.*)*/m)?.[0].split("\n") ?? [];
  return lines.slice(2).map((line) =>
    line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

const namesIn = (text) =>
  rows(text)
    .map(([first]) => first.match(/^`(\w+)/)[1])
    .sort();

describe("the reference", () => {
  test.each([
    ["fnbus", "core"],
    ["fnbus/jquery", "jquery"],
    ["fnbus/interfaces", "interfaces"],
    ["fnbus/testing", "testing"],
    ["fnbus/inspector", "inspector"],
  ])("has every export of %s, and no other", async (entry, folder) => {
    const text = section(REFERENCE, `## ${entry}`);
    const values = Object.keys(await import(`../../packages/${folder}/src/index.ts`));
    expect(namesIn(text)).toEqual(values.sort());

    const exported = [...read(`packages/${folder}/src/index.ts`).matchAll(/export (?:type )?\{([^}]*)\}/g)].flatMap(
      ([, names]) => names.replace(/\w+ as /g, "").match(/\w+/g),
    );
    const types = exported.filter((name) => name !== "type" && !values.includes(name));
    expect(
      text
        .match(/^Types.*?\.$/ms)[0]
        .match(/(?<=`)\w+(?=`)/g)
        .sort(),
    ).toEqual(types.sort());
  });

  test("has the kit, the members of Behaviour and of the bus, and the theme's properties", () => {
    expect(namesIn(section(REFERENCE, "### The kit"))).toEqual(Object.keys(kit).sort());
    expect(namesIn(section(REFERENCE, "### bus"))).toEqual(Object.keys(bus).sort());
    const members = Object.getOwnPropertyNames(Behaviour.prototype).filter((name) => name !== "constructor");
    expect(namesIn(section(REFERENCE, "### Behaviour"))).toEqual([...members, "element", "name", "options"].sort());
    const properties = (text) => new Set(text.match(/--fnbus-[\w-]+/g));
    expect(properties(section(REFERENCE, "### Styles"))).toEqual(properties(read("packages/interfaces/src/theme.css")));
  });
});

describe.each(behaviourFolders())("the page of %s", (folder) => {
  const page = read(`docs/behaviours/${folder}.md`);
  const Class = { ...kit }[folder.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase())];

  test("has its options, with their defaults", () => {
    const documented = rows(section(page, "## Options")).map(([key, value]) => {
      const text = value.replace(/^`|`$/g, "").replaceAll("\\|", "|");
      return [key.replaceAll("`", ""), text === "function" ? expect.any(Function) : JSON.parse(text)];
    });
    expect(Object.fromEntries(documented)).toEqual(Class.defaults ?? {});
  });

  test("is in the README's kit", () => {
    expect(section(read("README.md"), "## The kit")).toContain(`(docs/behaviours/${folder}.md)`);
  });

  test("has its methods", () => {
    expect(namesIn(section(page, "## Methods"))).toEqual(publicMethods(Class).sort());
  });

  test("has the events that it emits, and none has a native event's name", () => {
    const source = readdirSync(join(root, "packages/behaviours", folder), { recursive: true })
      .filter((file) => file.endsWith(".ts") && !/^test\b/.test(file))
      .map((file) => read(`packages/behaviours/${folder}/${file}`))
      .join("\n");
    const calls = [
      ...source.matchAll(/(?<!bus)\.emit\(([^,)]+)|(?:emitHoldable|emitFor)\((?:\{[^}]*\}|[^,]+),([^,]+)/g),
    ];
    const emitted = [
      ...new Set(calls.flatMap(([, plain, holdable]) => (plain ?? holdable).match(/(?<=")\w+(?=")/g) ?? [])),
    ];
    expect(namesIn(section(page, "## Events"))).toEqual(emitted.sort());
    expect(emitted.filter((type) => nativeTypes.has(type))).toEqual([]);
  });
});

// Every `on...` handler that TypeScript's DOM library knows.
const domTypes = readdirSync(join(root, "node_modules/@typescript"), { recursive: true }).find((file) =>
  file.endsWith("lib.dom.d.ts"),
);
const nativeTypes = new Set(read(`node_modules/@typescript/${domTypes}`).match(/(?<=^ {4}on)[a-z]+(?=\??:)/gm));

test("the list of native events is a real one", () => {
  expect(["close", "toggle", "progress"].filter((type) => !nativeTypes.has(type))).toEqual([]);
});

test("the files that the architecture page names exist", () => {
  const files = ["packages", "entries", "scripts", "test"].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((file) => `/${folder}/${file.replaceAll("\\", "/")}`),
  );
  const named = read("docs/architecture.md").match(/(?<=`)[\w/.-]+\.(ts|mjs)(?=`)/g);
  const exists = (name) => existsSync(join(root, name)) || files.some((file) => file.endsWith(`/${name}`));
  expect(named.filter((name) => !exists(name))).toEqual([]);
});

test("every link between the pages leads somewhere", () => {
  const docs = readdirSync(join(root, "docs"), { recursive: true }).filter((file) => file.endsWith(".md"));
  const anchorsOf = (file) =>
    read(file)
      .match(/(?<=^#+ ).*/gm)
      .map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
  const broken = ["README.md", ...docs.map((file) => `docs/${file}`)].flatMap((page) =>
    [
      ...read(page)
        .replace(/```.*?```/gs, "")
        .matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)\s]+))?\)/g),
    ]
      .filter(([, path, anchor]) => {
        const file = path ? join(dirname(page), path) : page;
        return !existsSync(join(root, file)) || (anchor && !anchorsOf(file).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
