import { createHash } from "node:crypto";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import * as z from "zod";
import { encodePath } from "../report/paths.js";

const STATE_VERSION = 1;
/** Of the 65,536 characters that a comment may hold. */
const MAX_ENCODED = 24_000;
const MAX_DECODED = 4 * 1024 * 1024;

/** By key, the figure of each blocker; null where it has none. */
const blockerFigures = z.array(z.tuple([z.string(), z.number().nullable()]));

const label = z.object({
  /** GitHub's id for the latest application of the label, where it could be read. */
  event: z.number().optional(),
  /** The commit under review when that application was first seen. */
  head: z.string().optional(),
  by: z.string(),
  accepted: blockerFigures,
});

const stateSchema = z.object({
  head: z.string(),
  run: z.number().optional(),
  /** The blockers that the comment shows and a label could accept. */
  shown: blockerFigures,
  /** What has been reported and is not known to be fixed. */
  open: z.array(z.object({ key: z.string(), topic: z.string(), text: z.string() })),
  /** What the push of `head` fixed. */
  fixed: z.array(z.string()),
  /** Present while the accepting label is on the pull request. */
  label: label.optional(),
});

/** What one run leaves in the comment for the next. */
export type State = z.infer<typeof stateSchema>;
export type LabelState = z.infer<typeof label>;
export type BlockerFigures = z.infer<typeof blockerFigures>;

/** A short stand-in for a blocker's id or a finding's fingerprint. */
export function keyOf(id: string): string {
  return createHash("sha256").update(id).digest("hex").slice(0, 16);
}

/** How every comment of the review `id` begins. Only at the very start of a body does it count. */
export function markerStart(id: string): string {
  return `<!-- solassay:${encodePath(id)} `;
}

function halved<Item>(items: Item[]): Item[] {
  return items.slice(0, Math.floor(items.length / 2));
}

/** Forgetting errs on the safe side: a fix goes unmentioned, or an accepted blocker blocks again. */
function smaller(state: State): State {
  const { open, fixed, shown, label } = state;
  if (open.length + fixed.length > 0) return { ...state, open: halved(open), fixed: halved(fixed) };
  if (shown.length > 0) return { ...state, shown: halved(shown) };
  return {
    ...state,
    label: label?.accepted.length ? { ...label, accepted: halved(label.accepted) } : undefined,
  };
}

/** The hidden first line of the comment. */
export function encodeState(id: string, state: State): string {
  const encoded = deflateRawSync(JSON.stringify(state)).toString("base64");
  if (encoded.length > MAX_ENCODED) return encodeState(id, smaller(state));
  return `${markerStart(id)}state:${STATE_VERSION}:${encoded} -->`;
}

/** Undefined when the state is damaged or of another version, so that the run starts afresh. */
export function decodeState(id: string, body: string): State | undefined {
  const start = `${markerStart(id)}state:${STATE_VERSION}:`;
  if (!body.startsWith(start)) return undefined;
  const encoded = body.slice(start.length, body.indexOf(" -->"));
  try {
    const json = inflateRawSync(Buffer.from(encoded, "base64"), { maxOutputLength: MAX_DECODED });
    return stateSchema.parse(JSON.parse(json.toString()));
  } catch {
    return undefined;
  }
}
