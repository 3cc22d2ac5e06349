// The situations in which a wrapper calls an internal function.
import type { AbiValue } from "../../../symbolic/abi.js";
import { bytesOfWord, type Bytes } from "../../../symbolic/terms/bytes.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { add } from "../../../symbolic/terms/sum.js";
import { ZERO, constant, symbol } from "../../../symbolic/terms/term.js";
import { AT_ZERO_SLOT, GUARD_SIZE, LEAST_KEY, LEAST_LIVE_END, type Wrapping } from "../caller.js";
import { dirtFor, leftovers } from "./dirt.js";

export interface Caller {
  /** Whether arguments have dirty bits, and memory holds leftovers. */
  isDirty: boolean;
  guardSize: number;
  /** How much more memory it has in use. */
  liveSize: Term;
  /** For each parameter, its dirty bits, and the earlier parameter that it points to. */
  parameters: { dirt: Term; sameAs: number | undefined; isAtZeroSlot?: boolean }[];
}

/** No block has the gas for more memory. */
export const LIVE_SIZE = symbol("memory in use", 24);
/** A test can afford this much. */
export const MOST_MEMORY = 1 << 18;
/** `abi.encodePacked` leaves the free-memory pointer at any byte. */
export const UNALIGNED = constant(0x45);

/** Every way for pointers to coincide. The first has them all apart. */
function aliasings({ parameters }: Wrapping): (number | undefined)[][] {
  return parameters.reduce<(number | undefined)[][]>(
    (heads, { pointerClass }) =>
      heads.flatMap((head) => {
        const targets = [...head.keys()].filter(
          (earlier) =>
            pointerClass !== undefined &&
            parameters[earlier]?.pointerClass === pointerClass &&
            head[earlier] === undefined,
        );
        return [undefined, ...targets].map((target) => [...head, target]);
      }),
    [[]],
  );
}

function variants(
  wrapping: Wrapping,
  values: readonly AbiValue[],
  setting: Omit<Caller, "parameters">,
): Caller[] {
  const dirt = wrapping.parameters.map(({ canBeDirty, position }, index) => {
    if (setting.isDirty && canBeDirty && position === undefined)
      return add(constant(LEAST_KEY), symbol(`key of pointer ${index}`, 64));
    const value = values[position ?? -1];
    return setting.isDirty && canBeDirty && value?.kind === "word"
      ? dirtFor(value, `arg${String(position)}`)
      : ZERO;
  });
  return aliasings(wrapping).map((targets) => ({
    ...setting,
    parameters: targets.map((sameAs, index) => ({ sameAs, dirt: dirt[index] ?? ZERO })),
  }));
}

const isEmpty = (value: AbiValue | undefined): boolean =>
  (value?.kind === "bytes" ? value.bytes : value?.kind === "list" ? value.items : undefined)?.length === 0;

export function callersOf(wrapping: Wrapping, values: readonly AbiValue[]): Caller[] {
  const clean = { isDirty: false, guardSize: 0, liveSize: ZERO };
  const settings = wrapping.seesMemory
    ? [clean, { isDirty: true, guardSize: GUARD_SIZE, liveSize: UNALIGNED }]
    : wrapping.parameters.some(({ canBeDirty }) => canBeDirty)
      ? [clean, { ...clean, isDirty: true }]
      : [clean];
  const parameters = wrapping.parameters.map(({ canBeAtZeroSlot, position }) => ({
    dirt: ZERO,
    sameAs: undefined,
    isAtZeroSlot: canBeAtZeroSlot && isEmpty(values[position ?? -1]),
  }));
  return [
    ...settings.flatMap((setting) => variants(wrapping, values, setting)),
    ...(parameters.some(({ isAtZeroSlot }) => isAtZeroSlot) ? [{ ...clean, isDirty: true, parameters }] : []),
  ];
}

/** With the free-memory pointer anywhere, the last words that the caller has in use stand for all of them. */
export function movedCallersOf(wrapping: Wrapping, values: readonly AbiValue[]): Caller[] {
  const hasObjects = wrapping.parameters.some(({ pointerClass }) => pointerClass?.startsWith("memory"));
  return (hasObjects ? [GUARD_SIZE, 0] : [GUARD_SIZE]).flatMap((guardSize) =>
    variants(wrapping, values, { isDirty: true, guardSize, liveSize: LIVE_SIZE }),
  );
}

/** Callers whose last words in use lie at this position. */
export const callersAround = (wrapping: Wrapping, values: readonly AbiValue[], position: number): Caller[] =>
  variants(wrapping, values, {
    isDirty: true,
    guardSize: GUARD_SIZE,
    liveSize: constant(position - LEAST_LIVE_END),
  });

/** The words that the wrapper reads as its settings. */
export const settingsOf = ({ guardSize, liveSize, parameters }: Caller): Term[] => [
  constant(guardSize),
  liveSize,
  ...parameters.map(({ dirt, sameAs, isAtZeroSlot }) =>
    isAtZeroSlot ? constant(AT_ZERO_SLOT) : sameAs === undefined ? dirt : constant(sameAs + 1),
  ),
];

/** The settings and the scratch space. The rest of memory is left to `leftovers`. */
export const codeOf = (caller: Caller): Bytes => [
  ...settingsOf(caller).flatMap((word) => bytesOfWord(word)),
  ...(caller.isDirty ? leftovers(ZERO, 64) : []),
];
