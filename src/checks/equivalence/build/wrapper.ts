// An external function that calls an internal one as its callers can, and tells what they find afterwards.
import type { Callable, Variable } from "../../../solidity/declarations.js";
import { declarationOf, declaredType, hasDynamicLength, packedSize } from "../../../solidity/types.js";
import { AT_ZERO_SLOT, LEAST_KEY, NOTES, SETTING, type Wrapping } from "../caller.js";
import type { Subject } from "../select/subject.js";
import { Unwrappable, type Namer } from "./namer.js";
import { Visitors, classesInside, objectClass, sizeOfObject } from "./objects.js";
import { assembly, helpersFor } from "./wrapper-helpers.js";

export const WRAPPER = "solassayCall";

/** The stack has room for this many of the wrapper's variables, besides what a call needs. */
const STACK_ROOM = 12;
/** At slot 0, a storage argument would hide code that forgets where it is. */
const FIRST_SLOT = 37;

const isIn = (location: string) => (variable: Variable) => variable.location === location;
const [isInMemory, isStored] = [isIn("memory"), isIn("storage")];
const stackSlots = (variable: Variable): number => (hasDynamicLength(declaredType(variable)) ? 2 : 1);

/** Memory arguments come as calldata and are copied, which leaves room between them, if the stack allows. */
function placesArguments({ parameters, returns }: Callable, { exposure }: Subject): boolean {
  const slots = parameters.reduce(
    (total, each) => total + (each.location ? stackSlots(each) : 1) + Number(isInMemory(each)),
    returns.length + 2,
  );
  return exposure === "memory" && slots <= STACK_ROOM;
}

function boundsOf(entry: Callable, subject: Subject): string[] {
  const shareParts = ["memory", "storage"].some((location) => {
    const types = entry.parameters.filter(isIn(location)).map(declaredType);
    const [whole, inside] = [types.map(objectClass), types.flatMap((type) => classesInside(type))];
    const repeats = location === "memory" && new Set(inside).size < inside.length;
    return repeats || inside.some((each) => whole.includes(each));
  });
  const isCramped =
    subject.exposure === "memory" && entry.parameters.some(isInMemory) && !placesArguments(entry, subject);
  return [
    ...(shareParts ? ["arguments whose parts are separate objects"] : []),
    ...(subject.sees?.selector ? ["one value of `msg.sig`"] : []),
    ...(isCramped ? ["arguments that lie side by side in memory"] : []),
  ];
}

export function wrappingOf(entry: Callable, subject: Subject): Wrapping {
  const passed = entry.parameters.filter((each) => !isStored(each));
  const parameters = entry.parameters.map((variable, index) => {
    const type = declaredType(variable);
    const isNarrow = (packedSize(type) ?? 32) < 32 && !declarationOf(type, "enum");
    const isPointer = isInMemory(variable) || isStored(variable);
    return {
      name: variable.name || `argument ${index + 1}`,
      position: isStored(variable) ? undefined : passed.indexOf(variable),
      canBeDirty: (isNarrow || isStored(variable)) && subject.exposure !== undefined,
      canBeAtZeroSlot: subject.exposure === "memory" && isInMemory(variable) && hasDynamicLength(type),
      pointerClass: isPointer ? `${String(variable.location)} ${objectClass(type)}` : undefined,
    };
  });
  return {
    parameters,
    seesMemory: subject.exposure === "memory",
    leavesAnswer: subject.sees?.answer ?? false,
    bounds: boundsOf(entry, subject),
  };
}

/** What an object holds lies after it, so only a flat one ends where its size says. */
function guardAfter(variable: Variable, name: string): string {
  const type = declaredType(variable);
  return classesInside(type).length > 0
    ? `{ uint256 end; ${assembly("end := mload(64)")} solassayGuard(end); }`
    : `{ uint256 start; ${assembly(`start := ${name}`)} solassayGuard(start + ${sizeOfObject(type, name)}); }`;
}

class Wrapper {
  private readonly names: string[];
  private readonly wrapping: Wrapping;
  private readonly copies: boolean;

  constructor(
    private readonly entry: Callable,
    private readonly subject: Subject,
    private readonly namer: Namer,
  ) {
    this.names = entry.parameters.map((variable, index) =>
      isStored(variable) && variable.name !== "" ? variable.name : `solassay${index}`,
    );
    this.wrapping = wrappingOf(entry, subject);
    this.copies = !subject.isPlain && placesArguments(entry, subject);
  }

  private each(keep: (variable: Variable) => boolean): { variable: Variable; name: string; index: number }[] {
    return this.entry.parameters.flatMap((variable, index) =>
      keep(variable) ? [{ variable, name: this.names[index] ?? "", index }] : [],
    );
  }

  private heading(): string {
    const parameters = this.each((variable) => !isStored(variable)).map(({ variable, name }) =>
      this.copies && isInMemory(variable)
        ? `${this.namer.typed(variable, "calldata")} ${name}Given`
        : `${this.namer.typed(variable)} ${name}`,
    );
    const results = this.entry.returns.map(
      (variable, index) => `${isStored(variable) ? "uint256" : this.namer.typed(variable)} result${index}`,
    );
    const returns = results.length === 0 ? "" : ` returns (${results.join(", ")})`;
    return `function ${WRAPPER}(${parameters.join(", ")}) external${this.subject.isPlain ? "" : " payable"}${returns} {`;
  }

  /** The earlier parameters that this one may point to, each with the condition that it does. */
  private aliases(index: number): { name: string; index: number; condition: string }[] {
    const classes = this.wrapping.parameters.map(({ pointerClass }) => pointerClass);
    return this.each(() => !this.subject.isPlain && classes[index] !== undefined)
      .filter((earlier) => earlier.index < index && classes[earlier.index] === classes[index])
      .map(({ name, index: earlier }) => ({
        name,
        index: earlier,
        condition: `solassaySetting(${SETTING.firstParameter + index}) == ${earlier + 1}`,
      }));
  }

  private isKeyed(index: number): boolean {
    return !this.subject.isPlain && this.wrapping.parameters[index]?.canBeDirty === true;
  }

  /** Assembly can tell a variable's small slot from the hash that a mapping's entry is at. */
  private pointer(index: number): string {
    const [name, key] = [this.names[index] ?? "", `solassaySetting(${SETTING.firstParameter + index})`];
    return this.isKeyed(index) ? `(${key} >= ${LEAST_KEY} ? ${name}ByKey[${key}] : ${name})` : name;
  }

  /** A storage pointer that is returned shows as its slot. */
  private call(): string[] {
    const { contract } = this.subject;
    const { returns } = this.entry;
    const callee = contract && contract.form !== "library" ? this.entry.name : this.namer.name(this.entry);
    const given = this.each(() => true).map(({ variable, name, index }) =>
      isStored(variable)
        ? this.aliases(index).reduce(
            (rest, alias) => `${alias.condition} ? ${this.pointer(alias.index)} : ${rest}`,
            this.pointer(index),
          )
        : name,
    );
    const pointers = returns.flatMap((variable, index) => (isStored(variable) ? [{ variable, index }] : []));
    const targets = returns.map((variable, index) => `${isStored(variable) ? "pointer" : "result"}${index}`);
    return [
      ...pointers.map(({ variable, index }) => `${this.namer.typed(variable)} pointer${index};`),
      `${targets.length === 0 ? "" : `(${targets.join(", ")}) = `}${callee}(${given.join(", ")});`,
      ...pointers.map(({ index }) => assembly(`result${index} := pointer${index}.slot`)),
    ];
  }

  private preparation(): string[] {
    const copied = this.each((variable) => this.copies && isInMemory(variable));
    const copies = copied.flatMap(({ variable, name }) => [
      `${this.namer.typed(variable)} ${name} = ${name}Given;`,
      guardAfter(variable, name),
    ]);
    // With guards, the arguments also lie in another order.
    const moves = copied
      .slice(0, copied.length > 1 ? 1 : 0)
      .map(
        ({ variable, name }) =>
          `if (solassaySetting(${SETTING.guardSize}) != 0) { ${name} = ${name}Given; ${guardAfter(variable, name)} }`,
      );
    const aliases = this.each(isInMemory).flatMap(({ name, index }) =>
      this.aliases(index).map(
        (alias) => `if (${alias.condition}) { ${assembly(`${name} := ${alias.name}`)} }`,
      ),
    );
    const dirt = this.each((variable) => !isStored(variable))
      .filter(({ index }) => this.wrapping.parameters[index]?.canBeDirty)
      .map(
        ({ name, index }) =>
          `{ uint256 dirt = solassaySetting(${SETTING.firstParameter + index}); ${assembly(`${name} := add(${name}, dirt)`)} }`,
      );
    const empties = this.each(isInMemory)
      .filter(({ index }) => this.wrapping.parameters[index]?.canBeAtZeroSlot)
      .map(
        ({ name, index }) =>
          `if (solassaySetting(${SETTING.firstParameter + index}) == ${AT_ZERO_SLOT}) { ${assembly(`${name} := ${AT_ZERO_SLOT}`)} }`,
      );
    return [...copies, ...moves, ...aliases, ...empties, ...dirt];
  }

  /** `solassayFree` also holds, in its upper half, where the caller's memory starts. */
  private hashLive(hash: string): string[] {
    const guard = (end: string): string =>
      `{ uint256 end; ${assembly(`end := ${end}`)} ${hash} = solassayHashGuard(${hash}, end); }`;
    return [
      `bytes32 ${hash} = solassayHashLow(solassayFree >> 128);`,
      ...this.each((variable) => this.copies && isInMemory(variable)).map(({ name }) => guard(name)),
      `${hash} = solassayHashGuard(${hash}, uint128(solassayFree));`,
    ];
  }

  private observation(visitors: Visitors): string[] {
    const { returns, parameters } = this.entry;
    const objects = [
      ...this.each(isInMemory),
      ...returns.flatMap((variable, index) =>
        isInMemory(variable) ? [{ variable, name: `result${index}`, index: parameters.length + index }] : [],
      ),
    ];
    if (objects.length === 0) return [];
    return [
      "solassayFree = solassayOpenLedger(uint128(solassayFree));",
      ...objects.map(
        ({ variable, name, index }) =>
          `${visitors.nameFor(declaredType(variable))}(solassayFree, ${index}, ${name});`,
      ),
      ...this.each(isInMemory).map(({ name, index }) => `emit ${NOTES.leaves}${index}(${name});`),
    ];
  }

  private body(visitors: Visitors): string[] {
    if (this.subject.isPlain) return this.call();
    const markFree = assembly("solassayFree := add(solassayFree, mload(64))");
    const observation = this.observation(visitors);
    if (!this.wrapping.seesMemory) {
      const start = observation.length > 0 ? ["uint256 solassayFree;", markFree] : [];
      return [...this.preparation(), ...start, ...this.call(), ...observation];
    }
    // A struct that is to be returned is allocated before the body runs.
    const early = this.entry.returns.findIndex(
      (each) => isInMemory(each) && !hasDynamicLength(declaredType(each)),
    );
    return [
      "uint256 solassayFree = solassayEnter() << 128;",
      ...(early < 0 ? [] : [assembly(`solassayFree := shl(128, result${early})`)]),
      ...this.preparation(),
      markFree,
      "{",
      ...this.hashLive("solassayLive"),
      ...(this.wrapping.leavesAnswer
        ? [
            `if (solassaySetting(${SETTING.guardSize}) != 0) { ${assembly("pop(staticcall(gas(), 4, 128, 32, 0, 0))")} }`,
          ]
        : []),
      "solassaySoilScratch();",
      ...this.call(),
      "solassayCheckReturn(uint128(solassayFree));",
      ...this.hashLive("solassayLeft"),
      `if (solassayLeft != solassayLive) emit ${NOTES.overwrites}(solassayLeft);`,
      "}",
      ...observation,
    ];
  }

  lines(): string[] {
    const { contract, isPlain } = this.subject;
    const stored = this.each(isStored);
    if (stored.length > 0 && contract && contract.form !== "library")
      throw new Unwrappable("it takes a pointer into the contract's own storage");
    const visitors = new Visitors(this.namer);
    const own = [
      ...(stored.length > 0 && !isPlain ? [`uint256[${FIRST_SLOT}] solassayUnused;`] : []),
      ...stored.map(({ variable, name }) => `${this.namer.type(declaredType(variable))} ${name};`),
      ...stored
        .filter(({ index }) => this.isKeyed(index))
        .map(
          ({ variable, name }) =>
            `mapping(uint256 => ${this.namer.type(declaredType(variable))}) ${name}ByKey;`,
        ),
      ...this.each((variable) => !isPlain && isInMemory(variable)).map(
        ({ variable, index }) => `event ${NOTES.leaves}${index}(${this.namer.type(declaredType(variable))});`,
      ),
      this.heading(),
      ...this.body(visitors).map((line) => `    ${line}`),
      "}",
      ...visitors.lines,
    ];
    return [...own, ...helpersFor(own, 32 * (SETTING.firstParameter + this.names.length))];
  }
}

/** The members of a harness that calls `entry`. A storage argument is a variable of the harness. */
export const wrapper = (entry: Callable, subject: Subject, namer: Namer): string[] =>
  new Wrapper(entry, subject, namer).lines();
