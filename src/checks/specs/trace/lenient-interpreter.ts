// CVL's interpreter, made to go on past what has no meaning without the contracts.
import type { Call, Expression, Span, Statement } from "../../../cvl/ast.js";
import type { Callable, Declared } from "../../../cvl/meaning/declarations.js";
import { Interpreter } from "../../../cvl/meaning/interpreter.js";
import { TooLarge, isAssumption, type State } from "../../../cvl/meaning/run.js";
import { ADDRESS, BOOL, UINT256, boundsOf, type ScalarType } from "../../../cvl/meaning/types.js";
import { Unsupported } from "../../../cvl/meaning/unsupported.js";
import { unknownValue, type Value } from "../../../cvl/meaning/values.js";
import { Snapshot } from "../../../cvl/meaning/variables.js";
import { CAST } from "../../../cvl/project/type-names.js";
import { within } from "../../../symbolic/terms/integer.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import type { LenientHost } from "./lenient-host.js";
import type { World } from "./world.js";

const MOST_EXPRESSIONS = 20_000;

/** The variable at the root of `a[i].b`. */
function rootOf(target: Expression): string {
  if (target.kind === "index" || target.kind === "member") return rootOf(target.object);
  return target.kind === "name" ? target.name : "";
}

function changedBy(node: Statement | undefined): string[] {
  if (node?.kind === "declaration") return [node.name];
  return node?.kind === "assignment" || node?.kind === "havoc" ? node.targets.map(rootOf) : [];
}

/** `forall a. forall b.` as one formula, since each is tried at the rule's values only once. */
function unnested(node: Expression): Expression {
  if (node.kind !== "quantifier" || node.quantifier.endsWith("sum")) return node;
  const { body, quantifier, variables } = node;
  return body.kind === "quantifier" && body.quantifier === quantifier
    ? unnested({ ...node, variables: [...variables, ...body.variables], body: body.body })
    : node;
}

export class LenientInterpreter extends Interpreter<World> {
  private readonly start: State<World>;
  private readonly latest = new Map<Expression, Value>();
  /** The numbers whose type the spec does not state, and whether their use may yet tell it. */
  private readonly untyped = new Map<Term, boolean>();
  private expressions = 0;

  constructor(private readonly lenient: LenientHost) {
    super(lenient.run, lenient);
    lenient.forgetGhosts();
    this.start = this.run.state;
  }

  /** Whatever an action assumes holds for reasons of its own, and what it asserts is judged elsewhere. */
  async asGiven(action: () => Promise<unknown>): Promise<void> {
    const { events } = this.run;
    const { revertReads } = this.lenient;
    const [earlier, reads] = [events.length, revertReads.length];
    await action();
    const assumed = events.splice(earlier).filter(isAssumption);
    events.push(...assumed.map((event) => ({ ...event, kind: "given" as const })));
    revertReads.length = reads;
  }

  /** CVL never narrows silently, so a number that is used as a type must have fitted it. */
  private learnType(value: Value | undefined, type: ScalarType): void {
    const bounds = boundsOf(type);
    if (value?.kind !== "scalar" || !bounds || !this.untyped.get(value.term)) return;
    this.run.facts.push(within(value.term, ...bounds));
  }

  private learnFrom(node: Expression, value: Value): void {
    if (value.kind !== "scalar") return;
    if (node.kind === "call" && CAST.test(node.name)) this.untyped.set(value.term, false);
    else if (value.type.family !== "opaque") this.learnType(value, value.type);
    else if (!this.untyped.has(value.term)) this.untyped.set(value.term, true);
    if (node.kind !== "binary" || (node.operator !== "==" && node.operator !== "!=")) return;
    const operands = [node.left, node.right].map((operand) => this.latest.get(operand));
    if (operands.some((operand) => operand?.kind === "scalar" && operand.type.family === "bool"))
      for (const operand of operands) this.learnType(operand, BOOL);
  }

  /** The curve's arithmetic is slow, and says nothing about a spec. */
  private async signerOf(call: Call): Promise<Value> {
    const operands = (await this.evaluateAll(call.arguments)).map((value) => this.lenient.standIn(value));
    return unknownValue(ADDRESS, `ecrecover of ${operands.length}`, operands);
  }

  override async evaluate(node: Expression, isDiscarded = false): Promise<Value> {
    if (++this.expressions > MOST_EXPRESSIONS) throw new TooLarge();
    if (node.kind === "call" && node.name === "ecrecover" && !node.receiver) return this.signerOf(node);
    const value = await super.evaluate(unnested(node), isDiscarded);
    this.latest.set(node, value);
    this.learnFrom(node, value);
    // Only the code that would decode an array limits its length.
    const isLength = node.kind === "member" && node.name === "length";
    return isLength && value.kind === "scalar" && value.term.kind !== "constant" && value.type === UINT256
      ? unknownValue(UINT256, "length", [value.term])
      : value;
  }

  /** What a statement without meaning would have changed may be anything after it. */
  override async attempt(node: Span, action: () => Promise<unknown>): Promise<void> {
    const { run, lenient } = this;
    try {
      await action();
    } catch (error) {
      this.shrug(error);
      const statement = "kind" in node ? (node as Statement) : undefined;
      for (const name of changedBy(statement)) {
        if (statement?.kind === "declaration" || run.state.locals.has(name)) run.bind(name, lenient.shrug());
        else lenient.forgetAll();
      }
    }
  }

  override async execute(node: Statement): Promise<void> {
    const { run, lenient, start } = this;
    if (node.kind === "require-invariant") {
      // Provers differ on whether it is assumed here or at the start, so it counts only where the two are alike.
      const { world, ghosts } = run.state;
      this.invariantStates =
        world.view === start.world.view && ghosts === start.ghosts ? [{ world, ghosts }] : [];
      await this.asGiven(() => super.execute(node));
      if (lenient.scope.readsWriteGhosts) lenient.forgetGhosts();
      return;
    }
    // A summary can make a view function depend on a ghost.
    const changesGhost = changedBy(node).some((name) => lenient.scope.ghosts.has(name));
    if (changesGhost && node.kind === "havoc") lenient.forgetView();
    await super.execute(node);
    if (changesGhost && node.kind === "assignment") lenient.forgetView();
  }

  protected override async inline(callable: Declared<Callable>, call: Call, values: Value[]): Promise<Value> {
    try {
      const value = await super.inline(callable, call, values);
      if (call.tag === "withrevert") this.lenient.noteProbe(this.run.state.lastReverted);
      return value;
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      return this.lenient.skipCall();
    }
  }

  /** Persistent ghosts are not rolled back, and a summary may read them. */
  protected override restore(snapshot: Value): void {
    const { run, lenient } = this;
    const { world } = run.state;
    if (snapshot instanceof Snapshot) super.restore(snapshot);
    else lenient.forgetAll();
    lenient.change({ ...world, view: run.state.world.view });
    if ([...lenient.scope.ghosts.values()].some(({ node }) => node.persistent)) lenient.forgetView();
  }
}
