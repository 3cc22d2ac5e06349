import { createHash } from "node:crypto";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { variable } from "../../support/environment.js";
import { isInert } from "./relevance.js";

const ENVIRONMENT_READ = /\benv[A-Z]\w*\s*\(\s*["'](\w+)["']|\$\{(\w+)\}/g;

/**
 * A hash of all in a scratch copy that can move a figure: its files, and the variables that its sources
 * and settings name. It is the same for a head today and for that commit as a base tomorrow.
 */
export function contentKey(folder: string): string {
  const hash = createHash("sha256");
  const variables = new Set<string>();

  function visit(path: string): void {
    const entries = readdirSync(join(folder, path), { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const child = path + entry.name;
      if (child === ".git") continue;
      if (entry.isDirectory()) visit(`${child}/`);
      else if (isInert(child)) continue;
      else if (!entry.isFile()) hash.update(`${child}\0link\0`);
      else {
        const content = readFileSync(join(folder, child));
        hash.update(`${child}\0${content.length}\0`).update(content);
        if (!/\.(sol|toml)$/.test(child)) continue;
        for (const [, read, expanded] of content.toString().matchAll(ENVIRONMENT_READ)) {
          variables.add(read ?? expanded ?? "");
        }
      }
    }
  }
  visit("");
  return hash
    .update(JSON.stringify([...variables].sort().map((name) => [name, variable(name)])))
    .digest("hex");
}
