import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { behaviourFolders, root } from "../scripts/bundles.mjs";

const read = (file) => readFileSync(join(root, file), "utf8");
const sources = readdirSync(join(root, "packages"), { recursive: true })
  .map((file) => `packages/${file.replaceAll("\\", "/")}`)
  .filter((file) => file.endsWith(".ts") && !file.includes("/test/"));

/** `core`, `interfaces`, `behaviours/tabs`... */
function unitOf(file) {
  const [, name, folder, ...rest] = file.split("/");
  return name === "behaviours" && rest.length > 0 ? `${name}/${folder}` : name;
}

function resolve(file, specifier) {
  if (specifier.startsWith(".")) return posix.join(posix.dirname(file), specifier).replace(/\.js$/, ".ts");
  const [name, entry = "core", ...rest] = specifier.split("/");
  if (name !== "fnbus") return specifier;
  return entry === "behaviours"
    ? posix.join("packages/behaviours", ...rest, "index.ts")
    : `packages/${entry}/src/index.ts`;
}

const imports = sources.flatMap((file) =>
  [...read(file).matchAll(/(?:\bfrom |^import |\bimport\()"([^"]+)"/gm)].map(([, specifier]) => {
    const target = resolve(file, specifier);
    return { file, target, from: unitOf(file), to: target.startsWith("packages/") ? unitOf(target) : target };
  }),
);
const crossing = imports.filter(({ from, to }) => from !== to);

const ALLOWED = {
  core: /^mitt$/,
  jquery: /^core$/,
  interfaces: /^(core|idiomorph|@floating-ui\/dom)$/,
  behaviour: /^(core|interfaces|eventsource-parser)$/,
  behaviours: /^(behaviours\/.+|core|interfaces)$/,
  testing: /^core$/,
  rules: /^core$/,
  inspector: /^(core|rules|jquery)$/,
  check: /^(core|rules|behaviours|parse5|tinyglobby|node:.+)$/,
};

test("imports run one way, and no behaviour imports another", () => {
  expect(crossing.filter(({ from }) => from.startsWith("behaviours/")).length).toBeGreaterThan(0);
  const wrong = crossing.filter(({ from, to }) => !ALLOWED[from.includes("/") ? "behaviour" : from].test(to));
  expect(wrong).toEqual([]);
});

test("no package reaches into another's inside", () => {
  const isFront = ({ target }) =>
    /^packages\/(\w+\/src|interfaces\/src\/\w+|behaviours(\/[\w-]+)?)\/(index|internal|lazy)\.ts$/.test(target);
  expect(crossing.filter((edge) => edge.target.startsWith("packages/") && !isFront(edge))).toEqual([]);
});

test("no file is in an import circle, type imports included", () => {
  expect(
    circlesIn([
      { file: "a", target: "b" },
      { file: "b", target: "c" },
      { file: "c", target: "b" },
    ]),
  ).toEqual(["b -> c -> b"]);
  expect(circlesIn(imports)).toEqual([]);
});

/** A depth-first walk, which meets at least one circle wherever there are any. */
function circlesIn(edges) {
  const circles = [];
  const finished = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" -> "));
    else if (!finished.has(file)) {
      for (const edge of edges) if (edge.file === file) visit(edge.target, [...path, file]);
      finished.add(file);
    }
  };
  for (const { file } of edges) visit(file, []);
  return circles;
}

test.each(behaviourFolders())("%s names no other behaviour, and looks none up", (folder) => {
  const code = sources
    .filter((file) => unitOf(file) === `behaviours/${folder}`)
    .map((file) => transformSync(read(file), { loader: "ts", minifyWhitespace: true }).code)
    .join("\n");
  const others = behaviourFolders().filter((other) => other !== folder);
  const spelled = others.map((other) => other.replace("-", "-?")).join("|");
  // As a class, in an attribute, or as the namespace of an event.
  expect(code.match(new RegExp(`(fn|data)-(${spelled})\\b|"\\w+\\.(${spelled})"`, "gi"))).toBeNull();
  expect(code.match(/import\{[^}]*\b(instance|attach|detach|bindingOf|definitions)\b[^}]*\}/g)).toBeNull();
});

test("the stylesheets never style an fn- class", () => {
  const sheets = readdirSync(join(root, "packages"), { recursive: true }).filter((file) => file.endsWith(".css"));
  expect(sheets.length).toBeGreaterThan(0);
  expect(sheets.filter((file) => /\.fn-/.test(read(`packages/${file}`)))).toEqual([]);
});
