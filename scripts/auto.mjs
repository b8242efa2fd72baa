// Builds fnbus.auto.js, and the files in auto/ that it fetches.
//
// Plain ES chunks would import each other. A browser finds such imports one round after another, never tries a failed
// one again, and runs the core twice if the page names it by another URL. So each chunk becomes a function, which
// entries/load-files.ts runs once, and each `import()` names all the files that it needs.
import { createHash } from "node:crypto";
import { basename, join } from "node:path";
import { transform } from "esbuild";
import { rolldown } from "rolldown";
import { BANNER, rolldownInput } from "./bundles.mjs";
import { root } from "./root.mjs";

const ENTRY = join(root, "entries/auto.ts");
const RUNTIME = join(root, "entries/load-files.ts");
const PUBLIC_NAME = /^\w{3,}$/;

// A file costs a request, and compresses on its own. So a shared chunk is copied into each file that needs it, unless it
// is large (in characters, minified), is the history, which overlays and loaders share, or is one of the common helpers, which share one file.
const LARGE = 6000;
const HISTORY = /[\\/]history[\\/]entries\.ts$/;
const COMMON =
  /[\\/](attributes[\\/](access|attribute-changes|ids|ledger)|dom[\\/](create|ignored|tree)|holdable)\.ts$/;

// The loader needs all the large shared files, and most pages have it. In one file they compress 5% better, and cost one
// request. They are still there on their own, for a page with no loader.
const CARRIER = "ajax-loader";

// Chromium compiles a file that starts so while it loads, on another thread. Else it compiles each function at its first
// call, which is some 40% of the script time of a page's first click.
const COMPILE_HINT = "//# allFunctionsCalledOnLoad";

const IMPORT = /^import (?:\{([^}]*)\} from )?"\.\/([^"]+)";$/gm;
const DYNAMIC_IMPORT = /\bimport\("\.\/([^"]+)"\)/g;
const EXPORT = /^export \{([^}]*)\};$/m;

async function generate(inputOptions, outputOptions) {
  const bundle = await rolldown({ ...rolldownInput, ...inputOptions });
  const { output } = await bundle.generate({ format: "esm", sourcemap: "hidden", ...outputOptions });
  await bundle.close();
  return output.filter(({ type }) => type === "chunk");
}

/** The source as ES chunks, by file name. Rolldown splits by what is used; esbuild would by what an index file names. */
async function split() {
  const output = await generate(
    { input: ENTRY, preserveEntrySignatures: "allow-extension" },
    { dir: root, minifyInternalExports: true, chunkFileNames: (chunk) => `${nameOf(chunk)}.js` },
  );
  const chunks = new Map();
  for (const [index, { fileName, code, map, imports, dynamicImports, isEntry, moduleIds }] of output.entries()) {
    const isImported = output.some((other) => other.dynamicImports.includes(fileName));
    const size = (await transform(code, { minify: true })).code.length;
    const hasFile = !isEntry && (isImported || size >= LARGE || moduleIds.some((module) => HISTORY.test(module)));
    const isCommon = !isEntry && !hasFile && moduleIds.some((module) => COMMON.test(module));
    const id = hasFile ? basename(fileName, ".js") : String(index);
    chunks.set(fileName, {
      id,
      variable: `$chunk${index}`,
      code,
      map,
      imports,
      dynamicImports,
      isEntry,
      hasFile,
      isCommon,
    });
  }
  for (const chunk of chunks.values()) {
    chunk.imports = chunk.imports.map((file) => chunks.get(file));
    chunk.dynamicImports = chunk.dynamicImports.map((file) => chunks.get(file));
  }
  return chunks;
}

/** Makes the file of the common helpers, and has each chunk that uses one of them need that file. */
function addCommonFile(chunks) {
  const carried = [...chunks.values()].filter(({ isCommon }) => isCommon);
  const common = { id: "common", hasFile: true, carried, imports: [] };
  for (const chunk of carried) chunk.imports.push(common);
  return common;
}

function nameOf({ name, facadeModuleId, moduleIds }) {
  if (moduleIds.some((id) => id.includes("idiomorph"))) return "morph";
  const folder = facadeModuleId?.match(/([\w-]+)(?:[\\/]src)?[\\/]index\.ts$/)?.[1];
  return folder ?? name.split(".")[0];
}

/** The chunk and all that it imports, directly or not. */
function withImports(chunk, found = new Set()) {
  if (found.has(chunk)) return found;
  found.add(chunk);
  for (const imported of chunk.imports) withImports(imported, found);
  return found;
}

/** What has yet to come when `importer` asks for `chunk`, that chunk first. */
function missingFor(chunk, importer) {
  const present = withImports(importer);
  return [...withImports(chunk)].filter((each) => each === chunk || !(each.isEntry || present.has(each)));
}

/** The chunks in one file: its own, and the small ones that any of its importers lacks. */
function contentsOf(chunk, chunks) {
  if (chunk.carried) return chunk.carried;
  const importers = [...chunks.values()].filter(({ dynamicImports }) => dynamicImports.includes(chunk));
  const needed = importers.flatMap((importer) => missingFor(chunk, importer));
  const travelsAlong = ({ hasFile, isCommon, carried }) => !isCommon && (chunk.id === CARRIER ? !carried : !hasFile);
  return [...new Set([chunk, ...needed.filter(travelsAlong)])];
}

/** The files that have to be fetched when `importer` asks for `chunk`. */
function filesOf(chunk, importer) {
  const isApart = (each) => chunk.id !== CARRIER || each === chunk || each.carried;
  return missingFor(chunk, importer).filter((each) => each.hasFile && isApart(each));
}

/** `a, b as c` as `[["a", "a"], ["b", "c"]]`. */
function pairsIn(list = "") {
  return [...list.matchAll(/([\w$]+)(?: as ([\w$]+))?/g)].map(([, first, second = first]) => [first, second]);
}

/** Whether a chunk's name keeps its first value. One that does not is exported, and read, through a getter. */
function isFixed({ code }, local) {
  return [`\nconst ${local} =`, `function ${local}(`, `\nvar ${local} = class`].some((start) => code.includes(start));
}

function exportsObject(chunk, pairs) {
  const members = pairs.map(([local, name]) =>
    isFixed(chunk, local) ? `${name}: ${local}` : `get ${name}() { return ${local}; }`,
  );
  return `{ ${members.join(", ")} }`;
}

/** A chunk's code with no import of another. Every line stays where it was, so its source map holds. */
async function rewrite(chunk, chunks) {
  const define = {};
  const exported = pairsIn(chunk.code.match(EXPORT)?.[1]);
  const body = chunk.code
    .replace(IMPORT, (_, list, file) => {
      const other = chunks.get(file);
      const names = new Map(pairsIn(other.code.match(EXPORT)?.[1]).map(([local, name]) => [name, local]));
      const fixed = pairsIn(list).filter(([name]) => isFixed(other, names.get(name)));
      for (const [name, local] of pairsIn(list))
        if (!isFixed(other, names.get(name))) define[local] = `${other.variable}.${name}`;
      const members = fixed.map(([name, local]) => `${name}: ${local}`);
      return `const ${other.variable} = $exportsOf("${other.id}"), { ${members} } = ${other.variable};`;
    })
    .replace(DYNAMIC_IMPORT, (_, file) => {
      const files = filesOf(chunks.get(file), chunk);
      return `$load(${files.map(({ id }) => `"${id}"`)})`;
    })
    .replace(EXPORT, "");

  const isPublic = ([, name]) => PUBLIC_NAME.test(name);
  const code = chunk.isEntry
    ? `import { chunkExports as $chunkExports, loadFiles as $load } from ${JSON.stringify(RUNTIME)}; ${body}
      $chunkExports[${chunk.id}] = ${exportsObject(chunk, usedByOthers(chunk, exported, chunks))};
      export { ${exported.filter(isPublic).map(([local, name]) => `${local} as ${name}`)} };`
    : `export default ($exportsOf, $load) => { ${body}\nreturn ${exportsObject(chunk, exported)}; };`;
  // A chunk of Rolldown's own helpers has no source, and so no map.
  const map = chunk.map && Buffer.from(JSON.stringify(chunk.map)).toString("base64");
  return transform(map ? `${code}\n//# sourceMappingURL=data:application/json;base64,${map}` : code, {
    define,
    sourcemap: true,
  });
}

function usedByOthers(chunk, exported, chunks) {
  const used = [...chunks.values()]
    .flatMap(({ code }) => [...code.matchAll(IMPORT)])
    .filter(([, , file]) => chunks.get(file) === chunk)
    .flatMap(([, list]) => pairsIn(list).map(([name]) => name));
  return exported.filter(([, name]) => used.includes(name));
}

/** What a site can put in its `<head>`, so that the files of the README's link come beside fnbus.auto.js, not after it. */
export function preloadTags({ filesFor }) {
  return filesFor("ajax-loader", "overlay")
    .map((path) => `<link rel="modulepreload" href="/fnbus/${path}">\n`)
    .join("");
}

/**
 * Gives `files`, the text of each file and source map by its path in dist, and `filesFor`, the paths that a page
 * fetches for these names in auto/.
 */
export async function buildAuto() {
  const chunks = await split();
  const common = addCommonFile(chunks);
  const modules = new Map();
  for (const chunk of chunks.values()) modules.set(join(root, chunk.variable), await rewrite(chunk, chunks));
  // With no path in it, so that one source gives the same names and sizes in any folder.
  const allCode = [...modules.values()].map(({ code }) => code.replace(JSON.stringify(RUNTIME), "")).join("");
  const hash = createHash("sha256").update(allCode).digest("hex").slice(0, 8);
  const pathOf = ({ id, isEntry }) => (isEntry ? "fnbus.auto.js" : `auto/${id}-${hash}.js`);

  const carried = [...withImports(chunks.get(`${CARRIER}.js`))]
    .slice(1)
    .filter((each) => each.hasFile && each !== common);
  const define = {
    BUILD_HASH: `"${hash}"`,
    CARRIER: `"${CARRIER}"`,
    CARRIED: JSON.stringify(carried.map(({ id }) => id)),
  };

  async function buildFile(chunk) {
    const contents = contentsOf(chunk, chunks);
    const imports = contents.map(({ variable }) => `import ${variable} from ${JSON.stringify(join(root, variable))};`);
    const code = `${imports.join("")} export default { ${contents.map(({ id, variable }) => `"${id}": ${variable}`)} };`;
    const load = (id) => (id === "file" ? code : modules.get(id));
    const path = pathOf(chunk);
    const [file] = await generate(
      {
        input: chunk.isEntry ? join(root, chunk.variable) : "file",
        transform: { ...rolldownInput.transform, define },
        plugins: [{ name: "chunks", resolveId: (id) => (load(id) ? id : null), load }],
      },
      {
        file: join(root, "dist", path),
        minify: { codegen: { asciiOnly: true } },
        comments: false,
        postBanner: chunk.isEntry ? BANNER : chunk.id === CARRIER ? COMPILE_HINT : "",
      },
    );
    return [
      [path, `${file.code.trimEnd()}\n//# sourceMappingURL=${basename(path)}.map\n`],
      [`${path}.map`, JSON.stringify(file.map)],
    ];
  }

  const withFile = [...chunks.values(), common].filter(({ isEntry, hasFile }) => isEntry || hasFile);
  const entry = withFile.find(({ isEntry }) => isEntry);
  return {
    files: new Map((await Promise.all(withFile.map(buildFile))).flat()),
    filesFor(...names) {
      const needed = new Set(names.flatMap((name) => filesOf(chunks.get(`${name}.js`), entry)));
      return [...needed].filter((chunk) => !(names.includes(CARRIER) && carried.includes(chunk))).map(pathOf);
    },
  };
}
