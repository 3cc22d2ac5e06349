import { readStorageLayout } from "../../../forge/storage-layout.js";
import { Notation } from "../../../report/notation.js";
import { Fields } from "../../../slots/fields.js";
import { SlotNames, knownPreimage } from "../../../slots/names.js";
import { relativePath } from "../../../support/paths.js";
import { noteSlot } from "../../../symbolic/terms/landmarks.js";
import { constant } from "../../../symbolic/terms/term.js";
import type { Entry } from "../../test-reach.js";
import type { EvidenceSession } from "../session.js";

/** Makes known the hashes on a route, which is a root slot, then a key and an offset for each mapping. */
function noteRoute([root = 0n, ...route]: bigint[]): void {
  for (let step = 0, slot = root; step < route.length; step += 2)
    slot = noteSlot(route[step] ?? 0n, slot) + (route[step + 1] ?? 0n);
}

/** Puts names to the probe's writes, each of which is an account, a slot, two values and the route to the slot. */
export function describeWrites(
  { context, head }: EvidenceSession,
  { contract }: Entry,
  { address, writes }: { address: bigint; writes: bigint[][] },
): string[] {
  const target = `${relativePath(context.project, contract.file.path)}:${contract.name}`;
  const compiled = head.build.contracts.find(({ id }) => id === target);
  const layout = (compiled && readStorageLayout(compiled)) ?? { storage: [], types: {} };

  const net = new Map<string, bigint[]>();
  for (const write of writes) {
    const key = write.slice(0, 2).join();
    net.set(key, write.with(2, (net.get(key) ?? write)[2] ?? 0n));
  }
  const notation = new Notation({ preimageOf: knownPreimage });
  const [own, foreign] = [new SlotNames(new Fields(layout), notation), new SlotNames(undefined, notation)];
  return [...net.values()].flatMap(([account = 0n, slot = 0n, before = 0n, after = 0n, ...route]) => {
    noteRoute(route);
    if (account === address) return own.changes(constant(slot), before, after);
    const changes = foreign.changes(constant(slot), before, after);
    return changes.map((change) => `${notation.address(account)}.${change}`);
  });
}
