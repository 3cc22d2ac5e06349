import type { Message } from "../../../symbolic/evm/state.js";
import { eq } from "../../../symbolic/terms/compare.js";
import {
  answer,
  refusal,
  update,
  type Cheatcode,
  type Cheatcodes,
  type Prank,
  type TestState,
} from "./state.js";

/** Pranks are kept in order of depth, and the nearest one above a call governs it. */
function prankAt({ extension }: TestState, depth: number): Prank | undefined {
  return extension.pranks.findLast((prank) => prank.depth <= depth);
}

function setPrank(state: TestState, depth: number, prank?: Prank): void {
  const others = state.extension.pranks.filter((each) => each.depth !== depth);
  update(state, { pranks: (prank ? [...others, prank] : others).sort((a, b) => a.depth - b.depth) });
}

function prank(isSingle: boolean, setsOrigin: boolean): Cheatcode {
  return ({ state, args, caller: { depth, from } }) => {
    const current = prankAt(state, depth);
    if (current && (!current.isUsed || current.isSingle !== isSingle))
      return refusal("cannot override a prank");
    const origin = setsOrigin ? args.word(1) : undefined;
    const formerOrigin = state.environment.origin;
    setPrank(state, depth, {
      depth,
      prankster: from,
      sender: args.word(0),
      origin,
      formerOrigin,
      isSingle,
      isUsed: false,
    });
    if (!isSingle) update(state, { startedPrank: true });
    return answer();
  };
}

export const PRANKS: Cheatcodes = {
  "prank(address)": prank(true, false),
  "prank(address,address)": prank(true, true),
  "startPrank(address)": prank(false, false),
  "startPrank(address,address)": prank(false, true),
  "stopPrank()": ({ state, caller }) => {
    setPrank(state, caller.depth);
    return answer();
  },
};

/** The message as the callee gets it. */
export function underPrank(state: TestState, message: Message): Message {
  const current = prankAt(state, message.depth);
  if (!current || !state.path.decide(eq(message.from, current.prankster))) return message;
  const isDirect = current.depth === message.depth;
  if (current.origin) state.environment = { ...state.environment, origin: current.origin };
  if (isDirect || current.origin) setPrank(state, current.depth, { ...current, isUsed: true });
  return isDirect ? { ...message, from: current.sender } : message;
}

export function endPrank(state: TestState, { kind, depth }: Message): void {
  const current = prankAt(state, depth);
  if (current?.depth !== depth) return;
  state.environment = { ...state.environment, origin: current.formerOrigin };
  if (!current.isSingle) return;
  // After a creation Forge drops the pranks of every depth.
  if (kind.startsWith("create")) update(state, { pranks: [] });
  else setPrank(state, depth);
}
