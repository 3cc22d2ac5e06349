import { enclosing, type Node } from "../ast.js";
import { contractAround } from "../declarations.js";
import { transactionsOf, type Entry } from "../flow/entries.js";
import { exploreFreely } from "../flow/explore.js";
import { influencesOn } from "../flow/inspect.js";
import { stepsOf, type CallStep } from "../flow/steps.js";
import type { Value } from "../flow/values.js";
import { implementersOf, roleOfFile } from "../implementers.js";
import { derivedContractsOf } from "../inheritance.js";
import { memoize } from "../memo.js";
import { Program } from "../program.js";
import { isOpenToAll } from "./access.js";
import { chooserOf } from "./choosers.js";
import { runsOnlyOnce } from "./state.js";

const MAX_RELAYS = 2;

const mentionsByMember = memoize((program: Program) => {
  const index = new Map<string, Node[]>();
  const files = [...program.files.values()].filter((file) => roleOfFile(file) === "production");
  for (const node of files.flatMap((file) => file.nodes("MemberAccess"))) {
    if (index.get(node.memberName)?.push(node) === undefined) index.set(node.memberName, [node]);
  }
  return index;
});

/** The calls that the transactions of the project's other contracts make to an entry point. */
export function callsTo({ contract, callable }: Entry): { entry: Entry; call: CallStep }[] {
  const nodes = (mentionsByMember(contract.file.program).get(callable.name) ?? [])
    .flatMap((mention) => enclosing(mention, "FunctionCall") ?? [])
    .filter((node) => implementersOf(node).some(({ member }) => member === callable));
  const callers = new Set(nodes.flatMap((node) => contractAround(node) ?? []).flatMap(derivedContractsOf));
  return [...callers]
    .filter((caller) => caller !== contract && roleOfFile(caller.file) === "production")
    .flatMap((caller) => transactionsOf(caller))
    .flatMap((entry) =>
      stepsOf(entry.flow, "call").flatMap((call) =>
        nodes.some((node) => node === call.node) ? { entry, call } : [],
      ),
    );
}

/** A factory sets up a contract that it has just made, or that its caller names, and not everybody's. */
function isAnotherInstance({ contract }: Entry, { target }: CallStep): boolean {
  const isMade = (part: Value): boolean =>
    (part.kind === "returned" || part.kind === "outcome") && part.call.method !== "staticcall";
  return chooserOf(contract, target) === "caller" || influencesOn(target).some(isMade);
}

/** A function of another of the project's contracts, open to all, through which a restricted one is reached. */
export function openRelayTo(target: Entry, depth = 1): Entry | undefined {
  for (const { entry, call } of callsTo(target)) {
    if (runsOnlyOnce(entry.flow) || isAnotherInstance(entry, call)) continue;
    if (!exploreFreely(entry.flow).completes(call)) continue;
    const found = isOpenToAll(entry, call) ? entry : depth < MAX_RELAYS && openRelayTo(entry, depth + 1);
    if (found) return found;
  }
  return undefined;
}
