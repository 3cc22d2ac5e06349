import { negated } from "../terms/compare.js";
import { at, isWord, type Term, type TermOf } from "../terms/shape.js";
import { isFlag } from "../terms/term.js";
import { isApplied, isOpaque, visibleTerms } from "./axioms.js";

interface Encoded {
  script: string;
  /** The symbols of the question, arguments first, and their names in the script. */
  unknowns: [TermOf<"symbol">, string][];
}

/**
 * Writes conditions as SMT-LIB. An encoding may leave an operation abstract, so that the script has more
 * models than the conditions do, but never fewer: `unsat` can be trusted, and a model must be checked.
 */
export abstract class Encoding {
  private readonly lines = new Set<string>();
  private readonly truths = new Set<Term>();
  private readonly functions = new Map<string, string>();

  protected abstract readonly sort: string;
  protected abstract readonly lessThan: string;

  /** `exact` spells out multiplication and division of two unknowns. */
  constructor(
    private readonly conditions: readonly Term[],
    protected readonly exact: boolean,
    protected readonly terms: readonly Term[] = visibleTerms(conditions),
  ) {}

  protected abstract literal(value: bigint): string;
  /** Declares a word of which only the range is known. */
  protected abstract unknown(term: Term): string;
  /** The value of a sum, a slice or an arithmetic or bitwise operation. */
  protected abstract expression(term: Term): string;

  /** The sort and the value of an exact operation. */
  protected abstract integer(term: TermOf<"integer">): string;

  /** A line is written once, however often it is asked for. */
  protected write(line: string): void {
    this.lines.add(line);
  }

  protected assert(fact: string): void {
    this.write(`(assert ${fact})`);
  }

  /** An unknown function of words. */
  protected apply(name: string, ...args: string[]): string {
    this.write(`(declare-fun ${name} (${args.map(() => this.sort).join(" ")}) ${this.sort})`);
    return `(${name} ${args.join(" ")})`;
  }

  protected reference(term: Term): string {
    return `t${term.id}`;
  }

  protected word(term: Term): string {
    if (term.kind === "constant") return this.literal(term.value);
    return this.truths.has(term)
      ? `(ite ${this.reference(term)} ${this.literal(1n)} ${this.literal(0n)})`
      : this.reference(term);
  }

  protected operand(term: Term, index: number): string {
    return this.word(at(term.args, index));
  }

  protected truth(term: Term): string {
    return this.truths.has(term) ? this.reference(term) : `(distinct ${this.word(term)} ${this.literal(0n)})`;
  }

  private proposition(term: Term): string | undefined {
    const denied = negated(term);
    if (denied) return `(not ${this.truth(denied)})`;
    if (term.kind === "lt") return `(${this.lessThan} ${this.operand(term, 0)} ${this.operand(term, 1)})`;
    const connects = term.kind === "eq" || term.kind === "and" || term.kind === "ite";
    if (connects && term.args.every(isFlag)) {
      return `(${term.kind === "eq" ? "=" : term.kind} ${term.args.map((arg) => this.truth(arg)).join(" ")})`;
    }
    return term.kind === "eq" ? `(= ${this.operand(term, 0)} ${this.operand(term, 1)})` : undefined;
  }

  /** No text of the user's goes into the script. */
  protected functionNamed(key: string): string {
    const name = this.functions.get(key) ?? `g${this.functions.size}`;
    this.functions.set(key, name);
    return name;
  }

  private application(term: TermOf<"symbol">): string {
    const value = this.unknown(term);
    if (this.sort !== "Int" && ![term, ...term.args].every(isWord)) return value;
    const name = this.functionNamed(term.name);
    this.assert(`(= ${value} ${this.apply(name, ...term.args.map((arg) => this.word(arg)))})`);
    return value;
  }

  /** A term's sort and value. */
  protected definition(term: Term): string {
    const proposition = this.proposition(term);
    if (proposition !== undefined) return `Bool ${proposition}`;
    if (term.kind === "integer") return this.integer(term);
    if (isApplied(term)) return `${this.sort} ${this.application(term)}`;
    if (isOpaque(term)) return `${this.sort} ${this.unknown(term)}`;
    if (term.kind !== "ite") return `${this.sort} ${this.expression(term)}`;
    return `${this.sort} (ite ${this.truth(at(term.args, 0))} ${this.operand(term, 1)} ${this.operand(term, 2)})`;
  }

  protected define(term: Term, parameters = ""): void {
    const definition = this.definition(term);
    if (definition.startsWith("Bool ")) this.truths.add(term);
    this.write(`(define-fun t${term.id} (${parameters}) ${definition})`);
  }

  encode(): Encoded {
    for (const term of this.terms) if (term.kind !== "constant") this.define(term);
    for (const condition of this.conditions) this.assert(this.truth(condition));
    const symbols = this.terms.filter((term) => term.kind === "symbol");
    return { script: [...this.lines].join("\n"), unknowns: symbols.map((term) => [term, `t${term.id}`]) };
  }
}
