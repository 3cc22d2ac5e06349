// Which fields of storage a hook's pattern stands for.
import type { Hook, HookPattern, Parameter, SlotStep } from "../../../cvl/ast.js";
import type { Declared } from "../../../cvl/meaning/declarations.js";
import { meaningless, notSupported } from "../../../cvl/meaning/unsupported.js";
import { placeOf } from "../../../symbolic/terms/hash.js";
import { at, type Term } from "../../../symbolic/terms/shape.js";
import { constant } from "../../../symbolic/terms/term.js";
import type { Contract, Member, Space, Stored } from "../scene/scene.js";
import type { Target } from "./execution.js";
import { memberPath, rootOf } from "./layout.js";
import { contractNamed } from "./methods.js";

export interface StorageHook extends Declared<Hook> {
  pattern: HookPattern & { kind: "slot-pattern" };
  contract: Contract;
  space: Space;
  isStore: boolean;
  steps: readonly SlotStep[];
  keys: Parameter[];
  /** That of its leaves. Absent for a numbered slot that no variable is declared at. */
  path?: string;
}

const positionOf = (step: SlotStep | undefined): bigint =>
  step?.kind === "slot-position" ? 32n * (step.slot ?? 0n) + (step.offset ?? 0n) : 0n;
const startOf = ({ slot, offset }: Member): bigint => 32n * slot + BigInt(offset);
const sizeOf = (stored: Stored): bigint =>
  stored.kind === "scalar" ? BigInt(stored.bytes) : 32n * stored.slots;

const memberAt = (members: readonly Member[], position: bigint): Member | undefined =>
  members.find((member) => startOf(member) <= position && position < startOf(member) + sizeOf(member.stored));

function pathOf(members: Member[], steps: readonly SlotStep[]): string {
  let [stored, path, position] = [rootOf(members), "", 0n];
  const enter = (member: Member): void => {
    [stored, path] = [member.stored, memberPath(path, member.name)];
  };
  const settle = (): void => {
    while (stored.kind === "struct") {
      const member =
        memberAt(stored.members, position) ?? meaningless("a hook's offset is past the end of its struct");
      position -= startOf(member);
      enter(member);
    }
    if (position !== 0n) notSupported("a hook at an offset inside a variable");
  };
  for (const step of steps) {
    position += positionOf(step);
    if (step.kind === "slot-key") {
      settle();
      const inner =
        stored.kind === "mapping" ? stored.value : stored.kind === "array" ? stored.element : undefined;
      [stored, path] = [
        inner ?? meaningless(`a hook takes \`${path}\` for a mapping or an array`),
        `${path}[]`,
      ];
    } else if (step.kind === "slot-field" && (stored.kind === "struct" || step.name !== "length")) {
      const member =
        stored.kind === "struct" ? stored.members.find(({ name }) => name === step.name) : undefined;
      enter(
        member ?? meaningless(`a hook names \`${memberPath(path, step.name)}\`, which is not in storage`),
      );
    } else if (step.kind === "slot-field" && stored.kind === "bytes")
      notSupported("a hook on the length of a byte string");
  }
  settle();
  return path;
}

export function storageHook(
  target: Target,
  hook: Declared<Hook>,
  pattern: StorageHook["pattern"],
): StorageHook {
  const [first, ...rest] = pattern.path;
  const owner =
    first?.kind === "slot-field" && rest.length > 0 ? contractNamed(target, first.name) : undefined;
  const [contract, steps] = owner ? [owner, rest] : [target.verified, pattern.path];
  const space = pattern.access.startsWith("T") ? "transient" : "storage";
  const members =
    contract.variables[space] ?? notSupported("a hook on a contract whose compiler gives no storage layout");
  const isUndeclared = steps[0]?.kind === "slot-position" && !memberAt(members, positionOf(steps[0]));
  if (
    isUndeclared &&
    steps.some((step) => step.kind === "slot-field" || (step.kind === "slot-key" && step.access === "INDEX"))
  )
    notSupported("a hook with a name or an index under a slot that no variable is declared at");
  const keys = steps.flatMap((step) => (step.kind === "slot-key" ? step.variable : []));
  const path = isUndeclared ? undefined : pathOf(members, steps);
  return { ...hook, pattern, contract, space, isStore: pattern.access.endsWith("store"), steps, keys, path };
}

/** For a hook with no `path`: the keys with which it means a slot, and the offset of its field in bytes. */
export function matchUndeclared(
  { steps }: StorageHook,
  slot: Term,
): { keys: Term[]; offset: number } | undefined {
  const keys: Term[] = [];
  let [rest, position] = [slot, 0n];
  let offset: number | undefined;
  for (const step of steps.toReversed()) {
    position += positionOf(step);
    if (step.kind !== "slot-key") continue;
    const place = placeOf(rest);
    if (place?.preimage.length !== 64 || place.offset !== constant(position / 32n)) return undefined;
    offset ??= Number(position % 32n);
    keys.unshift(at(place.preimage.args, 0));
    [rest, position] = [at(place.preimage.args, 1), 0n];
  }
  return rest === constant(position / 32n) ? { keys, offset: offset ?? Number(position % 32n) } : undefined;
}
