import { typeKey } from "../abi.js";
import { parentOf } from "../ast.js";
import type { Contract } from "../declarations.js";
import type { Entry } from "../flow/entries.js";
import { stepsOf, type CallStep } from "../flow/steps.js";
import { isEnvironment, numberIn } from "../flow/values.js";
import { chooserOf } from "../guards/choosers.js";
import { targetTypesOf } from "../implementers.js";
import { memoize } from "../memo.js";
import { Trait, traitsOf } from "../traits.js";
import { implementationsOf, isAtMostStipend, isPrecompile, isWrappedEther } from "./callee.js";
import { isPlainPayment, isTokenCall, sendsEther } from "./payments.js";

/** The token standards make these call the recipient. */
const CALLS_RECIPIENT = /^_?safe(Batch)?(Transfer(From)?|Mint)$/;
const MAX_HOPS = 3;

export function canRunCode(call: CallStep): boolean {
  const { method, target, gas } = call;
  if (
    method !== "call" ||
    isEnvironment(target, "this") ||
    isPrecompile(call) ||
    isAtMostStipend(numberIn(gas))
  )
    return false;
  const mayOnlyRead =
    call.syntax === "typed" && !call.declaration && parentOf(call.node)?.type !== "ExpressionStatement";
  if (mayOnlyRead && !sendsEther(call) && !call.name?.startsWith("transfer")) return false;
  return !((target.kind === "returned" || target.kind === "outcome") && target.call.method === "create");
}

/** Whose code a call can run: a `stranger`'s, code that the privileged chose and that is `unseen`, or `none` but the project's own. */
export type Control = "stranger" | "unseen" | "none";

export function callsRecipient({ name = "", declaration, node }: CallStep): boolean {
  if (!CALLS_RECIPIENT.test(name)) return false;
  return declaration !== undefined || targetTypesOf(node).some((type) => /721|1155|NFT/i.test(typeKey(type)));
}

function worstOf(found: Control[]): Control {
  return found.includes("stranger") ? "stranger" : found.includes("unseen") ? "unseen" : "none";
}

const controlWithin = memoize<Entry, Map<number, Control>>(() => new Map());

function controlIn(entry: Entry, hops: number): Control {
  if (!(traitsOf(entry.callable, entry.contract) & Trait.calls)) return "none";
  let control = controlWithin(entry).get(hops);
  if (control) return control;
  // A token that the project's own contract is told to move is not thereby a stranger's.
  const found = stepsOf(entry.flow, "call").map((call) => {
    const each = controlOf(entry.contract, call, hops);
    return each === "stranger" && isTokenCall(call) && !callsRecipient(call) ? "unseen" : each;
  });
  control = worstOf(found);
  controlWithin(entry).set(hops, control);
  return control;
}

export function controlOf(contract: Contract, call: CallStep, hops = 0): Control {
  if (!canRunCode(call)) return "none";
  const chooser = chooserOf(contract, call.target);
  if (chooser === "caller" || chooser === "anyone") return "stranger";
  if (isWrappedEther(call)) return "none";
  if (isPlainPayment(call)) return chooser === "owner" || chooser === "deployer" ? "unseen" : "stranger";
  const inner =
    hops < MAX_HOPS ? implementationsOf(call)?.map((entry) => controlIn(entry, hops + 1)) : undefined;
  if (!inner) return callsRecipient(call) ? "stranger" : "unseen";
  return worstOf(inner);
}
