import { SENDER, TARGET, VALUE } from "../../../symbolic/deployment.js";
import { UNKNOWN_ENVIRONMENT } from "../../../symbolic/evm/world.js";
import { slice } from "../../../symbolic/terms/slice.js";
import { subterms } from "../../../symbolic/terms/term.js";
import { at, type Term } from "../../../symbolic/terms/shape.js";
import type { Case } from "../compare/case.js";
import { sameCall, sameLog } from "../compare/differences.js";
import { USUAL_SENDER, symbolsIn } from "../compare/example.js";
import type { Liberties } from "../compare/pairs.js";
import { onBothSides, type SideName, type Sides, type Witness } from "../job.js";
import { describeCall, describeEntry, describeLog, describeResult, describeRevert } from "./effects.js";
import { Vocabulary, hexOfData, numeral, shortHex } from "./vocabulary.js";

const MOST_FACTS_IN_SUMMARY = 4;
const SIDES = ["before", "after"] as const;

/** What a slot starts with, for each variable in it that is not zero, or is `decisive` all the same. */
export function startingValues(
  vocabulary: Vocabulary,
  side: SideName,
  slot: Term,
  decisive = new Set<Term>(),
): string[] {
  const word = vocabulary.shared.storage(side, false).initial(slot);
  const fields = vocabulary.fieldsAt(side, "storage", slot);
  return (fields.length > 0 ? fields : [{ slot, low: 0, width: 256 }]).flatMap((part) => {
    const held = slice(word, part.low, part.width);
    const value = vocabulary.model.valueOf(held);
    const { name, write } = vocabulary.place(side, "storage", { ...part, slot });
    return value === 0n && !decisive.has(held) ? [] : [`${name} = ${write(value)}`];
  });
}

function surroundings(vocabulary: Vocabulary, { conditions, model }: Case): string[] {
  const environment = new Set<unknown>(Object.values(UNKNOWN_ENVIRONMENT)).add(VALUE);
  return symbolsIn([...conditions, VALUE]).flatMap((term) => {
    const value = model.valueOf(term);
    const [argument] = term.args;
    if (value === 0n) return [];
    if (environment.has(term))
      return [`${term.name} = ${term.width === 160 ? vocabulary.address(value) : numeral(value)}`];
    if (term.name === "ecrecover") return [`ecrecover(…) = ${vocabulary.address(value)}`];
    if (!argument) return [];
    if (term.name === "balance")
      return [`${vocabulary.address(model.valueOf(argument))}.balance = ${numeral(value)}`];
    const { name } = vocabulary.place("after", "transient", { slot: argument, low: 0, width: 256 });
    return term.name === "transient" ? [`${name} = ${numeral(value)}`] : [];
  });
}

function answers(vocabulary: Vocabulary, { endings, model }: Case): string[] {
  const side =
    endings.before.state.outgoing.length > endings.after.state.outgoing.length ? "before" : "after";
  return endings[side].state.outgoing.flatMap((call) => {
    const hex = hexOfData(model, call.answer.data);
    const said = hex.length === 64 ? numeral(BigInt(`0x${hex}`)) : shortHex(hex);
    const what = describeCall(vocabulary, side, call).slice(1, -1);
    if (!call.answer.success) return [`${what} reverts`];
    if (!call.runsCode)
      return call.data.length > 0 ? [`${vocabulary.address(model.valueOf(call.to))} has no code`] : [];
    return call.data.length === 0 && hex === "" ? [] : [`${what} returns ${hex === "" ? "nothing" : said}`];
  });
}

/** The values that steer only the new code, unless that is just because the old has reverted by then. */
function newlyDecisive({ endings: { before, after } }: Case): Set<Term> {
  if (before.kind === "revert") return new Set();
  const old = new Set(subterms(before.state.path.conditions));
  return new Set(subterms(after.state.path.conditions).filter((term) => !old.has(term)));
}

function startingState(vocabulary: Vocabulary, found: Case): string[] {
  const { shared, model } = found;
  const caller = model.valueOf(SENDER);
  const sender =
    caller === USUAL_SENDER
      ? []
      : [
          `msg.sender = ${caller === 0n || caller === TARGET ? vocabulary.address(caller) : `0x${caller.toString(16)}`}`,
        ];
  const decisive = newlyDecisive(found);
  const stored = SIDES.flatMap((side) =>
    [...shared.touched[side]].flatMap((slot) => startingValues(vocabulary, side, slot, decisive)),
  );
  const immutables = SIDES.flatMap((side) =>
    shared.versions[side].immutables.flatMap((each) => {
      const value = model.valueOf(shared.immutable(side, each));
      return value === 0n ? [] : [`${each.name} = ${vocabulary.value(each.type, value)}`];
    }),
  );
  return [
    ...new Set([
      ...sender,
      ...stored,
      ...immutables,
      ...surroundings(vocabulary, found),
      ...answers(vocabulary, found),
    ]),
  ];
}

const contrast = (verb: string, said: Sides<string>): string =>
  `${verb} ${said.before} before and ${said.after} after`;

/** Tells the first place at which two lists part. */
function listContrast<T>(
  verb: string,
  lists: Sides<readonly T[]>,
  isSame: (a: T, b: T) => boolean,
  say: (side: SideName, item: T) => string,
): string {
  const { before, after } = lists;
  let index = 0;
  while (index < before.length && index < after.length && isSame(at(before, index), at(after, index)))
    index++;
  const said = onBothSides((side) =>
    index < lists[side].length ? say(side, at(lists[side], index)) : index > 0 ? "nothing more" : "nothing",
  );
  return contrast(index === 0 ? verb : `${verb}, after ${index === 1 ? "one" : index} alike,`, said);
}

function describeDifference(vocabulary: Vocabulary, { difference, endings, model }: Case): string {
  switch (difference.kind) {
    case "outcome":
      return contrast(
        "",
        onBothSides((side) => {
          const { kind, data } = endings[side];
          const said = (kind === "revert" ? describeRevert : describeResult)(vocabulary, side, data);
          if (kind === "revert") return said === "no data" ? "reverts" : `reverts with ${said}`;
          return said === "nothing" ? "succeeds" : `returns ${said}`;
        }),
      ).trim();
    case "stored": {
      const { space, parts, values, call } = difference;
      const { name, write } = vocabulary.place("after", space, parts.after);
      const said = onBothSides((side) => `\`${write(model.valueOf(values[side]))}\``);
      if (call === undefined) return contrast(`leaves \`${name}\` at`, said);
      const callee = describeCall(vocabulary, "after", at(endings.after.state.outgoing, call));
      return contrast(`calls ${callee} while \`${name}\` is`, said);
    }
    case "logged":
      return listContrast(
        "emits",
        onBothSides((side) => endings[side].state.logs),
        (a, b) => model.satisfies([sameLog(a, b)]),
        (side, log) => describeLog(vocabulary, side, log),
      );
    case "called":
      return listContrast(
        "calls",
        onBothSides((side) => endings[side].state.outgoing),
        (a, b) => model.satisfies([sameCall(a, b)]),
        (side, call) => describeCall(vocabulary, side, call),
      );
    default:
      return contrast(
        "returns",
        onBothSides((side) => describeResult(vocabulary, side, endings[side].data)),
      );
  }
}

export function describeCase(found: Case): Omit<Witness, "scenarios"> {
  const vocabulary = new Vocabulary(found.shared, found.input, found.model);
  const [state, call] = [startingState(vocabulary, found), describeEntry(vocabulary)];
  const shown = state.slice(0, MOST_FACTS_IN_SUMMARY).map((fact) => `\`${fact}\``);
  if (state.length > shown.length) shown.push(`${state.length - shown.length} more`);
  const given = shown.length === 0 ? "" : `With ${new Intl.ListFormat("en-GB").format(shown)}, `;
  return { summary: `${given}\`${call}\` ${describeDifference(vocabulary, found)}.`, call, state };
}

/** For a difference that only the liberties allow. */
export function reentryReason({ shared, input, model, conditions }: Case, { reentry }: Liberties): string {
  const vocabulary = new Vocabulary(shared, input, model);
  const changed = symbolsIn(conditions).filter(({ name }) => name.startsWith("after call"));
  if (!reentry || changed.length === 0)
    return "it differs if assembly has left in storage a value that its type does not allow";
  const names = changed.flatMap(({ name, args: [slot] }) =>
    slot && name.endsWith("storage") ? vocabulary.fieldsAt("after", "storage", slot).slice(0, 1) : [],
  );
  const variables = [
    ...new Set(names.map(({ steps: [first] }) => (first?.kind === "member" ? `\`${first.name}\`` : ""))),
  ];
  return `it differs if a callee calls back and changes ${variables.length === 1 ? variables.join() : "the contract's state"}`;
}
