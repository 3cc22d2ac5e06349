import type { Draft } from "../../findings/draft.js";
import { stringsOf, type Settings } from "../../../cvl/project/conf-file.js";
import { matchesRule, type Job } from "../../../cvl/project/job.js";
import { propertiesIn, specsOf } from "../project/properties.js";
import type { Suite } from "../../../cvl/project/suite.js";
import { code, draftOf, listed } from "./draft.js";

/** The key that changed, and what that does. */
type Weakening = [key: string, message: string];

/** The Prover's default for each bound, and what a lower one leaves out. */
const BOUNDS: Record<string, [number, string]> = {
  loop_iter: [1, "loops are followed for fewer iterations"],
  hashing_length_bound: [224, "less data is hashed"],
  summary_recursion_limit: [0, "recursion is followed less deeply"],
  contract_recursion_limit: [0, "recursion is followed less deeply"],
};

const isOn = (value: unknown): boolean =>
  value === true || (typeof value === "string" && /^true$/i.test(value));

function sanity(before: Settings, after: Settings): Weakening[] {
  // Left out, it is `none` up to Prover 7 and `basic` since.
  const level = ({ rule_sanity: value }: Settings): number =>
    value === undefined ? 1 : value === "advanced" ? 3 : value === "none" || value === false ? 0 : 2;
  if (level(after) >= level(before)) return [];
  const effects = [
    "is turned off, so a rule that checks nothing passes unnoticed",
    "is no longer set, which before Prover 8 turns it off",
    "goes down from `advanced`, so tautologies and redundant assumptions pass unnoticed",
  ];
  return [["rule_sanity", `\`rule_sanity\` ${effects[level(after)] ?? ""}.`]];
}

function optimism(before: Settings, after: Settings): Weakening[] {
  const effect = "so the Prover assumes what it used to check";
  const flags = Object.keys(after).filter(
    (key) => key.startsWith("optimistic_") && isOn(after[key]) && !isOn(before[key]),
  );
  const passed = ({ prover_args: values }: Settings): string[] =>
    stringsOf(values).flatMap((text) => text.match(/-optimistic\w+(?![\w]|[ =]+false)/g) ?? []);
  return [
    ...flags.map((key): Weakening => [key, `${code(key)} is turned on, ${effect}.`]),
    ...passed(after)
      .filter((flag) => !passed(before).includes(flag))
      .map((flag): Weakening => ["prover_args", `\`prover_args\` gains ${code(flag)}, ${effect}.`]),
  ];
}

function bounds(before: Settings, after: Settings): Weakening[] {
  return Object.entries(BOUNDS).flatMap(([key, [usual, effect]]): Weakening[] => {
    const [from, to] = [Number(before[key] ?? usual), Number(after[key] ?? usual)];
    return to < from ? [[key, `${code(key)} goes down from ${from} to ${to}, so ${effect}.`]] : [];
  });
}

function methods(before: Settings, after: Settings): Weakening[] {
  const missingFrom = (values: unknown, others: unknown): string[] =>
    stringsOf(values)
      .filter((value) => !stringsOf(others).includes(value))
      .map(code);
  const effect = "parametric rules and invariants are checked on fewer functions";
  const narrowed = ["method", "parametric_contracts"].flatMap((key): Weakening[] => {
    const [kept, dropped] = [stringsOf(after[key]).map(code), missingFrom(before[key], after[key])];
    const isNarrower = kept.length > 0 && kept.length < (stringsOf(before[key]).length || Infinity);
    const change = dropped.length > 0 ? `no longer has ${listed(dropped)}` : `keeps only ${listed(kept)}`;
    return isNarrower ? [[key, `${code(key)} ${change}, so ${effect}.`]] : [];
  });
  const excluded = missingFrom(after.exclude_method, before.exclude_method);
  return excluded.length > 0
    ? [...narrowed, ["exclude_method", `\`exclude_method\` gains ${listed(excluded)}, so ${effect}.`]]
    : narrowed;
}

function selects({ settings }: Job, name: string): boolean {
  const matches = (key: string): boolean =>
    stringsOf(settings[key]).some((pattern) => matchesRule(pattern, name));
  return (stringsOf(settings.rule).length === 0 || matches("rule")) && !matches("exclude_rule");
}

/** The rules that a conf ran, that still exist, and that no conf for the same contract and spec runs now. */
function unrun(suite: Suite, before: Job, now: Job): string[] {
  const specs = specsOf(suite, now);
  const patterns = [...stringsOf(before.settings.rule), ...stringsOf(now.settings.exclude_rule)];
  const names = specs?.flatMap(propertiesIn).map(({ node }) => node.name) ?? patterns;
  const target = ({ verified }: Job): string =>
    verified.map(({ contract = "", path }) => `${contract}:${path}`).join();
  const peers = suite.jobs.filter(
    (job) => job === now || (now.verified.length > 0 && target(job) === target(now)),
  );
  return [...new Set(names)].filter(
    (name) => selects(before, name) && !peers.some((job) => selects(job, name)),
  );
}

function report(job: Job, [key, message]: Weakening): Draft {
  const { conf: file } = job;
  return draftOf("certora-conf", {
    file,
    at: file.spanOf(key),
    message,
    severity: "medium",
    subject: message.replace(/\s/g, ""),
  });
}

/** How the change makes a conf prove less. `suite` is the head's. */
export function confWeakening(suite: Suite, before: Job, after: Job): Draft[] {
  if ([...before.chain, ...after.chain].some(({ problem }) => problem) || after.missingBase) return [];
  const weakenings = [sanity, optimism, bounds, methods].flatMap((compare) =>
    compare(before.settings, after.settings),
  );
  const dropped = unrun(suite, before, after);
  if (dropped.length > 0) {
    const isExcluded = stringsOf(after.settings.exclude_rule).some((pattern) =>
      dropped.some((name) => matchesRule(pattern, name)),
    );
    const key = isExcluded ? "exclude_rule" : "rule";
    weakenings.push([
      key,
      `${code(key)} now leaves out ${listed(dropped.map(code))}, which this conf used to verify.`,
    ]);
  }
  // What comes from a base is reported in the base.
  const wasEdited = ([key]: Weakening): boolean =>
    ["override_base_config", key].some(
      (each) => JSON.stringify(before.conf.settings[each]) !== JSON.stringify(after.conf.settings[each]),
    );
  return weakenings
    .filter((each) => wasEdited(each) || /rule$/.test(each[0]))
    .map((weakening) => report(after, weakening));
}

/** A deleted conf whose spec is still there, with rules that nothing else runs. */
export function confDeleted(suite: Suite, before: Job): Draft[] {
  const dropped = specsOf(suite, before) ? unrun(suite, before, before) : [];
  if (dropped.length === 0) return [];
  return [
    report(before, ["verify", `This conf is deleted, and no other verifies ${listed(dropped.map(code))}.`]),
  ];
}
