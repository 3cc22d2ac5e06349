import { mkdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const root = resolve(import.meta.dirname, "..");

/** Imports a TypeScript module of the project into a plain script. */
export async function fromSource(path) {
  const folder = join(root, "node_modules/.cache");
  const outfile = join(folder, `solassay-${process.pid}-${path.replaceAll(/\W/g, "-")}.mjs`);
  mkdirSync(folder, { recursive: true });
  await build({
    entryPoints: [join(root, path)],
    outfile,
    bundle: true,
    packages: "external",
    format: "esm",
    platform: "node",
  });
  try {
    return await import(pathToFileURL(outfile));
  } finally {
    rmSync(outfile);
  }
}
