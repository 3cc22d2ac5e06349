import { scanSpecs } from "../../../src/checks/specs/check.js";
import { loadConfig } from "../../../src/config/load.js";
import type { Finding } from "../../../src/report/schema.js";
import { review } from "../../../src/review/review.js";
import { createRepository, temporaryFolder, type Files } from "../../support/repository.js";

export const SPEC = "certora/Vault.spec";

const filesOf = (files: Files | string): Files => (typeof files === "string" ? { [SPEC]: files } : files);

export async function scanned(files: Files | string, { toml = "", fix = false } = {}) {
  const repository = temporaryFolder(filesOf(files));
  const config = loadConfig({ name: "solassay.toml", bytes: Buffer.from(toml) });
  const result = await scanSpecs({ repository, project: "", paths: [], config, fix, progress: () => {} });
  return { ...result, findings: result.findings ?? [], repository };
}

export async function reviewed(before: Files | string, after: Files | string, overrides = {}) {
  const repository = createRepository(filesOf(before));
  repository.write(filesOf(after));
  const request = { directory: repository.root, base: "main", progress: () => {} };
  return (await review({ ...request, overrides: { checks: "specs", ...overrides } })).report;
}

export function placesOf(findings: Finding[]) {
  return findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`).sort();
}

/** A line that ends in `//! tautology` expects `cvl-tautology`. */
export function markedIn(files: Files | string) {
  return Object.entries(filesOf(files))
    .flatMap(([file, text]) =>
      String(text)
        .split("\n")
        .flatMap((line, index) => {
          const rules = /\/\/! (.*)$/.exec(line)?.[1].split(" ") ?? [];
          return rules.map(
            (rule) => `${file}:${index + 1} ${rule === "conf" ? "certora-conf" : `cvl-${rule}`}`,
          );
        }),
    )
    .sort();
}

/** Scans, and expects the marked findings and no others, with nothing left unchecked. */
export async function expectMarked(files: Files | string) {
  const result = await scanned(files);
  expect(result.state).toBeUndefined();
  expect(placesOf(result.findings)).toEqual(markedIn(files));
  return result.findings;
}
