import { encodeValues, type AbiValue } from "../../../symbolic/abi.js";
import { unsupported } from "../../../symbolic/evm/interruption.js";
import type { Path } from "../../../symbolic/evm/path.js";
import { knownBytes, sliceBytes, wordAt, type Bytes } from "../../../symbolic/terms/bytes.js";
import type { Term } from "../../../symbolic/terms/shape.js";

/** ABI-encoded values. Reading a dynamic one may fork the path on its length. */
export class Arguments {
  constructor(
    private readonly data: Bytes,
    private readonly path: Path,
  ) {}

  word(index: number): Term {
    return wordAt(this.data, 32 * index);
  }

  selector(index: number): Bytes {
    return sliceBytes(this.data, 32 * index, 4);
  }

  private size(index: number): number {
    const size = this.path.length(this.word(index), "a cheatcode's argument");
    return size <= this.data.length ? size : unsupported("a cheatcode with malformed arguments");
  }

  /** The length of a dynamic value, and what follows it. */
  private dynamic(index: number): [number, Bytes] {
    const rest = this.data.slice(this.size(index));
    return [new Arguments(rest, this.path).size(0), rest.slice(32)];
  }

  bytes(index: number): Bytes {
    const [length, content] = this.dynamic(index);
    return sliceBytes(content, 0, length);
  }

  /** A string that does not depend on the input. */
  text(index: number): string | undefined {
    return knownBytes(this.bytes(index))?.toString();
  }

  /** Such a value alone, as a function would return it. */
  encoded(index: number, type: string): Bytes {
    const parts = this.parts(index, type);
    const element = type.replace("[]", "");
    const items = parts.map((bytes): AbiValue =>
      element === "bytes" || element === "string"
        ? { kind: "bytes", type: element, bytes }
        : { kind: "word", type: element, word: wordAt(bytes, 0) },
    );
    return encodeValues(element === type ? items : [{ kind: "list", type, items, isDynamic: true }]);
  }

  /** A value of any type that cheatcodes compare, as a list of byte strings. */
  parts(index: number, type: string): Bytes[] {
    if (type === "bytes" || type === "string") return [this.bytes(index)];
    if (!type.endsWith("[]")) return [sliceBytes(this.data, 32 * index, 32)];
    const [length, content] = this.dynamic(index);
    const elements = new Arguments(content, this.path);
    return Array.from({ length }, (_, position) => elements.parts(position, type.slice(0, -2))).flat();
  }
}
