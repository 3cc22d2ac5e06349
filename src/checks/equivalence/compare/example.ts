// Turns any model of a difference into one that is easy to read and that Forge can set up.
import { ACTORS } from "../../../support/values.js";
import { SENDER, TARGET, VALUE } from "../../../symbolic/deployment.js";
import { partOf, sizeOf } from "../../../symbolic/evm/data.js";
import { GAS_LEFT } from "../../../symbolic/evm/instructions/context.js";
import { creates } from "../../../symbolic/evm/outside.js";
import { ADDRESS_BITS } from "../../../symbolic/evm/world.js";
import { searchModel } from "../../../symbolic/solver/search.js";
import { shrinkModel } from "../../../symbolic/solver/shrink.js";
import { bytesEqual } from "../../../symbolic/terms/bytes.js";
import { atMost, differs, eq, isZero } from "../../../symbolic/terms/compare.js";
import { all, implies, or } from "../../../symbolic/terms/logic.js";
import { Model } from "../../../symbolic/terms/model.js";
import { at, type Term, type TermOf } from "../../../symbolic/terms/shape.js";
import { slice } from "../../../symbolic/terms/slice.js";
import { ZERO, constant, subterms } from "../../../symbolic/terms/term.js";
import { lowBits } from "../../../symbolic/terms/word.js";
import { LIVE_SIZE, MOST_MEMORY } from "../inputs/callers.js";
import { LEFTOVER } from "../inputs/dirt.js";
import { AMPLE_GAS } from "../inputs/samples.js";
import type { Sides } from "../job.js";
import { ALL_GAS, gasGiven } from "./allowance.js";
import type { Case } from "./case.js";
import { sameCall } from "./differences.js";
import type { Finished } from "./pairs.js";

/** Who calls, unless the difference needs someone else. */
export const USUAL_SENDER = 0xa11cen;
const FRIENDLY_ADDRESSES = [...ACTORS.keys()].map(constant);
const STEPS_FOR_A_WISH = 60;
const STEADY_BYTES = 256;
const LONGEST_ANSWER = constant(1024);
/** Shrinking evaluates every term many times for each unknown. */
const MOST_TO_SHRINK = 60_000;

export const symbolsIn = (terms: readonly Term[]): TermOf<"symbol">[] =>
  subterms(terms).filter((term) => term.kind === "symbol");

export const readsGas = (terms: readonly Term[]): boolean =>
  symbolsIn(terms).some(({ name }) => name.startsWith(GAS_LEFT));

const callsOf = ({ before, after }: Sides<Finished>): Finished["state"]["outgoing"] => [
  ...before.state.outgoing,
  ...after.state.outgoing,
];

/** That a static call which is repeated in the same state gets the same answer, as far as its first words. */
function steadyAnswers({ state: { outgoing } }: Finished): Term[] {
  const asked = outgoing.filter(({ kind }) => kind === "staticcall");
  return asked.flatMap((call, index) =>
    asked
      .slice(0, index)
      .filter(({ world }) => world === call.world)
      .map((earlier) => {
        const [a, b] = [earlier.answer, call.answer];
        const sameStart = bytesEqual(partOf(a.data, 0, STEADY_BYTES), partOf(b.data, 0, STEADY_BYTES));
        const alike = a.success === b.success ? all([eq(sizeOf(a.data), sizeOf(b.data)), sameStart]) : ZERO;
        return implies(sameCall(earlier, call), alike);
      }),
  );
}

/** What a counterexample needs to be real: plenty of gas on both sides, and answers that a contract could give. */
export function replayable({ conditions, endings, difference, input }: Case): Term[] {
  const limits =
    difference.kind === "allowed"
      ? [endings.before, endings.after].map(({ state }) => gasGiven(at(state.outgoing, difference.call)))
      : [];
  return [
    ...limits.map((limit) => or(eq(limit, ALL_GAS), atMost(limit, constant(AMPLE_GAS / 8n)))),
    ...(input.caller?.liveSize === LIVE_SIZE ? [atMost(LIVE_SIZE, constant(MOST_MEMORY))] : []),
    ...symbolsIn(conditions).flatMap((term) =>
      term.name.startsWith(GAS_LEFT) ? [eq(term, constant(AMPLE_GAS))] : [],
    ),
    ...[endings.before, endings.after].flatMap(steadyAnswers),
    ...callsOf(endings).map(({ answer }) => atMost(sizeOf(answer.data), LONGEST_ANSWER)),
  ];
}

/** That each variable in play holds the constant that it is declared with. */
function declaredValues({ shared, conditions }: Case): Term[] {
  const inPlay = new Set(symbolsIn(conditions));
  return (["after", "before"] as const).flatMap((side) =>
    [...shared.versions[side].facts.initialValues].flatMap(([name, value]) => {
      const field = shared.fields[side].following([{ kind: "member", name }]);
      if (!field || !shared.touched[side].has(field.slot)) return [];
      const held = slice(shared.storage(side, false).initial(field.slot), field.low, field.width);
      return symbolsIn([held]).some((term) => inPlay.has(term))
        ? [eq(held, constant(value & lowBits(field.width)))]
        : [];
    }),
  );
}

/** Each wish is a list of alternatives, the best first. */
function wishesFor(found: Case): Term[][] {
  const { conditions, endings } = found;
  const calls = callsOf(endings).filter((call) => !creates(call));
  const looksLikeAddress = (term: Term): boolean =>
    term.bits === lowBits(ADDRESS_BITS) &&
    !(term.kind === "symbol" && term.name === "ecrecover") &&
    (term.kind === "symbol" || (term.kind === "slice" && term.args[0]?.kind === "symbol"));
  const addresses = new Set([
    SENDER,
    ...calls.map(({ to }) => to),
    ...subterms(conditions).filter(looksLikeAddress),
  ]);
  const transients = symbolsIn(conditions).filter(({ name }) => name === "transient");
  const isOrdinary = (address: Term): Term =>
    all([atMost(constant(0x10000), address), differs(address, constant(TARGET))]);
  return [
    [isZero(VALUE)],
    [all(symbolsIn(conditions).flatMap((term) => (term.name === LEFTOVER ? [isZero(term)] : [])))],
    ...declaredValues(found).map((wish) => [wish]),
    ...transients.map((value) => [isZero(value)]),
    ...[...addresses].map((address, index) => {
      const own = FRIENDLY_ADDRESSES.slice(index, index + 1);
      return [
        ...[...own, ...FRIENDLY_ADDRESSES.slice(0, index)].map((each) => eq(address, each)),
        isOrdinary(address),
      ];
    }),
    ...calls.map(({ answer }) => [ZERO, constant(32)].map((size) => eq(sizeOf(answer.data), size))),
  ];
}

export function tidyModel(found: Case): Model {
  const conditions = [...found.conditions];
  let { model } = found;
  for (const alternatives of wishesFor(found)) {
    for (const wish of alternatives) {
      const granted = searchModel([...conditions, wish], model, STEPS_FOR_A_WISH);
      if (!granted) continue;
      conditions.push(wish);
      model = granted;
      break;
    }
  }
  const isSmall = subterms(conditions).length * symbolsIn(conditions).length <= MOST_TO_SHRINK;
  const shrunk = isSmall ? shrinkModel(conditions, model) : model;
  // What the conditions do not mention goes back to zero.
  const bare = new Model().with(symbolsIn(conditions).map((term) => [term, shrunk.valueOf(term)] as const));
  return bare.satisfies(conditions) ? bare : shrunk;
}
