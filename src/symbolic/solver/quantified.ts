// Conditions with quantifiers, left whole for Z3 to instantiate. Only `unsat` can be trusted.
import { isWord, type Term, type TermOf } from "../terms/shape.js";
import { isFlag, subterms } from "../terms/term.js";
import { isOpaque } from "./axioms.js";
import { IntegerEncoding } from "./integers.js";

export interface Universal {
  variables: readonly Term[];
  body: Term;
}

/** By the name of the flag that stands for each. A flag's arguments are the variables of the formulas around it. */
export type Universals = ReadonlyMap<string, Universal>;

const formulaOf = (universals: Universals, term: Term): Universal | undefined =>
  term.kind === "symbol" ? universals.get(term.name) : undefined;

/** Every part of the conditions and of their formulas, each after its own parts. */
function partsOf(conditions: readonly Term[], universals: Universals): Term[] {
  const parts = new Set(conditions);
  for (const term of parts) {
    const formula = formulaOf(universals, term);
    for (const part of [...term.args, ...(formula ? [formula.body, ...formula.variables] : [])])
      parts.add(part);
  }
  return [...parts].sort((a, b) => a.id - b.id);
}

export const hasUniversals = (conditions: readonly Term[], universals: Universals): boolean =>
  subterms(conditions).some((term) => formulaOf(universals, term));

/** A term with bound variables in it is written as a macro of them. */
export class QuantifiedEncoding extends IntegerEncoding {
  private readonly bound: ReadonlySet<Term>;
  private readonly free = new Map<Term, Term[]>();
  /** Those of the term that is being written. */
  private open: readonly Term[] = [];

  constructor(
    conditions: readonly Term[],
    private readonly universals: Universals,
  ) {
    super(conditions, false, partsOf(conditions, universals));
    this.bound = new Set([...universals.values()].flatMap(({ variables }) => variables));
    for (const term of this.terms)
      this.free.set(
        term,
        this.bound.has(term) ? [term] : [...new Set(term.args.flatMap((arg) => this.freeIn(arg)))],
      );
  }

  private freeIn(term: Term): Term[] {
    return this.free.get(term) ?? [];
  }

  private binders(variables: readonly Term[]): string {
    return variables.map(({ id }) => `(x${id} Int)`).join(" ");
  }

  private forAll(variables: readonly Term[], fact: string): string {
    const ranges = variables.filter(isWord).map(({ id, max }) => `(<= 0 x${id} ${max})`);
    return `(forall (${this.binders(variables)}) (=> (and true ${ranges.join(" ")}) ${fact}))`;
  }

  protected override reference(term: Term): string {
    const free = this.freeIn(term).map(({ id }) => `x${id}`);
    if (this.bound.has(term)) return `x${term.id}`;
    return free.length > 0 ? `(t${term.id} ${free.join(" ")})` : super.reference(term);
  }

  protected override assert(fact: string): void {
    super.assert(this.open.length > 0 ? this.forAll(this.open, fact) : fact);
  }

  protected override named(name: string, value: string): string {
    return this.open.length > 0 ? value : super.named(name, value);
  }

  protected override hasFields(term: Term): term is TermOf<"symbol"> {
    return super.hasFields(term) && this.freeIn(term).length === 0;
  }

  /** A hash is a function like any other here, which need not tell its inputs apart. */
  private asFunction(term: Term): string {
    const family =
      term.kind === "symbol" ? term.name : term.kind === "hash" ? `${term.algorithm} ${term.length}` : "";
    const [name, sort] = [this.functionNamed(`${term.kind} ${family}`), isFlag(term) ? "Bool" : "Int"];
    this.write(`(declare-fun ${name} (${term.args.map(() => "Int").join(" ")}) ${sort})`);
    const value = `(${name} ${term.args.map((arg) => this.word(arg)).join(" ")})`;
    if (this.open.length === 0 && sort === "Int") this.assert(`(= ${value} ${this.unknown(term)})`);
    else if (sort === "Int" && isWord(term)) this.assert(`(<= 0 ${value} ${term.max})`);
    return `${sort} ${value}`;
  }

  protected override definition(term: Term): string {
    const formula = formulaOf(this.universals, term);
    if (formula) return `Bool ${this.forAll(formula.variables, this.truth(formula.body))}`;
    return isOpaque(term) && term.args.length > 0 ? this.asFunction(term) : super.definition(term);
  }

  protected override define(term: Term): void {
    if (this.bound.has(term)) return;
    this.open = this.freeIn(term);
    super.define(term, this.binders(this.open));
    this.open = [];
  }
}
