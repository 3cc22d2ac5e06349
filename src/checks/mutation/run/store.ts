import { createHash } from "node:crypto";
import { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import * as z from "zod";
import { mutantStatus } from "../../../report/parts/mutation.js";
import { cacheFolder } from "../../../support/environment.js";
import { VERSION } from "../../../support/version.js";
import type { Mutant } from "../../../mutants/mutant.js";
import type { MutantVerdict } from "./judge.js";

const FORMAT = 1;
const entrySchema = z.object({
  id: z.string(),
  status: mutantStatus,
  killedBy: z.string().optional(),
  reason: z.string().optional(),
  isCompared: z.boolean().optional(),
});

/** The verdicts of earlier campaigns on the same code, tests, settings and tools. */
export interface Store {
  recall: (mutant: Mutant) => MutantVerdict | undefined;
  keep: (mutant: Mutant, verdict: MutantVerdict) => void;
}

function entryIn(line: string): z.infer<typeof entrySchema>[] {
  try {
    return [entrySchema.parse(JSON.parse(line))];
  } catch {
    // An interrupted run can leave half a line.
    return [];
  }
}

/** One line of JSON a verdict, written as it is reached. The last line about a mutant counts. */
export function openStore(contentKey: string, startsAfresh: boolean, warn: (message: string) => void): Store {
  const name = createHash("sha256").update(`${VERSION} ${contentKey}`).digest("hex");
  const file = cacheFolder("mutation", `v${FORMAT}-${name}.jsonl`);
  if (startsAfresh && existsSync(file)) rmSync(file);
  const entries = (existsSync(file) ? readFileSync(file, "utf8") : "").split("\n").flatMap(entryIn);
  const known = new Map(entries.map(({ id, ...verdict }) => [id, verdict]));
  let isWritable = true;
  return {
    recall: ({ id }) => (known.get(id)?.status === "not-run" ? undefined : known.get(id)),
    keep({ id }, verdict) {
      if (!isWritable) return;
      try {
        mkdirSync(dirname(file), { recursive: true });
        appendFileSync(file, `\n${JSON.stringify({ id, ...verdict })}`);
      } catch {
        isWritable = false;
        warn(`${file} cannot be written, so this run cannot be resumed`);
      }
    },
  };
}
