/** Both ends are included. */
export type Range = readonly [bigint, bigint];

type Operation = "not" | "and" | "or" | "ite" | "=" | "<" | "+" | "-" | "*" | "div" | "mod";

/** An unbounded integer or a truth value. Equal terms are one object, and an operand has the lower id. */
export interface Term {
  id: number;
  op: Operation | "constant" | "unknown";
  isBoolean: boolean;
  args: readonly Term[];
  /** Of a constant; 0 or 1 for a truth value. */
  value?: bigint;
  /** Of an unknown, which is an integer function of its `args` and nothing else. */
  name?: string;
  range?: Range;
}

/** Larger figures are not worked out, since repeated squaring would never end. */
export const LARGEST = 1n << 4096n;

/** `div` and `mod` are only ever relied on for a positive divisor and a dividend that is not negative. */
export function calculate(op: Operation, [a = 0n, b = 0n, c = 0n]: readonly bigint[]): bigint {
  switch (op) {
    case "not":
      return 1n - a;
    case "and":
      return a & b;
    case "or":
      return a | b;
    case "ite":
      return a === 1n ? b : c;
    case "=":
      return BigInt(a === b);
    case "<":
      return BigInt(a < b);
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "div":
      return b > 0n ? a / b : 0n;
    case "mod":
      return b > 0n ? a % b : 0n;
  }
}

/** The terms and all their operands, operands first. */
export function subterms(roots: readonly Term[]): Term[] {
  const found = new Set(roots);
  for (const term of found) for (const operand of term.args) found.add(operand);
  return [...found].sort((a, b) => a.id - b.id);
}

/** Makes terms, simplifying what is plain. Terms of two makers do not mix. */
export class Terms {
  private readonly known = new Map<string, Term>();
  readonly true = this.constant(1n, true);
  readonly false = this.constant(0n, true);

  private make(term: Omit<Term, "id">): Term {
    const key = `${term.op} ${term.name ?? term.value ?? ""} ${Number(term.isBoolean)} ${term.args.map(({ id }) => id).join()}`;
    const made = this.known.get(key) ?? { id: this.known.size, ...term };
    this.known.set(key, made);
    return made;
  }

  private apply(op: Operation, isBoolean: boolean, ...args: Term[]): Term {
    const values = args.flatMap(({ value }) => value ?? []);
    if (values.length < args.length) return this.make({ op, isBoolean, args });
    return this.constant(calculate(op, values), isBoolean);
  }

  constant(value: bigint, isBoolean = false): Term {
    if (value > LARGEST || value < -LARGEST) return this.fresh();
    return this.make({ op: "constant", isBoolean, args: [], value });
  }

  unknown(name: string, args: readonly Term[] = []): Term {
    return this.make({
      op: "unknown",
      isBoolean: false,
      name: `${name}/${args.length}`,
      args: args.map((arg) => this.integer(arg)),
    });
  }

  fresh(): Term {
    return this.unknown(`#${this.known.size}`);
  }

  /** Truth values pass through unknowns as 0 and 1. */
  integer(term: Term): Term {
    return term.isBoolean ? this.ite(term, this.constant(1n), this.constant(0n)) : term;
  }

  truth(term: Term): Term {
    return term.isBoolean ? term : this.not(this.equal(term, this.constant(0n)));
  }

  not(term: Term): Term {
    return (term.op === "not" && term.args[0]) || this.apply("not", true, term);
  }

  and(a: Term, b: Term): Term {
    return this.connect("and", this.false, a, b);
  }

  or(a: Term, b: Term): Term {
    return this.connect("or", this.true, a, b);
  }

  private connect(op: "and" | "or", decisive: Term, a: Term, b: Term): Term {
    const isNegation = (x: Term, y: Term): boolean => x.op === "not" && x.args[0] === y;
    if (a === decisive || b === decisive || isNegation(a, b) || isNegation(b, a)) return decisive;
    if (a === b || b.op === "constant") return a;
    return a.op === "constant" ? b : this.apply(op, true, a, b);
  }

  implies(a: Term, b: Term): Term {
    return this.or(this.not(a), b);
  }

  ite(condition: Term, a: Term, b: Term): Term {
    if (condition.op === "constant" || a === b) return condition === this.false ? b : a;
    if (a.isBoolean && b.isBoolean) return this.or(this.and(condition, a), this.and(this.not(condition), b));
    if (!a.isBoolean && !b.isBoolean) return this.apply("ite", false, condition, a, b);
    return this.ite(condition, this.integer(a), this.integer(b));
  }

  equal(a: Term, b: Term): Term {
    if (a.isBoolean !== b.isBoolean) return this.equal(this.truth(a), this.truth(b));
    if (a === b) return this.true;
    return a.id < b.id ? this.apply("=", true, a, b) : this.apply("=", true, b, a);
  }

  less(a: Term, b: Term): Term {
    return a === b ? this.false : this.apply("<", true, this.integer(a), this.integer(b));
  }

  arithmetic(op: "+" | "-" | "*" | "div" | "mod", a: Term, b: Term): Term {
    return this.apply(op, false, this.integer(a), this.integer(b));
  }

  within(term: Term, range: Range | undefined): Term {
    if (!range || (term.range && term.range[0] >= range[0] && term.range[1] <= range[1])) return this.true;
    const [low, high] = [this.constant(range[0]), this.constant(range[1])];
    return this.not(this.or(this.less(term, low), this.less(high, term)));
  }
}
