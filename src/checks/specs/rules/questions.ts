import type { Span } from "../../../cvl/ast.js";
import { passed } from "../../../cvl/meaning/run.js";
import { isZero } from "../../../symbolic/terms/compare.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { smallestConflict } from "../logic/conflict.js";
import type { Ask, Oracle } from "../logic/oracle.js";
import { lineOf, quote, type SpecLocation, type SpecFile } from "../../../cvl/project/spec-file.js";
import type { Assertion, Assumption, EntryPoint, Trace } from "../trace/trace.js";
import { listed } from "./draft.js";

const MAX_CITED = 12;

/** The questions that the rules put about one run. One that goes unanswered is remembered, and never counts as a yes. */
export class Questions {
  /** Why a question went unanswered. */
  unanswered: string | undefined;
  readonly file: SpecFile;
  private readonly ask: Ask;

  constructor(
    readonly run: Trace,
    readonly entryPoint: EntryPoint,
    oracle: Oracle,
  ) {
    this.file = run.scope.file;
    this.ask = oracle.given(run.facts);
  }

  private async statusOf(assumptions: readonly Assumption[], goals: readonly Term[]): Promise<string> {
    const answer = await this.ask([...assumptions.map(passed), ...goals]);
    if (answer.status === "unknown") this.unanswered ??= answer.reason;
    return answer.status;
  }

  async isImpossible(assumptions: readonly Assumption[], ...goals: Term[]): Promise<boolean> {
    return (await this.statusOf(assumptions, goals)) === "unsat";
  }

  async isPossible(assumptions: readonly Assumption[], ...goals: Term[]): Promise<boolean> {
    return (await this.statusOf(assumptions, goals)) === "sat";
  }

  /** The fewest of the assumptions that make the goals impossible, as all of them do. */
  async culprits(assumptions: readonly Assumption[], ...goals: Term[]): Promise<Assumption[]> {
    const { unanswered } = this;
    const fewest = await smallestConflict(assumptions, (subset) => this.isImpossible(subset, ...goals));
    this.unanswered = unanswered;
    return fewest;
  }

  /** What the rule has chosen to assume by then. */
  assumedAt({ assumed }: Assumption | Assertion): Assumption[] {
    return this.run.assumptions.slice(0, assumed).filter(({ kind }) => kind !== "given");
  }

  /** The assumptions from which a condition follows where it stands. Undefined unless it is reached and certain. */
  async groundsFor(event: Assumption | Assertion): Promise<Assumption[] | undefined> {
    const assumed = this.assumedAt(event);
    const fails = [event.guard, isZero(event.condition)];
    if (!(await this.isImpossible(assumed, ...fails)) || !(await this.isPossible(assumed, event.guard)))
      return undefined;
    return this.culprits(assumed, ...fails);
  }

  /** "line 3", or in another file "helpers.spec:3". */
  where({ file, node }: SpecLocation): string {
    const line = lineOf(file, node.start);
    return file === this.file ? `line ${line}` : `${file.path.replace(/.*\//, "")}:${line}`;
  }

  cite(places: readonly SpecLocation[]): string {
    return listed(
      [...new Set(places.map((place) => `${quote(place.file, place.node)} (${this.where(place)})`))],
      MAX_CITED,
    );
  }

  /** The entry point's name and keyword, without its body. */
  get header(): Span {
    const { owner, preserved } = this.entryPoint;
    return preserved
      ? { start: preserved.start, end: preserved.body.start + 1 }
      : { start: owner.start, end: owner.nameEnd };
  }
}
