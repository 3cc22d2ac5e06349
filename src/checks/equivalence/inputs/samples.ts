// Values for every unknown of a run, drawn when it is first asked for. The same seed gives the same values.
import { GAS_LEFT } from "../../../symbolic/evm/gas.js";
import { Model } from "../../../symbolic/terms/model.js";
import { at } from "../../../symbolic/terms/shape.js";
import { lowBits, powerOfTwo, wrap } from "../../../symbolic/terms/word.js";
import { LIVE_SIZE } from "./callers.js";

/** Forge gives a test more than this, and no function needs it all. */
export const AMPLE_GAS = 1n << 29n;
const ALPHABETS = ["0123456789", "0123456789abcdefABCDEF", "aA1 _-.,:/%\"'\\<>&\n"];
const WIDTHS = [8, 16, 32, 64, 96, 127, 128, 160, 192, 224, 255, 256];

export class Random {
  constructor(private state: number) {}

  below(count: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * count);
  }

  pick<T>(items: readonly T[]): T {
    return at(items, this.below(items.length));
  }

  bits(width: number): bigint {
    let noise = 0n;
    for (let part = 0; part < width; part += 16) noise = (noise << 16n) | BigInt(this.below(1 << 16));
    return noise & lowBits(width);
  }
}

class Sample extends Map<string, bigint> {
  /** How many words in eight are zero. Sparse state passes more checks, and dense state shows more. */
  private readonly zeros: number;
  private readonly alphabet: string | undefined;

  constructor(
    private readonly random: Random,
    private readonly named: readonly bigint[],
    given: Iterable<readonly [string, bigint]>,
  ) {
    super(given);
    this.zeros = random.pick([0, 1, 5]);
    this.alphabet = random.pick([undefined, undefined, ...ALPHABETS]);
  }

  private word(): bigint {
    const { random } = this;
    if (random.below(8) < this.zeros) return 0n;
    const near = (value: bigint): bigint => wrap(value + BigInt(random.below(3) - 1));
    return random.pick([
      () => 1n,
      () => BigInt(random.below(40)),
      () => random.pick([...this.values(), 2n]),
      () => near(random.pick([...this.named, 0n])),
      () => near(powerOfTwo(random.pick(WIDTHS))),
      () => wrap(-random.bits(1 + random.below(128))),
      () => near(random.bits(1 + random.below(85)) ** random.pick([2n, 3n])),
      () => random.bits(1 + random.below(256)),
      () => random.bits(random.pick(WIDTHS)),
    ])();
  }

  private draw(key: string): bigint {
    const { random, alphabet } = this;
    const mostly = (usual: bigint, other: bigint): bigint => (random.below(8) > 0 ? usual : other);
    if (key.startsWith(GAS_LEFT)) return AMPLE_GAS;
    if (key.endsWith("msg.value")) return mostly(0n, random.bits(64));
    if (key.endsWith("msg.sender")) return 0x10000n + random.bits(32);
    if (key.endsWith(".success") || key.startsWith("codesize")) return mostly(1n, 0n);
    if (key.endsWith(".size")) return random.pick([32n, 32n, 32n, 0n, 64n, 96n, 256n]);
    if (LIVE_SIZE.kind === "symbol" && key === LIVE_SIZE.name) return 32n * random.bits(6);
    const count = Number(/@\d+:bytes(\d+)$/.exec(key)?.[1] ?? 0);
    if (count === 0 || alphabet === undefined)
      return count > 0 && random.below(2) === 0 ? random.bits(256) : this.word();
    const text = Array.from({ length: count }, () => alphabet.charAt(random.below(alphabet.length)));
    return BigInt(`0x${Buffer.from(text.join("")).toString("hex")}`);
  }

  override get(key: string): bigint | undefined {
    if (!this.has(key)) this.set(key, this.draw(key));
    return super.get(key);
  }
}

/** `named` are numbers from the source, and `given` are the values of some symbols by name. */
export const sampledModel = (
  random: Random,
  named: readonly bigint[],
  given: Iterable<readonly [string, bigint]> = [],
): Model => new Model(new Sample(random, named, given));
