import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** A script or a stylesheet of this folder, with all that it imports. */
export async function bundle(file: string): Promise<string> {
  const entryPoints = [fileURLToPath(new URL(file, import.meta.url))];
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, target: "es2022", write: false });
  return outputFiles[0]?.text ?? "";
}
