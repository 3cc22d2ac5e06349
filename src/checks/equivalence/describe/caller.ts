// How an internal function was called, and what its caller finds afterwards.
import { Interface } from "ethers/abi";
import { at } from "../../../symbolic/terms/shape.js";
import { GUARD_SIZE, LEAST_LIVE_END, NOTES, REGION } from "../caller.js";
import type { Case } from "../compare/case.js";
import { sameLog } from "../compare/differences.js";
import { symbolsIn } from "../compare/example.js";
import { splitLogs, type Note } from "../compare/notes.js";
import { UNALIGNED } from "../inputs/callers.js";
import { LEFTOVER } from "../inputs/dirt.js";
import { onBothSides, type Sides } from "../job.js";
import { apart, contrast, parting } from "./contrast.js";
import type { Vocabulary } from "./vocabulary.js";

const SCRATCH_END = 64n;
const nameOf = ({ shared }: Vocabulary, index: number): string | undefined =>
  shared.job.wrapping?.parameters[index]?.name;

export function callerFacts(vocabulary: Vocabulary, { input, model, conditions }: Case): string[] {
  const { wrapping } = vocabulary.shared.job;
  const parameters = (input.caller?.parameters ?? []).flatMap(({ dirt, sameAs, isAtZeroSlot }, index) => {
    const name = nameOf(vocabulary, index) ?? "";
    if (isAtZeroSlot) return [`${name} was never assigned`];
    if (sameAs !== undefined) return [`${name} points to ${nameOf(vocabulary, sameAs) ?? ""}`];
    if (model.valueOf(dirt) === 0n) return [];
    const isStored = wrapping?.parameters[index]?.position === undefined;
    return [isStored ? `${name} is the entry of a mapping` : `${name} has dirty bits`];
  });
  const symbols = symbolsIn(conditions).filter((term) => model.valueOf(term) !== 0n);
  const places = symbols.flatMap(({ name, args }) => (name === LEFTOVER ? [model.valueOf(at(args, 0))] : []));
  const isPadded = symbols.some(({ name }) => name.startsWith("padding"));
  const used = input.caller ? model.valueOf(input.caller.liveSize) : 0n;
  return [
    ...parameters,
    ...(places.some((place) => place < SCRATCH_END) ? ["scratch space is not zero"] : []),
    ...(places.some((place) => place >= SCRATCH_END) ? ["memory outside the arguments is not zero"] : []),
    ...(wrapping?.leavesAnswer && input.caller?.guardSize ? ["an earlier call returned data"] : []),
    ...(isPadded ? ["the padding in calldata is not zero"] : []),
    ...(used > UNALIGNED.min
      ? [`the caller uses ${used + BigInt(LEAST_LIVE_END + GUARD_SIZE)} bytes of memory`]
      : []),
  ];
}

function regionOf({ model }: Vocabulary, note: Note | undefined, isOtherPart: boolean): string {
  switch (Number(note ? model.valueOf(at(note.log.topics, 2)) : REGION.fresh)) {
    case REGION.callers:
      return isOtherPart ? "another part of its arguments" : "an argument's own memory";
    case REGION.unallocated:
      return "memory that is not allocated";
    case REGION.shared:
      return isOtherPart ? "memory shared with yet another value" : "memory shared with another value";
    default:
      return "newly allocated memory";
  }
}

function describePlaces(vocabulary: Vocabulary, notes: Sides<Note | undefined>): string {
  const root = Number(vocabulary.model.valueOf(at((notes.before ?? notes.after)?.log.topics ?? [], 1)));
  const name = nameOf(vocabulary, root);
  const before = regionOf(vocabulary, notes.before, false);
  const after = regionOf(vocabulary, notes.after, regionOf(vocabulary, notes.after, false) === before);
  return contrast(name === undefined ? "returns" : `leaves \`${name}\` pointing to`, { before, after });
}

function describeArgument(vocabulary: Vocabulary, notes: Sides<Note>): string {
  const tellings = onBothSides((side) => {
    const { index, log } = notes[side];
    const event = new Interface(vocabulary.shared.versions[side].abi).getEvent(`${NOTES.leaves}${index}`);
    const hex = vocabulary.model.hexOf(log.data);
    return { text: `\`${vocabulary.result(event?.inputs ?? [], hex)}\``, hex };
  });
  return contrast(`leaves \`${nameOf(vocabulary, notes.after.index) ?? ""}\` at`, apart(tellings));
}

const CONDUCT: Partial<Record<Note["kind"], { noted: string; otherwise: string }>> = {
  returned: { noted: "returns to its caller", otherwise: "ends the whole call" },
  breaksZeroSlot: { noted: "leaves the zero slot dirty", otherwise: "leaves the zero slot at zero" },
  breaksFreePointer: {
    noted: "breaks the free-memory pointer",
    otherwise: "keeps the free-memory pointer valid",
  },
  overwrites: {
    noted: "overwrites memory that its caller uses",
    otherwise: "leaves its caller's memory alone",
  },
};

export function describeNotes(
  vocabulary: Vocabulary,
  { shared, endings, model }: Case,
  kind: Note["kind"],
): string {
  const lists = onBothSides((side) =>
    splitLogs(shared.versions[side], endings[side].state.logs).notes.filter((note) => note.kind === kind),
  );
  const index = parting(lists, (a, b) => model.satisfies([sameLog(a.log, b.log)]));
  const { before, after } = onBothSides((side) => lists[side][index]);
  if (kind === "points") return describePlaces(vocabulary, { before, after });
  if (kind === "leaves" && before && after) return describeArgument(vocabulary, { before, after });
  const { noted = "", otherwise = "" } = CONDUCT[kind] ?? {};
  return contrast("", {
    before: before ? noted : otherwise,
    after: after ? (before ? "does so with other data" : noted) : otherwise,
  });
}
