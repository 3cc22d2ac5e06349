// Hunts for false proofs in random programs. `SOLASSAY_SEED` and `SOLASSAY_PROGRAMS` choose others, and how many.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { PROFILES, plantedProject } from "./planted/project.js";
import { scratchFolder } from "./projects.js";
import { prove, tally } from "./prove.js";

const SEED = Number(process.env.SOLASSAY_SEED ?? 2);
const PROGRAMS = Number(process.env.SOLASSAY_PROGRAMS ?? 100);

export default async function run() {
  const root = scratchFolder();
  for (const [path, text] of Object.entries(await plantedProject(SEED, PROGRAMS))) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  const rows = [];
  for (const profile of Object.keys(PROFILES)) {
    const proofs = await prove(root, ["--profile", profile, "--test-timeout", "10", "--timeout", "3600"]);
    // Where Forge fails an input that the model passes, only that check stood between it and a false proof.
    const wrong = proofs.filter(
      ({ status, reason = "" }) =>
        !["refuted", "unknown"].includes(status) || reason.startsWith("Forge fails"),
    );
    rows.push({
      name: `Tests of ${PROGRAMS} programs from seed ${SEED}, profile \`${profile}\``,
      measured: [tally(proofs), ...wrong.map(({ name }) => `wrong: \`${name}\``)].join("; "),
      target: "none proved",
      met: wrong.length === 0 && proofs.length === 2 * PROGRAMS,
    });
  }
  return rows;
}
