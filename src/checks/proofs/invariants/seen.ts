import type { Store } from "../../../symbolic/evm/store.js";
import { wordsOf } from "../../../symbolic/terms/bytes.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { constant, subterms } from "../../../symbolic/terms/term.js";
import type { TestState } from "../cheatcodes/state.js";
import { exactConditions } from "../explore/clamps.js";

type Part = Term | string;

function changesIn(store: Store): Term[] {
  return store
    .writtenSlots()
    .sort((a, b) => a.id - b.id)
    .map((slot) => [slot, store.read(slot)] as const)
    .filter(([slot, value]) => value !== store.initial(slot))
    .flat();
}

const codeNumbers = new WeakMap<object, number>();
let nextNumber = 0;

/** Equal only for the very same object. */
function identity(object: object): string {
  if (!codeNumbers.has(object)) codeNumbers.set(object, nextNumber++);
  return `#${codeNumbers.get(object) ?? 0}`;
}

/** All that a later call can depend on. */
function partsOf({ world, environment, extension }: TestState, newcomers: readonly bigint[]): Part[] {
  const { pranks, mocks, wallets, signatures, expectedLogs, expectedCalls, expectedRevert } = extension;
  const block = Object.values(environment).filter((value): value is Term => typeof value === "object");
  return [
    ...[...world.accounts].flatMap(([address, { code, nonce, storage }]) => [
      `${identity(code)} ${nonce} ${identity(storage.initial)}`,
      constant(address),
      ...(code.bytes.some((byte) => typeof byte === "object") ? wordsOf(code.bytes) : []),
      ...changesIn(storage),
    ]),
    "balances",
    ...changesIn(world.balances),
    ...block,
    ...pranks.flatMap((prank) => [
      JSON.stringify([prank.depth, prank.isSingle, prank.isUsed]),
      prank.prankster,
      prank.sender,
      prank.origin ?? "",
    ]),
    ...[...expectedLogs, ...expectedCalls, ...(expectedRevert ? [expectedRevert] : [])].map(identity),
    JSON.stringify([extension.isMeasuringGas, extension.snapshots.length, extension.assumedNotToRevert]),
    ...newcomers.map(constant),
    ...mocks.flatMap((mock) => [
      identity(mock),
      mock.value ?? "",
      ...wordsOf(mock.data),
      ...wordsOf(mock.result.data),
    ]),
    ...wallets.map(({ key }) => key),
    ...signatures.map(({ r }) => r),
  ];
}

/** Unknown functions are tied together by name, since equal arguments give them equal values. */
function unknownsIn(terms: readonly Term[]): string[] {
  return subterms(terms).flatMap((term) => (term.kind === "symbol" ? term.name : []));
}

/** The conditions that bear on the terms, directly or by way of one another. */
function conditionsOn(terms: readonly Term[], conditions: readonly Term[]): Set<Term> {
  const unknowns = new Set(unknownsIn(terms));
  const rest = new Map(conditions.map((condition) => [condition, unknownsIn([condition])]));
  const bearing = new Set<Term>();
  for (let size = -1; size < bearing.size;) {
    size = bearing.size;
    for (const [condition, names] of rest) {
      if (!names.some((name) => unknowns.has(name))) continue;
      for (const name of names) unknowns.add(name);
      bearing.add(condition);
      rest.delete(condition);
    }
  }
  return bearing;
}

/** The states that a search has met. Terms are shared, so equal contents have equal ids. */
export class SeenStates {
  private readonly seen = new Map<string, Set<Term>[]>();
  private readonly keys = new WeakMap<TestState, string>();

  /** `newcomersIn` gives the contracts that have become targets on the way to a state. */
  constructor(private readonly newcomersIn: (state: TestState) => bigint[]) {}

  /** False if the state holds just what its parent did, or what another did under no more conditions. */
  admit(state: TestState, parent?: TestState, isUnchecked = false): boolean {
    const parts = partsOf(state, this.newcomersIn(state));
    const contents = parts.map((part) => (typeof part === "string" ? part : part.id)).join();
    // A state that a revert has left was not held against the invariants, so it stands for none that will be.
    const key = isUnchecked ? `unchecked ${contents}` : contents;
    if (parent && [contents, key].includes(this.keys.get(parent) ?? "")) return false;
    const [conditions, { hint }] = [exactConditions(state), state.path];
    const earlier = this.seen.get(key) ?? [];
    if (earlier.some((needed) => [...needed].every((condition) => conditions.includes(condition))))
      return false;
    // Its other conditions may be left out only when they are known to be satisfiable.
    const terms = parts.filter((part) => typeof part !== "string");
    this.seen.set(key, [
      ...earlier,
      hint.satisfies(conditions) ? conditionsOn(terms, conditions) : new Set(conditions),
    ]);
    this.keys.set(state, key);
    return true;
  }
}
