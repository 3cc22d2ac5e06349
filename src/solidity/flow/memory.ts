import type { Builder } from "./builder.js";
import { sameValue } from "./inspect.js";
import { FALSE, isOperation, numberIn, operation, type Value } from "./values.js";

const WORD = 32n;

/** An address as a base and a constant distance from it. */
function split(address: Value): { base: Value; offset: bigint } {
  if (address.kind === "constant") return { base: FALSE, offset: address.value };
  const [a, b] = isOperation(address, "+") ? address.operands : [];
  const distance = numberIn(a) ?? numberIn(b);
  if (!a || !b || distance === undefined) return { base: address, offset: 0n };
  const { base, offset } = split(a.kind === "constant" ? b : a);
  return { base, offset: offset + distance };
}

export function storeInMemory(builder: Builder, address: Value, value: Value): void {
  builder.scope.memory.push({ address, value });
}

/** The latest value written at each distance from `address`, whichever path wrote it. */
function writtenAround(builder: Builder, address: Value): Map<bigint, Value> {
  const start = split(address);
  const written = new Map<bigint, Value>();
  for (const each of builder.scope.memory) {
    const { base, offset } = split(each.address);
    if (sameValue(base, start.base)) written.set(offset - start.offset, each.value);
  }
  return written;
}

export function loadFromMemory(builder: Builder, address: Value): Value {
  const { base, offset } = split(address);
  const written = writtenAround(builder, address).get(0n);
  if (written) return written;
  return base.sources !== 0 && offset === 0n ? operation(".length", [base]) : operation("mload", [address]);
}

/** What a stretch of memory holds, in order, with the array that it lies in when it is one. */
export function contentsOf(builder: Builder, address: Value, size: Value): Value[] {
  const length = numberIn(size);
  if (length === 0n) return [];
  const words = [...writtenAround(builder, address)]
    .filter(([distance]) => distance > -WORD && (length === undefined || distance < length))
    .sort(([a], [b]) => Number(a - b))
    .map(([, value]) => value);
  const { base } = split(address);
  return base.sources === 0 ? words : [base, ...words];
}
