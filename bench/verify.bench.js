// `solassay verify` on OpenZeppelin's Certora specs, as they are and with planted faults.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CLI, measure } from "./measure.js";
import { FAULTS, withFault } from "./verify/faults.js";
import { RUNS, confOf, createProject, sourceIn } from "./verify/project.js";

const MUST_ALL_HOLD = ["ERC20", "Ownable", "AccessControl", "Pausable"];

/** Rows that are false as written, with no fault planted (model-labelled). */
const FALSE_AS_WRITTEN = new Set([
  // A push onto 2^256 - 1 items wraps the length.
  "EnumerableSet:consistencyKey:add(bytes32)",
  "EnumerableMap:consistencyKey:set(bytes32,bytes32)",
  // What they require of the starting state says nothing of a key that is absent, since `=>` skips its right side.
  ...["stateChange:remove(bytes32)", "remove", "removeEnumerability"].flatMap((row) => [
    `EnumerableSet:${row}`,
    `EnumerableMap:${row}`,
  ]),
  "EnumerableMap:liveness_1",
  // An invariant is checked on the methods of the underlying token too.
  ...["burn(address,uint256)", "transfer(address,uint256)", "transferFrom(address,address,uint256)"].map(
    (method) => `ERC20Wrapper:totalSupplyIsSmallerThanUnderlyingBalance:ERC20PermitHarness.${method}`,
  ),
  // It reverts on arrays of unequal lengths.
  "TimelockController:schedule:scheduleBatch(address[],uint256[],bytes[],bytes32,bytes32,uint256)",
]);

const holds = ({ status }) => status === "proved" || status === "bounded";
const isRefuted = ({ status }) => status === "refuted";
/** `rule` or `rule:method`. */
const labelOf = ({ subject }) => subject.replace(/^.*?\.spec:/, "");
const ruleOf = (label) => label.split(":")[0];
const quoted = (names) => names.map((name) => `\`${name}\``).join(", ");
const share = (count, all) => `${count} of ${all} (${Math.round((100 * count) / all)}%)`;
const noneOf = (name, found) => ({
  name,
  measured: quoted(found) || "none",
  target: "none",
  met: found.length === 0,
});

async function verify(folder, spec, flags = []) {
  const args = [CLI, "verify", confOf(spec), ...flags, "--format", "json"];
  const run = await measure(process.execPath, args, { cwd: folder, withChildren: true });
  const { proofs = [], checks } = JSON.parse(run.stdout || "{}");
  if (proofs.length === 0) throw new Error(`${spec} did not run: ${checks?.verify?.reason ?? run.stderr}`);
  return { ...run, proofs };
}

/** A rule holds if it does on every method. One that is vacuous for only some methods holds there too. */
function rulesIn(spec, proofs) {
  return [...new Set(proofs.map((proof) => ruleOf(labelOf(proof))))].map((name) => {
    const rows = proofs.filter((proof) => ruleOf(labelOf(proof)) === name);
    return {
      name: `${spec}:${name}`,
      holds: rows.some(holds) && rows.every((row) => holds(row) || row.status === "vacuous"),
      refuted: rows.filter(isRefuted).map((row) => `${spec}:${labelOf(row)}`),
      passed: rows.filter(holds).map((row) => `${spec}:${labelOf(row)}`),
      seconds: rows.reduce((total, { seconds = 0 }) => total + seconds, 0),
    };
  });
}

async function specRows(folder, specs) {
  const [rows, rules] = [[], []];
  let peak = 0;
  for (const spec of specs) {
    const { proofs, seconds, peakMegabytes } = await verify(folder, spec);
    const own = rulesIn(spec, proofs);
    const open = own.filter((rule) => !rule.holds).map(({ name }) => name.slice(spec.length + 1));
    rules.push(...own);
    peak = Math.max(peak, peakMegabytes);
    rows.push({
      name: spec,
      measured: `${own.length - open.length} of ${own.length} in ${seconds.toFixed(0)} s${open.length > 0 ? `; not ${quoted(open)}` : ""}`,
      ...(MUST_ALL_HOLD.includes(spec) && { target: "all", met: open.length === 0 }),
    });
  }
  const held = rules.filter((rule) => rule.holds).length;
  const median = rules.map(({ seconds }) => seconds).sort((a, b) => a - b)[rules.length >> 1];
  return [
    ...rows,
    {
      name: "Rules and invariants proved or bounded",
      measured: share(held, rules.length),
      target: "80%",
      met: held >= 0.8 * rules.length,
    },
    noneOf(
      "Refuted, and not known to be false",
      rules.flatMap(({ refuted }) => refuted).filter((row) => !FALSE_AS_WRITTEN.has(row)),
    ),
    noneOf(
      "Known to be false, and proved or bounded",
      rules.flatMap(({ passed }) => passed).filter((row) => FALSE_AS_WRITTEN.has(row)),
    ),
    {
      name: "Median time of a rule, over all its methods",
      measured: `${median.toFixed(2)} s`,
      target: "under 2 s",
      met: median < 2,
    },
    {
      name: "Peak memory, with workers and solvers",
      measured: `${peak.toFixed(0)} MB`,
      target: "under 2 GB",
      met: peak < 2048,
    },
  ];
}

/** For each rule that the fault breaks, its row. */
async function verdictsOn(folder, fault) {
  const file = sourceIn(folder, fault.file);
  const source = readFileSync(file, "utf8");
  const flags = fault.breaks.flatMap((label) => {
    const [rule, method] = label.split(":");
    return ["--rule", rule, ...(method ? ["--method", method] : [])];
  });
  writeFileSync(file, withFault(source, fault));
  const { proofs } = await verify(folder, fault.spec, flags);
  writeFileSync(file, source);
  return fault.breaks.map((label) => {
    const { status = "absent", reason } = proofs.find((proof) => labelOf(proof) === label) ?? {};
    return { label, status, reason };
  });
}

async function faultRows(folder, faults) {
  const [missed, passed] = [[], []];
  for (const fault of faults) {
    const verdicts = await verdictsOn(folder, fault);
    for (const { label, status, reason } of verdicts)
      console.error(
        `${fault.name}: ${label} is ${status}${status === "refuted" ? "" : ` (${reason ?? ""})`}`,
      );
    if (!verdicts.some(isRefuted)) missed.push(fault.name);
    passed.push(...verdicts.filter(holds).map(({ label }) => `${fault.name}: ${label}`));
  }
  const refuted = faults.length - missed.length;
  return [
    {
      name: "Planted faults refuted",
      measured: `${share(refuted, faults.length)}${missed.length > 0 ? `; not ${quoted(missed)}` : ""}`,
      target: "nine in ten",
      met: refuted >= 0.9 * faults.length,
    },
    noneOf("Broken rules reported proved or bounded", passed),
  ];
}

/** `filter` is `specs`, `faults`, a spec such as `ERC20`, its faults as `ERC20/`, or one as `ERC20/permit-replays`. */
export default async function benchmark(filter) {
  const specs = RUNS.map(({ spec }) => spec).filter((spec) => [undefined, "specs", spec].includes(filter));
  const faults = FAULTS.filter(({ name, spec }) => [undefined, "faults", `${spec}/`, name].includes(filter));
  if (specs.length + faults.length === 0) throw new Error(`No spec or fault is called ${filter}.`);
  const folder = mkdtempSync(join(tmpdir(), "solassay-verify-"));
  try {
    createProject(folder);
    return [
      ...(specs.length > 0 ? await specRows(folder, specs) : []),
      ...(faults.length > 0 ? await faultRows(folder, faults) : []),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
