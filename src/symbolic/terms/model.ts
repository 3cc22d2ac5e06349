import type { Bytes } from "./bytes.js";
import { compute } from "./meaning.js";
import type { Term, TermOf } from "./shape.js";

/** A value for every symbol, zero unless it was set. Everything else, hashes included, is really computed. */
export class Model {
  private readonly computed = new Map<Term, bigint>();

  constructor(private readonly table: ReadonlyMap<string, bigint> = new Map()) {}

  private keyOf({ name, args }: TermOf<"symbol">): string {
    return args.length === 0 ? name : `${name}(${args.map((arg) => this.valueOf(arg).toString(32)).join()})`;
  }

  valueOf(term: Term): bigint {
    if (term.kind === "constant") return term.value;
    let value = this.computed.get(term);
    if (value === undefined) {
      value =
        term.kind === "symbol"
          ? (this.table.get(this.keyOf(term)) ?? 0n) & term.bits
          : compute(
              term,
              term.args.map((arg) => this.valueOf(arg)),
            );
      this.computed.set(term, value);
    }
    return value;
  }

  /** Without `0x`. */
  hexOf(bytes: Bytes): string {
    const values = bytes.map((byte) =>
      typeof byte === "number"
        ? byte
        : Number((this.valueOf(byte.word) >> BigInt(248 - 8 * byte.index)) & 0xffn),
    );
    return Buffer.from(values).toString("hex");
  }

  satisfies(conditions: readonly Term[]): boolean {
    return conditions.every((condition) => this.valueOf(condition) !== 0n);
  }

  /** A copy with these symbols set, in order: a function's arguments must come before it. */
  with(values: Iterable<readonly [TermOf<"symbol">, bigint]>): Model {
    const table = new Map(this.table);
    const growing = new Model(table);
    for (const [unknown, value] of values) table.set(growing.keyOf(unknown), value);
    return new Model(table);
  }
}
