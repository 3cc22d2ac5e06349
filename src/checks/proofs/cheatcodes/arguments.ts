import { sliceBytes, wordAt, type Bytes } from "../../../symbolic/terms/bytes.js";
import type { Term } from "../../../symbolic/terms/shape.js";

/** A use of a cheatcode that the model has no answer for. */
export class Unmodelled extends Error {}

/** ABI-encoded values whose offsets and lengths are known, though their contents need not be. */
export class Arguments {
  constructor(private readonly data: Bytes) {}

  word(index: number): Term {
    return wordAt(this.data, 32 * index);
  }

  known(index: number): bigint {
    const word = this.word(index);
    if (word.kind !== "constant") throw new Unmodelled("with an argument that depends on the input");
    return word.value;
  }

  private size(index: number): number {
    const size = this.known(index);
    if (size > this.data.length) throw new Unmodelled("with malformed arguments");
    return Number(size);
  }

  /** The length of a dynamic value, and what follows it. */
  private dynamic(index: number): [number, Bytes] {
    const rest = this.data.slice(this.size(index));
    return [new Arguments(rest).size(0), rest.slice(32)];
  }

  bytes(index: number): Bytes {
    const [length, content] = this.dynamic(index);
    return sliceBytes(content, 0, length);
  }

  /** A value of any type that cheatcodes compare, as a list of byte strings. */
  parts(index: number, type: string): Bytes[] {
    if (type === "bytes" || type === "string") return [this.bytes(index)];
    if (!type.endsWith("[]")) return [sliceBytes(this.data, 32 * index, 32)];
    const [length, content] = this.dynamic(index);
    const elements = new Arguments(content);
    return Array.from({ length }, (_, position) => elements.parts(position, type.slice(0, -2))).flat();
  }
}
