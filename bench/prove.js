// What the benchmarks of `solassay prove` share.
import { CLI, measure } from "./measure.js";

const STATUSES = ["proved", "bounded", "refuted", "vacuous", "unknown"];

/** `name` is `Contract:function`. */
export async function prove(root, args) {
  const result = await measure(process.execPath, [CLI, "prove", "--format", "json", ...args], { cwd: root });
  if (result.code === 2) throw new Error(`prove failed: ${result.stderr}${result.stdout.slice(0, 2000)}`);
  return JSON.parse(result.stdout).proofs.map((proof) => ({
    ...proof,
    name: /[\w$]+:[\w$]+(?=\()/.exec(proof.subject)[0],
  }));
}

function countBy(items, keyOf) {
  const counts = new Map();
  for (const item of items) counts.set(keyOf(item), (counts.get(keyOf(item)) ?? 0) + 1);
  return counts;
}

export function tally(proofs) {
  const counts = countBy(proofs, ({ status }) => status);
  const parts = STATUSES.filter((status) => counts.has(status)).map(
    (status) => `${counts.get(status)} ${status}`,
  );
  return `${proofs.length}: ${parts.join(", ")}`;
}

/** The counts, then what was refuted and why the rest is unknown. */
export function countRows(title, proofs) {
  const having = (status) => proofs.filter((proof) => proof.status === status);
  const reasons = [...countBy(having("unknown"), ({ reason }) => reason)].sort((a, b) => b[1] - a[1]);
  return [
    { name: title, measured: tally(proofs) },
    ...having("refuted").map(({ name }) => ({
      name: `… refuted, and replayed on Forge`,
      measured: `\`${name}\``,
    })),
    ...reasons.map(([reason, count]) => ({
      name: `… unknown: ${reason.replaceAll("|", "/")}`,
      measured: String(count),
    })),
  ];
}
