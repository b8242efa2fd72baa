import { build } from "esbuild";

const FULL_ENTRY = /(^|[\\/])entries[\\/]global\.ts$/;
const KIT_FILE = /[\\/]packages[\\/](behaviours|interfaces)[\\/]/;

const MODULES = {
  public: { file: "packages/core/src/index.ts", onPage: "window.fnbus" },
  internal: { file: "packages/core/src/internal.ts", onPage: 'window.fnbus[Symbol.for("fnbus.internal")]' },
};

/**
 * An esbuild plugin. In fnbus.global.js, the kit takes the core from the page's global instead of from its own file.
 * So when fnbus.core.global.js came first, the kit joins that core, and the page still has one bus.
 */
export const sharedCore = {
  name: "shared-core",
  setup({ initialOptions: { entryPoints = [], absWorkingDir }, onResolve, onLoad }) {
    if (!Object.values(entryPoints).some((entry) => FULL_ENTRY.test(entry))) return;

    onResolve({ filter: /^fnbus$|\/core\/src\/internal\.js$/ }, ({ path, importer }) =>
      KIT_FILE.test(importer) ? { path: path === "fnbus" ? "public" : "internal", namespace: "page" } : undefined,
    );
    onLoad({ filter: /^/, namespace: "page" }, async ({ path }) => {
      const { file, onPage } = MODULES[path];
      const options = { absWorkingDir, entryPoints: [file], format: "esm", metafile: true, write: false };
      const [{ exports }] = Object.values((await build(options)).metafile.outputs);
      // Marked pure, so that those which the kit does not use are dropped.
      const lines = exports.map((name) => `export const ${name} = /* @__PURE__ */ take("${name}");`);
      return { contents: [`const take = (name) => ${onPage}[name];`, ...lines].join("\n") };
    });
  },
};
