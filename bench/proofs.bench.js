// `solassay prove` on Solmate's own tests, and on faults that Forge's fuzzer misses.
import { join } from "node:path";
import { fromSource } from "../scripts/source.js";
import { edit, scratchFolder, solmate } from "./projects.js";
import { countRows, prove, tally } from "./prove.js";
import { FAULTS } from "./solmate-faults.js";

const CORE = /^(ERC20|ERC721|ERC6909|Auth|Owned|RolesAuthority|MultiRolesAuthority|SafeCastLib)Test:/;
const DECIDED = ["proved", "bounded", "refuted"];

const alternatives = (part) => [...new Set(FAULTS.map(({ test }) => test.split(":")[part]))].join("|");
const FILTERS = {
  "match-contract": `^(${alternatives(0)})$`,
  "match-test": `^(${alternatives(1)})\\(.|^invariant(BalanceSum|Total)`,
};

/** The tests that pass under `forge test` at its default settings. */
async function passingOnForge(root) {
  const { findForge } = await fromSource("src/forge/toolchain.ts");
  const { ForgeProject } = await fromSource("src/forge/project.ts");
  const progress = () => undefined;
  const workFolder = join(scratchFolder(), "work");
  const forge = new ForgeProject({
    root,
    workFolder,
    forge: await findForge(progress),
    timeoutSeconds: 900,
    progress,
  });
  if (!(await forge.build()).ok) throw new Error("Solmate does not build with the faults planted.");
  const results = await forge.test({ filters: FILTERS });
  return (name) =>
    results.some(
      ({ id, kind, outcome }) => id.includes(`:${name}(`) && kind !== "unit" && outcome === "passed",
    );
}

async function faultRows(clean) {
  const root = solmate();
  for (const { file, from, to } of FAULTS) edit(root, file, from, to);
  const planted = await prove(
    root,
    Object.entries(FILTERS).map(([flag, value]) => `--${flag}=${value}`),
  );
  const passes = await passingOnForge(root);
  const statusIn = (proofs, test) => proofs.find(({ name }) => name === test)?.status;
  const missed = FAULTS.filter(({ test }) => passes(test) && statusIn(clean, test) !== "refuted");
  const escaped = missed.filter(({ test }) => statusIn(planted, test) !== "refuted");
  const refuted = missed.length - escaped.length;
  return [
    {
      name: "Planted faults that Forge's fuzzer misses",
      measured: `${missed.length} of ${FAULTS.length}`,
      target: "at least 10",
      met: missed.length >= 10,
    },
    {
      name: "Of those, refuted",
      measured: `${refuted} of ${missed.length}`,
      target: "at least 9 in 10",
      met: refuted >= 9 && refuted >= 0.9 * missed.length,
    },
    ...escaped.map(({ test }) => ({
      name: "… not refuted",
      measured: `\`${test}\`: ${statusIn(planted, test)}`,
    })),
  ];
}

export default async function run() {
  const proofs = await prove(solmate(), ["--test-timeout", "20"]);
  const tests = proofs.filter(({ kind }) => kind === "test");
  const core = tests.filter(({ name }) => CORE.test(name));
  const share = core.filter(({ status }) => DECIDED.includes(status)).length / core.length;
  const times = core.map(({ seconds = Infinity }) => seconds).sort((a, b) => a - b);
  const median = times[Math.floor(times.length / 2)];
  return [
    {
      name: "Solmate's ERC20, ERC721, ERC6909, auth and SafeCastLib fuzz tests",
      measured: `${(100 * share).toFixed(0)}% decided (${tally(core)})`,
      target: "at least 80%",
      met: share >= 0.8,
    },
    {
      name: "Median time to explore one of them",
      measured: `${median.toFixed(2)} s`,
      target: "under 3 s",
      met: median < 3,
    },
    ...countRows("All of Solmate's fuzz tests, 20 s each", tests),
    ...countRows(
      "Solmate's invariants",
      proofs.filter(({ kind }) => kind === "invariant"),
    ),
    ...(await faultRows(proofs)),
  ];
}
