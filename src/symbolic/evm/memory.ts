import { bytesOfWord, sliceBytes, wordOfBytes, type Byte, type Bytes } from "../terms/bytes.js";
import { atMost, eq, isZero, lt } from "../terms/compare.js";
import { ite, or } from "../terms/logic.js";
import { at, type Term } from "../terms/shape.js";
import { add, scale, sub } from "../terms/sum.js";
import { ZERO, constant } from "../terms/term.js";
import { centred } from "../terms/word.js";
import { isStream, partOf, sizeOf, type Data } from "./data.js";
import { fault, unsupported } from "./interruption.js";
import type { Path } from "./path.js";

/** No block has the gas to reach this far. */
const OUT_OF_GAS = constant(1n << 32n);
/** Memory below the first costs a test next to nothing, and beyond the second more gas than Forge gives it. */
const PRICE_STEPS = [1n << 20n, 1n << 25n];
const PLAIN_LIMIT = 1n << 18n;
/** A read at one of this many neighbouring offsets is a look-up in a table, and takes no fork. */
const TABLE_ENTRIES = 32n;
const PLACE = "a position in memory";

interface Overlay {
  readonly offset: Term;
  readonly data: Data;
}

/** A byte that is still to be read; `over` lays on it what was written only if a stream was long enough. */
interface Gap {
  position: number;
  over?: (older: Byte) => Byte;
}

function plainlyApart(path: Path, offset: Term, size: Term, overlay: Overlay): boolean {
  const clears = (distance: Term, length: Term): boolean => {
    const { min, max } = path.range(distance);
    return min >= path.range(length).max && max < 1n << 128n;
  };
  const distance = sub(offset, overlay.offset);
  return clears(distance, sizeOf(overlay.data)) || clears(scale(-1n, distance), size);
}

function eitherByte(condition: Term, a: Byte, b: Byte): Byte {
  return at(bytesOfWord(ite(condition, wordOfBytes([a]), wordOfBytes([b])), 1), 0);
}

/**
 * Bytes at known positions, under a list of writes whose position or length is not known. Those appear once
 * the free-memory pointer has moved past the answer of an unknown contract.
 */
export class Memory {
  /** What lies where nothing was written. Without it, that is zeros. */
  unwritten: ((offset: Term, length: number) => Bytes) | undefined;
  private plain: Byte[] = [];
  private overlays: readonly Overlay[] = [];
  /** Undefined once a position that is not known was touched. */
  private extent: number | undefined = 0;
  /** The least and the most bytes that it can have grown to. Kept only where it is paid for. */
  reach: readonly [least: number, most: number] = [0, 0];

  constructor(private readonly isPaidFor = false) {}

  fork(): Memory {
    return Object.assign(new Memory(this.isPaidFor), {
      reach: this.reach,
      plain: this.plain.slice(),
      overlays: this.overlays,
      extent: this.extent,
      unwritten: this.unwritten,
    });
  }

  private blank(offset: Term, length: number): Bytes {
    return this.unwritten?.(offset, length) ?? sliceBytes([], 0, length);
  }

  private extendPlain(end: number): void {
    const { length } = this.plain;
    if (end > length) for (const byte of this.blank(constant(length), end - length)) this.plain.push(byte);
  }

  private plainAt(start: number, length: number): Bytes {
    if (this.unwritten) this.extendPlain(start + length);
    return sliceBytes(this.plain, start, length);
  }

  size(): Term {
    return constant(this.extent ?? unsupported("MSIZE after memory of unknown size"));
  }

  /** The first 64 bytes, if they are all known. */
  knownScratch(): Bytes | undefined {
    const scratch = sliceBytes(this.plain, 0, 64);
    return scratch.every((byte) => typeof byte === "number") ? scratch : undefined;
  }

  private grow(path: Path, offset: Term, size: Term): void {
    const [start, length] = [path.range(offset), path.range(size)];
    if (start.max + length.max <= this.reach[0] || length.max === 0n) return;
    let [least, most] = [length.min > 0n ? start.min + length.min : 0n, start.max + length.max];
    for (const step of PRICE_STEPS) {
      if (least >= step || most < step) continue;
      if (path.decide(or(isZero(size), lt(add(offset, size), constant(step))))) most = step - 1n;
      else least = step;
    }
    this.reach = [Math.max(this.reach[0], Number(least)), Math.max(this.reach[1], Number(most))];
  }

  /** Grows to hold a span, or runs out of gas. False for an empty span. */
  touch(path: Path, offset: Term, size: Term): boolean {
    if (size === ZERO) return false;
    if (!path.decide(lt(size, OUT_OF_GAS))) fault();
    if (!path.decide(lt(offset, OUT_OF_GAS))) return path.decide(size) && fault();
    if (this.isPaidFor) this.grow(path, offset, size);
    const isKnown = offset.kind === "constant" && size.kind === "constant" && this.extent !== undefined;
    this.extent = isKnown
      ? Math.max(this.extent ?? 0, Math.ceil(Number(offset.min + size.min) / 32) * 32)
      : undefined;
    return true;
  }

  write(path: Path, offset: Term, data: Data): void {
    const size = sizeOf(data);
    if (!this.touch(path, offset, size)) return;
    const isHidden = (overlay: Overlay): boolean =>
      overlay.offset === offset && path.range(sizeOf(overlay.data)).max <= path.range(size).min;
    const overlays = this.overlays.filter((overlay) => !isHidden(overlay));
    const isPlain =
      offset.max < PLAIN_LIMIT && overlays.every((each) => plainlyApart(path, offset, size, each));
    if (offset.kind !== "constant" || isStream(data) || !isPlain) {
      this.overlays = [{ offset, data }, ...overlays];
      return;
    }
    this.overlays = overlays;
    const start = Number(offset.value);
    this.extendPlain(start);
    data.forEach((byte, index) => (this.plain[start + index] = byte));
  }

  /** Where `offset` lies from the start of an overlay; undefined if the span misses it. */
  private distanceInto(path: Path, overlay: Overlay, offset: Term, length: number): number | undefined {
    const distance = sub(offset, overlay.offset);
    if (distance.kind !== "constant") {
      if (plainlyApart(path, offset, constant(length), overlay)) return undefined;
      const after = atMost(add(overlay.offset, sizeOf(overlay.data)), offset);
      if (path.decide(or(after, atMost(add(offset, constant(length)), overlay.offset)))) return undefined;
    }
    return Number(centred(path.concrete(distance, PLACE)));
  }

  /** Fills the gaps that an overlay covers, and returns the rest. */
  private fill(path: Path, overlay: Overlay, offset: Term, gaps: Gap[], bytes: Byte[]): Gap[] {
    const first = at(gaps, 0).position;
    const span = at(gaps, gaps.length - 1).position - first + 1;
    const distance = this.distanceInto(path, overlay, add(offset, constant(first)), span);
    const size = sizeOf(overlay.data);
    if (distance === undefined || distance + span <= 0) return gaps;
    const start = Math.max(distance, 0);
    const end = Math.min(distance + span, Number(path.range(size).max));
    if (end <= start) return gaps;
    const isWhole = path.decide(atMost(constant(end), size));
    if (!isWhole && path.decide(atMost(size, constant(start)))) return gaps;
    const written = partOf(overlay.data, start, end - start);
    return gaps.flatMap(({ position, over = (byte: Byte): Byte => byte }) => {
      const index = position - first + distance;
      const byte = written[index - start];
      if (byte === undefined) return [{ position, over }];
      if (!isWhole)
        return [{ position, over: (older) => over(eitherByte(lt(constant(index), size), byte, older)) }];
      bytes[position] = over(byte);
      return [];
    });
  }

  private readPlain(path: Path, offset: Term, length: number): Bytes {
    if (!path.decide(lt(offset, constant(this.plain.length)))) return this.blank(offset, length);
    const { min, max } = path.range(offset);
    if (min === max || length !== 32 || max - min >= TABLE_ENTRIES) {
      return this.plainAt(Number(path.concrete(offset, PLACE)), length);
    }
    let entry = wordOfBytes(this.plainAt(Number(max), 32));
    for (let each = max - 1n; each >= min; each--) {
      entry = ite(eq(offset, constant(each)), wordOfBytes(this.plainAt(Number(each), 32)), entry);
    }
    return bytesOfWord(entry);
  }

  read(path: Path, offset: Term, length: number): Bytes {
    if (!this.touch(path, offset, constant(length))) return [];
    if (this.overlays.length === 0) return this.readPlain(path, offset, length);
    const bytes = new Array<Byte>(length);
    let gaps = Array.from({ length }, (_, position): Gap => ({ position }));
    for (const overlay of this.overlays) {
      gaps = this.fill(path, overlay, offset, gaps, bytes);
      if (gaps.length === 0) return bytes;
    }
    const first = at(gaps, 0).position;
    const rest = this.readPlain(
      path,
      add(offset, constant(first)),
      at(gaps, gaps.length - 1).position - first + 1,
    );
    for (const { position, over } of gaps) {
      const byte = at(rest, position - first);
      bytes[position] = over ? over(byte) : byte;
    }
    return bytes;
  }

  readBytes(path: Path, offset: Term, size: Term, what: string): Bytes {
    return this.touch(path, offset, size) ? this.read(path, offset, path.length(size, what)) : [];
  }

  /** Like `readBytes`, but an answer that is passed on whole keeps its unknown length. */
  readData(path: Path, offset: Term, size: Term, what: string): Data {
    for (const overlay of size.kind === "constant" ? [] : this.overlays) {
      const isWhole = overlay.offset === offset && path.known(isZero(sub(sizeOf(overlay.data), size)));
      if (isWhole) return overlay.data;
      if (!plainlyApart(path, offset, size, overlay)) break;
    }
    return this.readBytes(path, offset, size, what);
  }
}
