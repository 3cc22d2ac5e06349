// Two sides of a difference in words, which never look alike.
import { at } from "../../../symbolic/terms/shape.js";
import { plural } from "../../../support/text.js";
import { onBothSides, type SideName, type Sides } from "../job.js";

/** What is said of a thing, and its bytes as hex, which tell it from another of which the same is said. */
export interface Telling {
  text: string;
  hex?: string;
}

const SHOWN_BYTES = 8;

function whereBytesPart({ before, after }: Sides<string>): Sides<string> {
  if (before.length !== after.length)
    return onBothSides((side) => plural({ before, after }[side].length / 2, "byte"));
  let byte = 0;
  while (2 * byte < before.length && before.startsWith(after.slice(2 * byte, 2 * byte + 2), 2 * byte)) byte++;
  return onBothSides(
    (side) => `\`0x${{ before, after }[side].slice(2 * byte, 2 * (byte + SHOWN_BYTES))}\` at byte ${byte}`,
  );
}

export function apart(tellings: Sides<Telling>): Sides<string> {
  const { before, after } = tellings;
  if (before.text !== after.text) return { before: before.text, after: after.text };
  const details = whereBytesPart({ before: before.hex ?? "", after: after.hex ?? "" });
  return { before: `${before.text} with ${details.before}`, after: `with ${details.after}` };
}

export const contrast = (verb: string, said: Sides<string>): string =>
  `${verb} ${said.before} before and ${said.after} after`.trim();

/** The first place at which two lists differ. */
export function parting<T>({ before, after }: Sides<readonly T[]>, isSame: (a: T, b: T) => boolean): number {
  let index = 0;
  while (index < before.length && index < after.length && isSame(at(before, index), at(after, index)))
    index++;
  return index;
}

export function listContrast<T>(
  verb: string,
  lists: Sides<readonly T[]>,
  isSame: (a: T, b: T) => boolean,
  say: (side: SideName, item: T, other: T | undefined) => Telling,
): string {
  const index = parting(lists, isSame);
  const tellings = onBothSides((side): Telling => {
    const item = lists[side][index];
    if (item !== undefined) return say(side, item, lists[side === "before" ? "after" : "before"][index]);
    return { text: index > 0 ? "nothing more" : "nothing" };
  });
  return contrast(
    index === 0 ? verb : `${verb}, after ${index === 1 ? "one" : index} alike,`,
    apart(tellings),
  );
}
