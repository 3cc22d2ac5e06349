// A `forall` is a flag. Where it is false there is an exception, and where it is true the body holds for the values tried.
import { isZero } from "../../symbolic/terms/compare.js";
import { preimageOf } from "../../symbolic/terms/hash.js";
import { choose, integer, within, wordOf } from "../../symbolic/terms/integer.js";
import { implies, or } from "../../symbolic/terms/logic.js";
import type { Model } from "../../symbolic/terms/model.js";
import { at, isWord, type Term, type TermOf } from "../../symbolic/terms/shape.js";
import { substitute } from "../../symbolic/terms/substitute.js";
import { linear, scale, sub, sum } from "../../symbolic/terms/sum.js";
import { ONE, subterms, symbol } from "../../symbolic/terms/term.js";

type Unknown = TermOf<"symbol">;

interface Formula {
  /** The variables of the formulas around it, on which its flag depends. */
  outer: readonly Term[];
  variables: readonly Unknown[];
  body: Term;
}

const MOST_TRIED = 5000;
const MOST_AT_FIRST = 64;
const MOST_ADDED = 100;

function* combinations(choices: readonly Term[][]): Generator<Term[]> {
  const [first, ...rest] = choices;
  if (!first) yield [];
  else for (const tail of combinations(rest)) for (const each of first) yield [each, ...tail];
}

/** The value of `variable` at which `pattern` is `ground`, if its place in the pattern tells. */
function solvedFor(variable: Term, pattern: Term, ground: Term, holders: ReadonlySet<Term>): Term[] {
  if (pattern === variable) return [ground];
  if (!holders.has(pattern)) return [];
  if (pattern.kind === "hash") {
    const { offset, addends } = linear(ground);
    const roots = [ground, sum(offset, []), ...addends.map(([, atom]) => atom)];
    const preimage = roots.map(preimageOf).find((each) => each?.length === pattern.length);
    return pattern.args.flatMap((arg, index) =>
      preimage ? solvedFor(variable, arg, at(preimage.args, index), holders) : [],
    );
  }
  if (pattern.kind !== "sum" || !isWord(ground)) return [];
  return linear(pattern).addends.flatMap(([factor, atom]) => {
    if (atom.kind === "hash") return solvedFor(variable, atom, ground, holders);
    const { offset, addends } = linear(sub(ground, sub(pattern, scale(factor, atom))));
    const divides = [offset, ...addends.map(([each]) => each)].every((each) => each % factor === 0n);
    if (!divides || addends.some(([, { kind }]) => kind === "hash")) return [];
    return solvedFor(
      variable,
      atom,
      sum(
        offset / factor,
        addends.map(([each, term]) => [each / factor, term]),
      ),
      holders,
    );
  });
}

/** The term where it fits the variable, and some value that does elsewhere. */
function fitted(term: Term, variable: Unknown): Term {
  if (!isWord(variable)) return term;
  return wordOf(choose(within(term, variable.min, variable.max), term, integer(0n)));
}

export class Quantifiers {
  /** The variables of the formulas that are being read. */
  open: readonly Unknown[] = [];
  readonly formulas = new Map<string, Formula>();
  private readonly variables = new Set<Term>();

  get isEmpty(): boolean {
    return this.formulas.size === 0;
  }

  variable(width: number): Unknown {
    const variable = symbol(`bound variable ${String(this.variables.size)}`, width) as Unknown;
    this.variables.add(variable);
    return variable;
  }

  readonly isGround = (term: Term): boolean => !subterms([term]).some((each) => this.variables.has(each));

  forAll(variables: readonly Unknown[], body: Term): Term {
    const used = new Set(subterms([body]));
    const own = variables.filter((variable) => used.has(variable));
    if (own.length === 0) return body;
    const name = `forall ${String(this.formulas.size)}`;
    const outer = this.open.filter((variable) => used.has(variable));
    this.formulas.set(name, { outer, variables: own, body });
    return symbol(name, 1, outer);
  }

  private flagsIn(terms: readonly Term[]): [Unknown, Formula][] {
    return terms.flatMap((term) => {
      const formula = term.kind === "symbol" && this.formulas.get(term.name);
      return formula ? [[term, formula] as [Unknown, Formula]] : [];
    });
  }

  private bodyAt(flag: Unknown, { outer, variables, body }: Formula, values: readonly Term[]): Term {
    const given = [...flag.args, ...values];
    return substitute(
      body,
      new Map([...outer, ...variables].map((variable, index) => [variable, at(given, index)])),
    );
  }

  private exceptionTo(flag: Unknown, { variables }: Formula): Term[] {
    return variables.map(({ width }, index) =>
      symbol(`exception ${String(index)} to ${flag.name}`, width, flag.args),
    );
  }

  /** The values in a question that a variable may stand for: those in the places where the body has it. */
  private candidates(flag: Unknown, formula: Formula, ground: readonly Term[]): Term[][] {
    const parts = subterms([formula.body]);
    const nested = new Set(this.flagsIn(parts).map(([, inner]) => inner));
    for (const inner of nested)
      for (const [, deeper] of this.flagsIn(subterms([inner.body]))) nested.add(deeper);
    const inside = subterms([formula.body, ...[...nested].map(({ body }) => body)]);
    const generic = this.exceptionTo(flag, formula);
    return formula.variables.map((variable, position) => {
      const holders = new Set<Term>([variable]);
      for (const term of inside) if (term.args.some((arg) => holders.has(arg))) holders.add(term);
      const found = [...holders].flatMap((pattern) => {
        if (pattern.kind !== "symbol")
          return pattern.args.includes(variable) && pattern.max <= 1n ? pattern.args : [];
        return ground.flatMap((term) =>
          term.kind === "symbol" && term.name === pattern.name
            ? pattern.args.flatMap((arg, index) => solvedFor(variable, arg, at(term.args, index), holders))
            : [],
        );
      });
      const values = [...new Set(found)].filter(this.isGround).map((term) => fitted(term, variable));
      return [...new Set([...values, at(generic, position)])];
    });
  }

  /** The conditions, with an exception for each formula in them and the instances that are few enough to add at once. */
  grounded(conditions: readonly Term[], eagerly = true, mostInAll = Infinity): Term[] {
    const facts = new Set(conditions);
    const done = new Set<Term>();
    const addExceptions = (): void => {
      for (let size = -1; size < facts.size;) {
        size = facts.size;
        for (const [flag, formula] of this.flagsIn(subterms(facts)).filter(([each]) => !done.has(each))) {
          done.add(flag);
          facts.add(or(flag, isZero(this.bodyAt(flag, formula, this.exceptionTo(flag, formula)))));
        }
      }
    };
    addExceptions();
    const ground = subterms(facts);
    let room = mostInAll;
    for (const [flag, formula] of eagerly ? this.flagsIn(ground) : []) {
      const choices = this.candidates(flag, formula, ground);
      const instances = choices.reduce((count, { length }) => count * length, 1);
      if (instances > Math.min(room, MOST_AT_FIRST)) continue;
      room -= instances;
      for (const values of combinations(choices))
        facts.add(implies(flag, this.bodyAt(flag, formula, values)));
    }
    addExceptions();
    return [...facts].filter((fact) => fact !== ONE);
  }

  /** Instances that a model of grounded conditions breaks. Undefined if there are too many to try. */
  brokenBy(model: Model, conditions: readonly Term[]): Term[] | undefined {
    const ground = subterms(conditions);
    const known = new Set(conditions);
    const broken: Term[] = [];
    for (const [flag, formula] of this.flagsIn(ground).filter(([each]) => model.valueOf(each) !== 0n)) {
      const distinct = (terms: Term[]): Term[] => [
        ...new Map(terms.toReversed().map((term) => [model.valueOf(term), term])).values(),
      ];
      let [tried, added] = [0, 0];
      for (const values of combinations(this.candidates(flag, formula, ground).map(distinct))) {
        if (++tried > MOST_TRIED && broken.length === 0) return undefined;
        if (tried > MOST_TRIED || added >= MOST_ADDED) break;
        const instance = implies(flag, this.bodyAt(flag, formula, values));
        // One with a formula inside it holds only once that formula has been looked into.
        const isOpen =
          !known.has(instance) && this.flagsIn(subterms([instance])).some(([each]) => !ground.includes(each));
        if (model.valueOf(instance) === 0n || isOpen) added += Number(broken.push(instance) > 0);
      }
    }
    return broken;
  }

  /**
   * For each formula that a model takes to be true, and whose variables are no key of anything: a question whose
   * answer is a value that shows otherwise, and the instance for that value.
   */
  challenges(
    model: Model,
    conditions: readonly Term[],
  ): { question: Term; instance: (answer: Model) => Term }[] {
    return this.flagsIn(subterms(conditions)).flatMap(([flag, formula]) => {
      const body = this.bodyAt(flag, formula, formula.variables);
      const unknowns = subterms([body]).filter((term) => term.kind === "symbol" && !this.variables.has(term));
      if (model.valueOf(flag) === 0n || !unknowns.every(this.isGround)) return [];
      const fixed = new Map(unknowns.map((term) => [term, integer(model.valueOf(term))]));
      const instance = (answer: Model): Term =>
        implies(
          flag,
          this.bodyAt(
            flag,
            formula,
            formula.variables.map((each) => integer(answer.valueOf(each))),
          ),
        );
      return { question: isZero(fixed.size > 0 ? substitute(body, fixed) : body), instance };
    });
  }

  /** Whether a model takes to be true a formula that could be tried at some values only. */
  isTrusted(model: Model, conditions: readonly Term[]): boolean {
    const believed = this.flagsIn(subterms(conditions)).filter(([flag]) => model.valueOf(flag) !== 0n);
    return believed.length > this.challenges(model, conditions).length;
  }
}
