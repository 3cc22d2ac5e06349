// What a rule learns about contracts when their code is not run.
import { keccak_256 } from "@noble/hashes/sha3";
import type { Call, Name, Signature } from "../../../cvl/ast.js";
import type { Callable, Declared } from "../../../cvl/meaning/declarations.js";
import type { CallOutcome, ContractCall, Host } from "../../../cvl/meaning/host.js";
import { Run, isAssumption } from "../../../cvl/meaning/run.js";
import { ADDRESS, OPAQUE, UINT256, UINT32, nameOfType, type CvlType } from "../../../cvl/meaning/types.js";
import { unlessUnsupported } from "../../../cvl/meaning/unsupported.js";
import { keyOf, scalar, truth, unknownValue, type Scalar, type Value } from "../../../cvl/meaning/values.js";
import { Snapshot, Variables } from "../../../cvl/meaning/variables.js";
import type { SpecLocation } from "../../../cvl/project/spec-file.js";
import { isElementary, spellType } from "../../../cvl/project/type-names.js";
import { isZero } from "../../../symbolic/terms/compare.js";
import { anyInteger, equal } from "../../../symbolic/terms/integer.js";
import { and } from "../../../symbolic/terms/logic.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { ONE, ZERO, constant, symbol } from "../../../symbolic/terms/term.js";
import { behaviourOf } from "../project/behaviour.js";
import type { Scope } from "../project/scope.js";
import { AnyMethod, standIn } from "./stand-ins.js";
import { eitherWorld, whenOverwritten, type Reverts, type World } from "./world.js";

export type RevertRead = SpecLocation & Reverts & { guard: Term; assumed: number };

/**
 * Whatever is not understood becomes a new unknown, so every run of the real contract is among those described
 * here, and what is impossible here is impossible there.
 */
export class LenientHost implements Host<World> {
  readonly eitherWorld = eitherWorld;
  readonly run: Run<World>;
  readonly revertReads: RevertRead[] = [];
  /** Functions taken to be `view` with no Solidity to say so. */
  readonly presumed = new Set<string>();
  /** A hook, a summary or a function that was not followed may assert. */
  assertsElsewhere = false;
  private readonly variables: Variables<World>;
  private readonly enumMembers = new Map<string, Set<Term>>();

  /** With `presumes`, a function that looks like a getter is taken to be one. */
  constructor(
    readonly scope: Scope,
    private readonly presumes: boolean,
  ) {
    const reverts = { probed: ZERO, reverted: symbol("reverted", 1), plainCalls: new Map() };
    this.run = new Run(scope, scope.file, { view: anyInteger("view"), ...reverts }, eitherWorld);
    this.variables = new Variables(this.run, this);
  }

  private readonly fresh = (): Term => anyInteger(this.run.unique("unknown"), this.run.quantifiers.open);

  private freshFlag(): Term {
    return symbol(this.run.unique("flag"), 1, this.run.quantifiers.open);
  }

  standIn(value: Value): Term {
    return standIn(value, this.fresh);
  }

  change(change: Partial<World>): void {
    this.run.update({ world: { ...this.run.state.world, ...change } });
  }

  forgetView(): void {
    this.change({ view: this.fresh() });
  }

  forgetGhosts(): void {
    const tables = [...this.scope.ghosts].flatMap(([name, { node }]) => {
      const table = unlessUnsupported(() => this.variables.freshTable(node));
      return table ? [[name, table] as const] : [];
    });
    if (tables.length > 0) this.run.update({ ghosts: new Map(tables) });
  }

  forgetAll(): void {
    this.forgetGhosts();
    this.forgetView();
  }

  noteProbe(reverted: Term): void {
    this.change({ probed: ONE, reverted, plainCalls: new Map() });
  }

  /** A function of the spec that cannot be followed may do anything. */
  skipCall(): Value {
    this.forgetAll();
    this.assertsElsewhere = true;
    this.noteProbe(this.freshFlag());
    return this.shrug();
  }

  shrug(): Value {
    return scalar(this.fresh(), OPAQUE);
  }

  typeNamed(): CvlType {
    return OPAQUE;
  }

  /** Where it is certainly false the fault is `cvl-stale-last-reverted`, and no other rule should repeat it. */
  private lastReverted(node: Name): Value {
    const { run } = this;
    const { world } = run.state;
    this.revertReads.push({
      ...run.placeOf(node),
      ...world,
      assumed: run.events.filter(isAssumption).length,
    });
    const overwritten = whenOverwritten(world);
    return truth(overwritten === ONE ? this.freshFlag() : and(world.reverted, isZero(overwritten)));
  }

  global(node: Name): Value | undefined {
    const { name } = node;
    const { view } = this.run.state.world;
    if (name === "lastReverted") return this.lastReverted(node);
    if (name === "lastStorage" && this.scope.readsWriteGhosts) return this.shrug();
    if (name === "nativeBalances") {
      const index = (key: Value): Value => unknownValue(UINT256, name, [view, keyOf(key)]);
      return { kind: "reference", label: "`nativeBalances`", index };
    }
    const isContract = name === "currentContract" || this.scope.aliases.has(name);
    return isContract ? unknownValue(ADDRESS, `contract ${name}`) : undefined;
  }

  /** Which number it has is unknown, but no other member of the enum has the same. */
  enumMember(type: string, member: string): Value | undefined {
    const owner = /^([A-Z][^.]*)\.[A-Z][^.]*$/.exec(type)?.[1];
    if (owner === undefined || this.scope.mayDeclare(owner)) return undefined;
    const term = anyInteger(`enum ${type}.${member}`);
    const members = this.enumMembers.get(type) ?? new Set();
    if (!members.has(term)) this.run.facts.push(...[...members].map((other) => isZero(equal(other, term))));
    this.enumMembers.set(type, members.add(term));
    return scalar(term, OPAQUE);
  }

  /** Only a selector whose types are all elementary can be worked out without the Solidity. */
  signature({ method, parameters }: Signature): Value {
    const types = parameters.map(({ type }) => spellType(type));
    const signature = `${method.name}(${types.join()})`;
    const selector = scalar(constant(Buffer.from(keccak_256(signature)).readUInt32BE()), UINT32);
    const id = anyInteger(`sig ${method.contract ?? ""}.${signature}`);
    return new AnyMethod(id, types.every(isElementary) ? selector : undefined);
  }

  member({ type, term }: Scalar, name: string): Value {
    return type.family === "address"
      ? unknownValue(OPAQUE, `storage ${name}`, [this.run.state.world.view, term])
      : unknownValue(OPAQUE, `field ${name}`, [term]);
  }

  special(type: "method" | "calldataarg"): Value {
    return type === "method" ? new AnyMethod(this.fresh()) : this.shrug();
  }

  calleeOf(call: Call): Declared<Callable> | undefined {
    const callee = this.scope.calleeOf(call);
    return callee === "unknown" ? undefined : callee;
  }

  private declaredResult(call: Call): CvlType {
    const [entry, overload] = this.scope.entriesFor(call);
    const [result, second] = entry?.returns?.values ?? [];
    const isPlain = result && !second && !overload;
    return (isPlain ? unlessUnsupported(() => this.variables.typeOf(result.type)) : undefined) ?? OPAQUE;
  }

  /** A call that is a statement is made for what it may change. */
  private resultOf({ node, receiver, method, values, isDiscarded }: ContractCall): Value {
    const { scope, run } = this;
    const isParametric = method instanceof AnyMethod;
    const behaviour =
      isDiscarded || isParametric || node.tag === "withrevert" ? "writes" : behaviourOf(scope, node);
    const isRead = behaviour === "reads" || (behaviour === "presumed" && this.presumes);
    if (isRead && behaviour === "presumed") this.presumed.add(node.name);
    const type = isParametric ? OPAQUE : this.declaredResult(node);
    const operands = [receiver ?? unknownValue(ADDRESS, "contract currentContract"), ...values];
    const result = isRead
      ? unknownValue(type, `${node.name} of ${values.length} as ${nameOfType(type)}`, [
          run.state.world.view,
          ...operands.map((operand) => this.standIn(operand)),
        ])
      : this.variables.fresh(type, node.name);
    if (!isRead && behaviour !== "varies") this.forgetAll();
    else if (scope.readsWriteGhosts) this.forgetGhosts();
    return result;
  }

  call(call: ContractCall): Promise<CallOutcome> {
    const { node, method, mayRevert } = call;
    const reverted = mayRevert ? this.freshFlag() : ZERO;
    if (!(method instanceof AnyMethod) && this.scope.calleeOf(node) === "unknown")
      return Promise.resolve({ value: this.skipCall(), reverted });
    const value = this.resultOf(call);
    this.assertsElsewhere ||= this.scope.callsMayAssert;
    if (node.tag === "withrevert") this.noteProbe(reverted);
    else this.change({ plainCalls: new Map([[{ ...this.run.placeOf(node), name: node.name }, ONE]]) });
    return Promise.resolve({ value, reverted });
  }

  compare(operator: "==" | "in", left: Value, right: Value): Term {
    const [a, b] = [left, right].map((value) =>
      value instanceof Snapshot ? (value as Snapshot<World>).world.view : this.standIn(value),
    ) as [Term, Term];
    return operator === "==" ? equal(a, b) : symbol("in", 1, [a, b]);
  }

  partOf({ view }: World, part: Value): Value {
    const which = part.kind === "reference" ? anyInteger(part.label) : this.standIn(part);
    return unknownValue(OPAQUE, "part of a storage", [view, which]);
  }

  havoc(): void {
    this.forgetAll();
  }

  resetStorage(): void {
    this.forgetAll();
  }
}
