// What a wrapper and the comparison agree on, so that an internal function is called as any caller may call it.

/** The account whose code holds a wrapper's settings, a word each, and then the memory that it starts with. */
export const CALLER = 0xca11e2n;

/** A parameter's own setting is its dirty bits, or the number of the earlier parameter that it points to. */
export const SETTING = { guardSize: 0, liveSize: 1, firstParameter: 2 };

/** The setting of a parameter that is an empty array which was never allocated. */
export const AT_ZERO_SLOT = 0x60;

/** A storage pointer whose setting is this or more points to the entry of a mapping under that key. */
export const LEAST_KEY = 256;

/** Where there are guards, the memory below this is the caller's too. */
export const LEAST_LIVE_END = 0x200;
export const GUARD_SIZE = 96;

export interface WrappedParameter {
  name: string;
  /** Its place among the wrapper's own parameters; undefined for a storage pointer. */
  position: number | undefined;
  canBeDirty: boolean;
  canBeAtZeroSlot: boolean;
  /** The same for two pointers that can point to one place. */
  pointerClass: string | undefined;
}

export interface Wrapping {
  parameters: WrappedParameter[];
  /** Whether assembly on either side can tell what else is in memory. */
  seesMemory: boolean;
  /** Whether a caller with guards has also made a call that returned data. */
  leavesAnswer: boolean;
  /** The ways of calling it that the wrapper cannot try. */
  bounds: string[];
}

/** The events in which a wrapper tells what the caller finds afterwards. */
export const NOTES = {
  returned: "SolassayReturned",
  breaksZeroSlot: "SolassayBreaksZeroSlot",
  breaksFreePointer: "SolassayBreaksFreePointer",
  overwrites: "SolassayOverwrites",
  points: "SolassayPoints",
  /** Followed by the number of a memory parameter. */
  leaves: "SolassayLeaves",
};

/** Where an object in memory lies. */
export const REGION = { fresh: 0, callers: 1, unallocated: 2, shared: 3 };
