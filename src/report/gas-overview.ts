import { listOf, plural } from "../support/text.js";
import { deploymentsThatMoved, memberName, type Pair } from "./gas-rows.js";
import { formatMove } from "./numbers.js";
import type { GasReport, Report, UnmeasuredFunction } from "./schema.js";

const NAMED_FUNCTIONS = 20;

const isCompared = ({ base, head }: Pair): boolean => base !== null && head !== null;

function movesSentence(gas: GasReport): string {
  const calls = (gas.calls ?? []).filter(isCompared);
  const tests = gas.tests.filter(({ unaffected }) => !unaffected);
  // The tests that ran say nothing of changed code that they did not run.
  if (calls.length === 0 && (gas.unmeasured?.length || tests.length < Math.min(1, gas.tests.length)))
    return "";
  const [noun, rows] =
    calls.length > 0
      ? ["called function", calls]
      : tests.length > 0
        ? ["test", tests]
        : ["function", gas.functions];
  const compared = rows.filter(isCompared);
  if (compared.length === 0)
    return tests.length < gas.tests.length ? "" : `No ${noun} has a gas figure on both sides to compare.`;
  const moved = compared.filter(({ base, head }) => base !== head).length;
  const all = plural(compared.length, noun);
  const caveat = gas.calls?.length === 0 ? ", which made no call that could be compared" : "";
  if (moved > 0) return `Gas moved in ${moved} of ${all}${caveat}.`;
  return deploymentsThatMoved(gas).length > 0 ? "" : `Gas is unchanged in ${all}.`;
}

function deploymentSentence(gas: GasReport): string {
  const [worst, ...others] = deploymentsThatMoved(gas);
  if (!worst) return "";
  const more = others.length > 0 ? `, and ${plural(others.length, "other deployment")} moved` : "";
  return `Deploying \`${memberName(worst.id)}\`: ${formatMove(worst.base, worst.head)}${more}.`;
}

function unmeasuredSentence(
  { unmeasured = [], calls = [] }: GasReport,
  reason: UnmeasuredFunction["reason"],
  lead: string,
): string {
  const nameOf = ({ id, name, file }: UnmeasuredFunction): string => {
    const hasNamesake = calls.some(
      (call) => memberName(call.id) === memberName(id) && !call.id.startsWith(`${file}:`),
    );
    return `\`${name}\`${hasNamesake ? ` of \`${file}\`` : ""}`;
  };
  const names = [...new Set(unmeasured.filter((each) => each.reason === reason).map(nameOf))];
  return names.length === 0 ? "" : `${lead} ${listOf(names, NAMED_FUNCTIONS, "disjunction")}.`;
}

function reachSentence({ tests }: GasReport): string {
  const count = tests.filter(({ unaffected }) => unaffected).length;
  if (count === 0) return "";
  const all = count === tests.length && count > 1 ? "All " : "";
  return `${all}${plural(count, "test")} ${count === 1 ? "was" : "were"} out of the change's reach, and not run.`;
}

/** What the gas check compared, and what it did not. */
export function gasSentences({ gas, checks, change }: Report): string[] {
  const check = checks.gas;
  if (check?.status === "skipped" && !check.incomplete) {
    const isObvious = check.reason === undefined || change?.solidityFilesChanged === 0;
    return [isObvious ? "Gas was not measured." : `Gas was not measured. ${check.reason ?? ""}`];
  }
  if (!gas?.compared || !check || check.status === "error") return [];
  return [
    check.incomplete ? "" : movesSentence(gas),
    deploymentSentence(gas),
    unmeasuredSentence(gas, "not-run", "No passing test ran"),
    unmeasuredSentence(gas, "not-compared", "No call could be compared for"),
    reachSentence(gas),
  ];
}
