// The events in which a wrapper tells what its caller finds afterwards.
import { Interface } from "ethers/abi";
import type { Log } from "../../../symbolic/evm/world.js";
import { NOTES } from "../caller.js";
import type { Version } from "../job.js";

export interface Note {
  kind: keyof typeof NOTES;
  /** Of the parameter, for `leaves`. */
  index: number;
  log: Log;
}

const kindsByVersion = new WeakMap<Version, Map<bigint, Omit<Note, "log">>>();

function kindsOf(version: Version): Map<bigint, Omit<Note, "log">> {
  const known = kindsByVersion.get(version);
  if (known) return known;
  const kinds = new Map<bigint, Omit<Note, "log">>();
  new Interface(version.abi).forEachEvent(({ name, topicHash }) => {
    const kind = (Object.keys(NOTES) as Note["kind"][]).find((each) => name.startsWith(NOTES[each]));
    if (kind) kinds.set(BigInt(topicHash), { kind, index: Number(name.slice(NOTES[kind].length)) });
  });
  kindsByVersion.set(version, kinds);
  return kinds;
}

/** Parts the function's own logs from the wrapper's. */
export function splitLogs(version: Version, logs: readonly Log[]): { own: Log[]; notes: Note[] } {
  const parts = { own: new Array<Log>(), notes: new Array<Note>() };
  for (const log of logs) {
    const [topic] = log.topics;
    const known = topic?.kind === "constant" ? kindsOf(version).get(topic.value) : undefined;
    if (known) parts.notes.push({ ...known, log });
    else parts.own.push(log);
  }
  return parts;
}
