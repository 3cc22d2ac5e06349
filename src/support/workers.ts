import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { variable } from "./environment.js";

/** The bundled form of `<name>.worker.ts`. Code that runs from source, as tests do, uses the built bundle's. */
export function workerFile(name: string): string {
  const here = dirname(fileURLToPath(import.meta.url));
  const file = `${name}.worker.js`;
  const bundled = [here, dirname(here)].map((folder) => join(folder, file)).find((path) => existsSync(path));
  return bundled ?? resolve(variable("SOLASSAY_DIST") ?? join(here, "../../dist"), file);
}
