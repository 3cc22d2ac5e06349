import { fold } from "../constants.js";
import { alternativesOf, sameValue } from "./inspect.js";
import {
  FALSE,
  isEnvironment,
  isOperation,
  numberIn,
  operation,
  type Value,
  type ValueOf,
} from "./values.js";

/** Stands for a value of which only this is known. */
export const NON_ZERO = operation("non-zero", []);

const COMPARISONS = ["==", "!=", "<", ">", "<=", ">="];
const MAX_ALTERNATIVES = 8;

export function isComparison(value: Value): value is ValueOf<"operation"> {
  return isOperation(value, ...COMPARISONS);
}

const not = (truth: boolean | undefined): boolean | undefined => (truth === undefined ? truth : !truth);

function agreed(answers: (boolean | undefined)[]): boolean | undefined {
  return answers.every((answer) => answer === answers[0]) ? answers[0] : undefined;
}

/** Says whether a condition holds; undefined when it may go either way. */
export class Judge {
  private readonly truths = new Map<Value, boolean | undefined>();

  constructor(private readonly decide: ((condition: Value) => boolean | undefined) | undefined) {}

  truthOf(value: Value): boolean | undefined {
    if (!this.truths.has(value)) this.truths.set(value, this.judge(value));
    return this.truths.get(value);
  }

  private judge(value: Value): boolean | undefined {
    if (value.kind === "constant") return value.value !== 0n;
    if (value === NON_ZERO || isEnvironment(value, "this") || isEnvironment(value, "msg.sender")) return true;
    if (value.kind === "merge") return agreed(value.operands.map((each) => this.truthOf(each)));
    if (value.kind !== "operation") return this.decide?.(value);
    const [a = FALSE, b = FALSE] = value.operands;
    switch (value.operator) {
      case "!":
        return not(this.truthOf(a));
      case "||":
      case "|":
        return this.truthOf(a) === true || this.truthOf(b) === true
          ? true
          : agreed([this.truthOf(a), this.truthOf(b)]);
      case "&&":
      case "&":
      case "*":
        if (this.truthOf(a) === false || this.truthOf(b) === false) return false;
        return value.operator === "&&" ? agreed([this.truthOf(a), this.truthOf(b)]) : undefined;
      case "!=":
      case "^":
      case "-":
        return not(this.compare("==", a, b));
      default:
        return COMPARISONS.includes(value.operator)
          ? this.compare(value.operator, a, b)
          : this.decide?.(value);
    }
  }

  private compare(operator: string, a: Value, b: Value): boolean | undefined {
    const sides = (value: Value): Value[] =>
      value.kind === "merge" ? alternativesOf(value, "merge") : [value];
    const [left, right] = [sides(a), sides(b)];
    if (left.length * right.length > MAX_ALTERNATIVES) return this.decide?.(operation(operator, [a, b]));
    return agreed(left.flatMap((x) => right.map((y) => this.compareOne(operator, x, y))));
  }

  private compareOne(operator: string, a: Value, b: Value): boolean | undefined {
    const folded = fold(operator, [numberIn(a), numberIn(b)]);
    if (folded !== undefined) return folded !== 0n;
    if (operator === "==" && a.sources === 0 && sameValue(a, b)) return true;
    const [other, isZeroOnRight] =
      numberIn(a) === 0n ? [b, false] : [numberIn(b) === 0n ? a : undefined, true];
    const truth = other && this.truthOf(other);
    if (truth === undefined) return this.decide?.(operation(operator, [a, b]));
    const operands = [BigInt(truth), 0n];
    return fold(operator, isZeroOnRight ? operands : operands.reverse()) !== 0n;
  }
}
