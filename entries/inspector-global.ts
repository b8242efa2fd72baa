import type { Core } from "../packages/inspector/src/core.js";
import { closeInspector, type InspectorOptions, openInspectorOn } from "../packages/inspector/src/inspector.js";

const settings = document.currentScript?.dataset ?? {};
const fromScriptTag: InspectorOptions = {
  foreignClasses: settings.foreignClasses?.split(/[\s,]+/).filter(Boolean),
  limit: settings.limit === undefined ? undefined : Number(settings.limit),
  minimised: settings.minimised !== undefined && settings.minimised !== "false",
};

/** Gives `false` if the page has no fnbus yet. */
function install(): boolean {
  const fnbus = Object((window as { fnbus?: object }).fnbus);
  const core: Core | undefined = fnbus[Symbol.for("fnbus.internal")];
  if (!core) return false;
  // If this file is included twice, the first one's inspector serves both.
  fnbus.openInspector ??= (options?: InspectorOptions) => openInspectorOn(core, { ...fromScriptTag, ...options });
  fnbus.closeInspector ??= closeInspector;
  if (settings.open !== "false") fnbus.openInspector();
  return true;
}

function installOrFail(): void {
  if (install()) return;
  throw new Error(
    'fnbus: the inspector found no fnbus.global.js on this page. With a bundler, import "fnbus/inspector" instead.',
  );
}

if (document.readyState !== "loading") installOrFail();
else if (!install()) document.addEventListener("DOMContentLoaded", installOrFail, { once: true });
