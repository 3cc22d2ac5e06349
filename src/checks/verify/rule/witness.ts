// A violation as one concrete run: small values, addresses with names, and the calls that it makes.
import { brokenDigests } from "../../../cvl/meaning/digests.js";
import { ACTORS } from "../../../support/values.js";
import { isStream } from "../../../symbolic/evm/data.js";
import { GAS_LEFT } from "../../../symbolic/evm/gas.js";
import { ADDRESS_BITS } from "../../../symbolic/evm/world.js";
import { shrinkModel } from "../../../symbolic/solver/shrink.js";
import type { Model } from "../../../symbolic/terms/model.js";
import { at, type Term, type TermOf } from "../../../symbolic/terms/shape.js";
import { isFlag, subterms } from "../../../symbolic/terms/term.js";
import type { CallEnding, CallRecord, Execution } from "../chain/execution.js";
import type { Violation } from "./decide.js";

export type Unknown = TermOf<"symbol">;

export interface Witness extends Violation {
  /** How many events come before the assertion. */
  position: number;
  calls: { record: CallRecord; ending: CallEnding }[];
  /** What took part that is not the contracts' own code, so that Forge cannot replay it. */
  restsOn: string[];
}

const MOST_PARTS_TO_SHRINK = 6000;

/** Unknowns that Forge cannot be told the value of, by the start of their names. */
const BEYOND_FORGE = [
  ["ecrecover", "a signature that recovers to the address shown"],
  ["codehash", "the hash of unknown code"],
  ["blockhash", "a block's hash"],
  ["blobhash", "a blob's hash"],
  [GAS_LEFT, "the gas that is left"],
] as const;

export const unknownsIn = (terms: readonly Term[]): Unknown[] =>
  subterms(terms).filter((term): term is Unknown => term.kind === "symbol");

/** Those that decide how a call went and what it answered. */
export function unknownsOf({ condition, output }: CallEnding): Unknown[] {
  const answered = isStream(output)
    ? []
    : output.flatMap((byte) => (typeof byte === "number" ? [] : byte.word));
  return unknownsIn([condition, ...answered]);
}

/** The unknowns that give terms their values: none from the side of a choice that is not taken. */
export function decidingUnknowns(model: Model, roots: readonly Term[]): Unknown[] {
  const found = new Set(roots);
  for (const term of found) {
    const isChoice = term.kind === "ite" || (term.kind === "integer" && term.operator === "ite");
    const isFalse = (arg: Term): boolean => model.valueOf(arg) === 0n;
    const fails = term.kind === "and" && isFlag(term) ? term.args.filter(isFalse).slice(0, 1) : [];
    const args = isChoice
      ? [at(term.args, 0), at(term.args, isFalse(at(term.args, 0)) ? 2 : 1)]
      : fails.length > 0
        ? fails
        : term.args;
    for (const arg of args) found.add(arg);
  }
  return [...found].filter((term): term is Unknown => term.kind === "symbol").sort((a, b) => a.id - b.id);
}

/** Gives each address that is no contract's the value of an actor, where the conditions allow. */
function withActors(
  { accounts }: Execution,
  start: Model,
  conditions: readonly Term[],
  isValid: (model: Model) => boolean,
): Model {
  const unknowns = unknownsIn(conditions);
  const addresses = unknowns.filter(({ width }) => width === ADDRESS_BITS);
  const taken = new Set(accounts.contracts.map((contract) => start.valueOf(accounts.addressOf(contract))));
  const actors = [...ACTORS.keys()].filter((actor) => !taken.has(actor));
  let model = start;
  for (const value of new Set(addresses.map((each) => start.valueOf(each)))) {
    const [actor, current] = [actors[0], model];
    if (actor === undefined || taken.has(value)) continue;
    const renamed = (among: readonly Unknown[]): Model =>
      current.with(
        unknowns.map((each) => [
          each,
          among.includes(each) && current.valueOf(each) === value ? actor : current.valueOf(each),
        ]),
      );
    model = [renamed(addresses), ...(value === 0n ? [] : [renamed(unknowns)])].find(isValid) ?? current;
    if (model !== current) actors.shift();
  }
  return model;
}

export function witnessOf(execution: Execution, violation: Violation): Witness {
  const { run, calls: records, approximations, skimmed } = execution;
  const { conditions, assertion } = violation;
  const isValid = (model: Model): boolean =>
    model.satisfies(conditions) &&
    brokenDigests(model, conditions).length === 0 &&
    skimmed.every((flag) => model.valueOf(flag) === 0n) &&
    run.quantifiers.brokenBy(model, conditions)?.length === 0;
  const small =
    subterms(conditions).length > MOST_PARTS_TO_SHRINK
      ? violation.model
      : shrinkModel(conditions, violation.model);
  const model = withActors(execution, isValid(small) ? small : violation.model, conditions, isValid);
  const position = run.events.indexOf(assertion);
  const happens = ({ guard, after }: { guard: Term; after: number }): boolean =>
    after <= position && model.valueOf(guard) !== 0n;
  const calls = records.filter(happens).flatMap((record) => {
    const ending = record.endings.find(({ condition }) => model.valueOf(condition) !== 0n);
    return ending ? { record, ending } : [];
  });
  const names = calls.flatMap(({ ending }) => unknownsOf(ending)).map(({ name }) => name);
  const restsOn = [
    ...approximations.filter(happens).map(({ description }) => description),
    ...BEYOND_FORGE.filter(([start]) => names.some((name) => name.startsWith(start))).map(
      ([, description]) => description,
    ),
  ];
  return { ...violation, model, position, calls, restsOn: [...new Set(restsOn)] };
}
