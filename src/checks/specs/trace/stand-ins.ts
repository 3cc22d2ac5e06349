// Numbers that stand for values, so that an unknown function can take any value as an argument.
import { BOOL, ADDRESS, OPAQUE, UINT32, type ScalarType } from "../../../cvl/meaning/types.js";
import { unknownValue, type Reference, type Value } from "../../../cvl/meaning/values.js";
import { anyInteger, fixedValue } from "../../../symbolic/terms/integer.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { constant } from "../../../symbolic/terms/term.js";

const MOST_ITEMS = 16n;

const METHOD_FIELDS = new Map<string, ScalarType>([
  ...["isView", "isPure", "isPayable", "isFallback"].map((field) => [field, BOOL] as const),
  ["selector", UINT32],
  ["contract", ADDRESS],
]);

/** A `method` or a `sig:`, of which at most the selector is known. */
export class AnyMethod implements Reference {
  readonly kind = "reference";
  readonly label = "a method";

  constructor(
    readonly id: Term,
    private readonly selector?: Value,
  ) {}

  member(name: string): Value {
    const known = name === "selector" ? this.selector : undefined;
    return known ?? unknownValue(METHOD_FIELDS.get(name) ?? OPAQUE, `method ${name}`, [this.id]);
  }
}

/** Values with equal stand-ins are equal. `fresh` is for those of which no more can be said. */
export function standIn(value: Value, fresh: () => Term): Term {
  const whole = (name: string, parts: readonly Value[]): Term =>
    anyInteger(
      `${name} of ${parts.length}`,
      parts.map((part) => standIn(part, fresh)),
    );
  switch (value.kind) {
    case "scalar":
      return value.term;
    case "struct":
      return whole(value.type.name, [...value.fields.values()]);
    case "tuple":
      return whole("tuple", value.items);
    case "reference":
      return value instanceof AnyMethod ? value.id : fresh();
    default: {
      const { length } = value;
      // An unknown array or string has a length that is its own.
      if (length.kind === "symbol") return anyInteger(`the owner of ${length.name}`, length.args);
      const count = fixedValue(length);
      if (value.kind === "bytes") return count === undefined ? fresh() : value.digest().hash;
      if (count === undefined || count > MOST_ITEMS) return fresh();
      return whole(
        "array",
        Array.from({ length: Number(count) }, (_, index) => value.at(constant(index))),
      );
    }
  }
}
