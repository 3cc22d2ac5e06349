// The one arbitrary state that both sides start from, as each side's code finds it.
import { unsupported } from "../../../symbolic/evm/interruption.js";
import { Store } from "../../../symbolic/evm/store.js";
import { signedSlice } from "../../../symbolic/terms/arithmetic.js";
import { wordOfBytes, wordsOf } from "../../../symbolic/terms/bytes.js";
import { lt } from "../../../symbolic/terms/compare.js";
import { placeOf } from "../../../symbolic/terms/hash.js";
import { any, ite } from "../../../symbolic/terms/logic.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { slice } from "../../../symbolic/terms/slice.js";
import { scale, sum, type Addend } from "../../../symbolic/terms/sum.js";
import { ZERO, constant, symbol } from "../../../symbolic/terms/term.js";
import { powerOfTwo } from "../../../symbolic/terms/word.js";
import { onBothSides, type Immutable, type Job, type SideName, type Sides, type Version } from "../job.js";
import type { Deployed, DeploymentPath } from "./deployed.js";
import { Fields, bytesOfPreimage, variableOf, type Field, type Step } from "../../../slots/fields.js";
import { layoutOf, matchVariables, plainLabel, type Matching } from "./matching.js";

/** Starts the name of a symbol for a variable that the other side lacks, or has with another type. */
export const ONE_SIDED = "one-sided ";
/** `push` refuses to make an array longer. */
const LENGTH_BITS = 64;
const BEYOND_ANY_LAYOUT = 1n << 24n;

const otherSide = (side: SideName): SideName => (side === "before" ? "after" : "before");

function widthOf(label: string): number {
  const [, family, size] = /^(u?int|bytes)(\d+)$/.exec(label) ?? [];
  if (family !== undefined) return Number(size) * (family === "bytes" ? 8 : 1);
  return label === "address" ? 160 : label === "bool" || label.startsWith("enum ") ? 8 : 256;
}

function argumentsOf(step: Step): Term[] {
  return step.kind === "member" ? [] : step.kind === "key" ? wordsOf(step.key) : [step.index];
}

function patternOf(step: Step): string {
  return step.kind === "member"
    ? `.${step.name}`
    : step.kind === "key"
      ? `[${step.key.length}]`
      : `[${step.kind}]`;
}

/** Whether a slot that no layout explains is surely none of a layout's, as that of a storage namespace is. */
function liesApart(slot: Term): boolean {
  const place = placeOf(slot);
  if (!place) return slot.min >= BEYOND_ANY_LAYOUT;
  return place.preimage.length < 32 || liesApart(wordOfBytes(bytesOfPreimage(place.preimage).slice(-32)));
}

export class SharedState {
  readonly matching: Matching;
  readonly fields: Sides<Fields>;
  /** The slots whose starting value each side has asked for. */
  readonly touched = onBothSides(() => new Set<Term>());

  readonly versions: Sides<Version>;
  /** The state is that of an account whose constructor is about to run. */
  readonly isDeploying: boolean;
  /** Without it, immutables are arbitrary. */
  readonly deployed: Deployed | undefined;
  /** What holds of every such state. */
  readonly conditions: Term[];

  constructor(
    readonly job: Job,
    origin?: "deploying" | Deployed,
  ) {
    const versions = (this.versions = job);
    this.isDeploying = origin === "deploying";
    this.deployed = origin === "deploying" ? undefined : origin;
    this.conditions = this.deployed ? [any(this.deployed.paths.map(({ condition }) => condition))] : [];
    this.matching = matchVariables(versions);
    // In place, the new layout holds all of the old, and may put a variable in what was padding.
    this.fields = onBothSides(
      (side) => new Fields(layoutOf(versions[this.matching.inPlace ? "after" : side])),
    );
  }

  /** Where the other side stores the same variable with the same type. */
  counterpart(side: SideName, field: Field): Field | undefined {
    if (this.matching.inPlace) return field;
    const name = this.matching.names[side].get(variableOf(field));
    const steps: Step[] = [{ kind: "member", name: name ?? "" }, ...field.steps.slice(1)];
    const other = this.fields[otherSide(side)].following(steps);
    return other && this.kindOf(otherSide(side), other) === this.kindOf(side, field) ? other : undefined;
  }

  /** Where a side keeps all that either side has read. */
  slotsInUse(side: SideName): Term[] {
    const other = otherSide(side);
    const translated = [...this.touched[other]].flatMap((slot) => {
      const fields = this.matching.inPlace ? undefined : this.fields[other].at(slot);
      return fields?.flatMap((field) => this.counterpart(other, field)?.slot ?? []) ?? [slot];
    });
    return [...new Set([...this.touched[side], ...translated])];
  }

  private kindOf(side: SideName, { type, label, width }: Field): string {
    return this.fields[side].typeOf(type).encoding === "dynamic_array"
      ? "length"
      : `${plainLabel(label)} ${width}`;
  }

  /** Keeps only what the type allows. */
  private wellFormed(label: string, value: Term): Term {
    const name = /^enum (.*)/.exec(plainLabel(label))?.[1] ?? "";
    const members =
      this.versions.before.facts.enumSizes.get(name) ?? this.versions.after.facts.enumSizes.get(name);
    if (members !== undefined) return ite(lt(value, constant(members)), value, ZERO);
    if (label.endsWith("[]") && !label.startsWith("word of ")) return slice(value, 0, LENGTH_BITS);
    return label === "bool" ? slice(value, 0, 1) : value;
  }

  private named(side: SideName, field: Omit<Field, "type">, isShared: boolean, era: string): Term {
    const own = variableOf(field);
    const name = side === "before" ? own : (this.matching.names.after.get(own) ?? own);
    const pattern = field.steps.slice(1).map(patternOf).join("");
    if (!isShared) return symbol(`${ONE_SIDED}${own} ${era}${side} ${field.low}`, field.width, [field.slot]);
    return symbol(`${era}variable ${name}${pattern}`, field.width, field.steps.flatMap(argumentsOf));
  }

  private isStoredOn(side: SideName, name: string | undefined): boolean {
    return layoutOf(this.versions[side]).storage.some(({ label }) => label === name);
  }

  /** Whether only a deployment sets this stored variable, and the other side has it in its code, if at all. */
  private isStoredAlone(side: SideName, name: string): boolean {
    return (
      !this.matching.inPlace &&
      this.versions[side].facts.setAtDeployment.has(name) &&
      !this.isStoredOn(otherSide(side), this.matching.names[side].get(name))
    );
  }

  becomesFixed(side: SideName, field: Field): boolean {
    return this.isStoredAlone(side, variableOf(field));
  }

  private isBuiltAlike(): boolean {
    return this.versions.before.facts.construction === this.versions.after.facts.construction;
  }

  /** Whether the function reads what a deployment fixes, and the two sides may not fix alike. */
  needsDeployment(): boolean {
    return (["before", "after"] as const).some((side) => {
      const { facts, immutables } = this.versions[side];
      const isImmutable = (name: string): boolean => immutables.some((each) => each.name === name);
      return facts.variablesUsed.some((name) =>
        isImmutable(name) ? !this.isBuiltAlike() : this.isStoredAlone(side, name),
      );
    });
  }

  private derived(read: (path: DeploymentPath) => Term): Term | undefined {
    return this.deployed?.paths.reduceRight<Term | undefined>(
      (rest, path) => (rest ? ite(path.condition, read(path), rest) : read(path)),
      undefined,
    );
  }

  /** Whether a stored variable holds what the constructor left in it. */
  isDerived(side: SideName, field: Field): boolean {
    const name = variableOf(field);
    const staysAsSet = (each: SideName, called = ""): boolean => {
      const { setAtDeployment, neverWritten } = this.versions[each].facts;
      return setAtDeployment.get(called) === true && neverWritten.includes(called);
    };
    const staysOnBoth =
      staysAsSet(side, name) && staysAsSet(otherSide(side), this.matching.names[side].get(name));
    return this.deployed !== undefined && (staysOnBoth || this.isStoredAlone(side, name));
  }

  immutable(side: SideName, { name, type, starts }: Immutable): Term {
    const fixed = this.derived(({ immutables }) => immutables[side].get(name) ?? ZERO);
    if (fixed) return fixed;
    const label = plainLabel(type);
    const isShared = this.isBuiltAlike();
    const width = widthOf(label);
    const steps: Step[] = [{ kind: "member", name }];
    const value = this.wellFormed(
      label,
      this.named(side, { steps, label, width, slot: constant(starts[0] ?? 0), low: 0 }, isShared, ""),
    );
    if (label.startsWith("bytes")) return scale(powerOfTwo(256 - width), value);
    return label.startsWith("int") ? signedSlice(value, 0, width) : value;
  }

  private startingField(side: SideName, field: Field, era: string): Term {
    const fixed =
      era === "" && this.isDerived(side, field)
        ? this.derived(({ storage }) => slice(storage[side].read(field.slot), field.low, field.width))
        : undefined;
    if (fixed) return fixed;
    if (this.matching.inPlace)
      return slice(symbol(`${era}storage`, 256, [field.slot]), field.low, field.width);
    return this.named(side, field, this.counterpart(side, field) !== undefined, era);
  }

  /**
   * A side's storage. With `reentry`, it is the storage after a callee had the chance to call back: unknown
   * again, but for the variables that nothing writes. `isRaw` allows values that their types do not.
   */
  storage(side: SideName, isRaw: boolean, reentry?: { call: number; earlier: Store }): Store {
    if (this.isDeploying) return new Store();
    const era = reentry ? `after call ${reentry.call}: ` : "";
    const isKept = (field: Field): boolean => {
      const [name, other] = [variableOf(field), otherSide(side)];
      const otherName = this.matching.names[side].get(name) ?? name;
      return (
        this.isDerived(side, field) ||
        (this.versions[side].facts.neverWritten.includes(name) &&
          this.versions[other].facts.neverWritten.includes(otherName))
      );
    };
    return new Store((slot) => {
      if (!reentry) this.touched[side].add(slot);
      const fields = isRaw ? undefined : this.fields[side].at(slot);
      if (!fields) {
        if (!this.matching.inPlace && !liesApart(slot))
          unsupported("a computed slot in a storage layout that moved");
        return symbol(`${era}storage`, 256, [slot]);
      }
      const valueOf = (field: Field): Term =>
        reentry && isKept(field)
          ? slice(reentry.earlier.read(slot), field.low, field.width)
          : this.wellFormed(field.label, this.startingField(side, field, era));
      return sum(
        0n,
        fields.map((field): Addend => [powerOfTwo(field.low), valueOf(field)]),
      );
    });
  }
}
