import { Interface } from "ethers/abi";
import { Notation, shortHex } from "../../../report/notation.js";
import { noteHashes } from "../../../slots/names.js";
import { numeral } from "../../../support/values.js";
import { SENDER, TARGET, VALUE } from "../../../symbolic/deployment.js";
import { creates } from "../../../symbolic/evm/outside.js";
import { UNKNOWN_ENVIRONMENT } from "../../../symbolic/evm/world.js";
import { slice } from "../../../symbolic/terms/slice.js";
import { subterms } from "../../../symbolic/terms/term.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import type { Case } from "../compare/case.js";
import { USUAL_SENDER, symbolsIn } from "../compare/example.js";
import { OWN_ADDRESS, type Liberties } from "../compare/liberties.js";
import type { Finished } from "../compare/pairs.js";
import { onBothSides, type SideName, type Sides, type Witness } from "../job.js";
import { callerFacts } from "./caller.js";
import { apart } from "./contrast.js";
import { describeDifference } from "./difference.js";
import { describeCall, describeEntry, describeRevert } from "./effects.js";
import { Vocabulary, hexOfData } from "./vocabulary.js";

const SIDES = ["before", "after"] as const;

/** What a slot starts with, for each variable in it that is not zero, or is `decisive` all the same. */
export function startingValues(
  vocabulary: Vocabulary,
  side: SideName,
  slot: Term,
  decisive = new Set<Term>(),
): string[] {
  const word = vocabulary.shared.storage(side, false).initial(slot);
  const fields = vocabulary.slots(side).fieldsAt(slot);
  const isDerived = fields.length > 0 && fields.every((field) => vocabulary.shared.isDerived(side, field));
  if (isDerived && vocabulary.shared.versions.after.creation?.inputs.length) return [];
  return vocabulary
    .slots(side)
    .partsOf(slot)
    .flatMap(({ name, write, low, width }) => {
      const held = slice(word, low, width);
      const value = vocabulary.model.valueOf(held);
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
    const { name } = vocabulary.slots("after", "transient").nameOf({ slot: argument, low: 0, width: 256 });
    return term.name === "transient" ? [`${name} = ${numeral(value)}`] : [];
  });
}

function answers(vocabulary: Vocabulary, { endings, model }: Case): string[] {
  const side =
    endings.before.state.outgoing.length > endings.after.state.outgoing.length ? "before" : "after";
  return endings[side].state.outgoing.flatMap((call) => {
    const hex = hexOfData(model, call.answer.data);
    const said = hex.length === 64 ? vocabulary.untyped(BigInt(`0x${hex}`)) : shortHex(hex);
    const what = describeCall(vocabulary, side, call).slice(1, -1);
    if (!call.answer.success) return [`${what} reverts`];
    if (creates(call)) return [];
    if (!call.runsCode)
      return call.data.length > 0 ? [`${vocabulary.address(model.valueOf(call.to))}.code.length = 0`] : [];
    return call.data.length === 0 && hex === "" ? [] : [`${what} returns ${hex === "" ? "nothing" : said}`];
  });
}

/** The values that steer only the new code, unless that is just because the old has reverted by then. */
function newlyDecisive({ endings: { before, after } }: Case): Set<Term> {
  if (before.kind === "revert") return new Set();
  const old = new Set(subterms(before.state.path.conditions));
  return new Set(subterms(after.state.path.conditions).filter((term) => !old.has(term)));
}

/** Those that the function reads, and that can have another value. Where the constructors set them differently, the arguments say more. */
function immutableValues(vocabulary: Vocabulary): string[] {
  const { shared, model } = vocabulary;
  const held = SIDES.flatMap((side) => {
    const { immutables, facts } = shared.versions[side];
    return immutables
      .filter(({ name }) => facts.variablesUsed.includes(name))
      .map((each) => ({ ...each, term: shared.immutable(side, each) }))
      .filter(({ term }) => symbolsIn([term]).length > 0)
      .map((each) => ({ ...each, value: model.valueOf(each.term) }));
  });
  const isOnBothSides = (name: string, value: bigint): boolean =>
    held.filter((each) => each.name === name && each.value === value).length === SIDES.length;
  return held
    .filter(({ name, value }) => value !== 0n && (!shared.deployed || isOnBothSides(name, value)))
    .map(({ name, type, value }) => `${name} = ${vocabulary.word(type, value)}`);
}

function startingState(vocabulary: Vocabulary, found: Case): string[] {
  const { shared, model } = found;
  const caller = model.valueOf(SENDER);
  const sender =
    caller === USUAL_SENDER
      ? []
      : [`msg.sender = ${caller === TARGET ? vocabulary.address(caller) : new Notation().address(caller)}`];
  const decisive = newlyDecisive(found);
  const stored = SIDES.flatMap((side) =>
    [...shared.touched[side]].flatMap((slot) => startingValues(vocabulary, side, slot, decisive)),
  );
  const immutables = shared.isDeploying ? [] : immutableValues(vocabulary);
  const deployment = shared.deployed?.paths.find(({ condition }) => model.satisfies([condition]));
  const constructed = deployment?.arguments.after.length
    ? [
        vocabulary.call(
          "constructor",
          new Interface(shared.versions.after.abi).deploy.inputs,
          model.hexOf(deployment.arguments.after),
        ),
      ]
    : [];
  const { suffix, calldata } = found.input;
  const appended = suffix ? [`calldata ends in ${shortHex(model.hexOf(calldata.after.slice(-suffix)))}`] : [];
  return [
    ...new Set([
      ...callerFacts(vocabulary, found),
      ...appended,
      ...constructed,
      ...sender,
      ...stored,
      ...surroundings(vocabulary, found),
      ...answers(vocabulary, found),
      ...immutables,
    ]),
  ];
}

export function describeCase(found: Case): Omit<Witness, "scenarios"> {
  noteHashes(found.model, found.conditions);
  const vocabulary = new Vocabulary(found.shared, found.input, found.model);
  const [state, call] = [startingState(vocabulary, found), describeEntry(vocabulary)];
  const { before, after } = found.shared.versions;
  const novelty = before.isAbsent ? " is new: it" : after.isAbsent ? " is gone: it" : "";
  return { summary: `\`${call}\`${novelty} ${describeDifference(vocabulary, found)}.`, call, state };
}

export function revertNote(vocabulary: Vocabulary, endings: Sides<Finished>): string {
  const said = apart(
    onBothSides((side) => ({
      text: describeRevert(vocabulary, side, endings[side].data),
      hex: hexOfData(vocabulary.model, endings[side].data),
    })),
  );
  return `Revert data differs: ${said.before} before, ${said.after} after.`;
}

/** For a difference that only the liberties allow. */
export function libertyReason(
  { shared, input, model, conditions }: Case,
  { reentry, rawSlots }: Liberties,
): string {
  const vocabulary = new Vocabulary(shared, input, model);
  const changed = symbolsIn(conditions).filter(({ name }) => name.startsWith("after call"));
  if (!reentry || changed.length === 0) {
    return rawSlots && !subterms(conditions).includes(OWN_ADDRESS)
      ? "it differs if assembly has left in storage a value that its type does not allow"
      : "it differs for some addresses that the contract may have";
  }
  const names = changed.flatMap(({ name, args: [slot] }) =>
    slot && name.endsWith("storage") ? vocabulary.slots("after").fieldsAt(slot).slice(0, 1) : [],
  );
  const variables = [
    ...new Set(names.map(({ steps: [first] }) => (first?.kind === "member" ? `\`${first.name}\`` : ""))),
  ];
  return `it differs if a callee calls back and changes ${variables.length === 1 ? variables.join() : "the contract's state"}`;
}
