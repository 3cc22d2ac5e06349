import type { Contract } from "../declarations.js";
import { typeOf } from "../expression-types.js";
import { transactionsOf, type Entry } from "../flow/entries.js";
import { explore, type Exploration } from "../flow/explore.js";
import { quantitiesIn, sameValue } from "../flow/inspect.js";
import { isSingle, nameOfPlace } from "../flow/places.js";
import { stepsOf, type Flow, type Step } from "../flow/steps.js";
import { FALSE, TRUE, type Value } from "../flow/values.js";
import { memoize } from "../memo.js";
import { isElementary } from "../types.js";
import { isLockWrite, locksIn } from "./locks.js";
import { writesIn } from "./state.js";

/** The steps of a flow that leave a mark, its locks aside. */
export const effectsIn = memoize((flow: Flow): readonly Step[] =>
  flow.steps.filter((step) => {
    if (step.kind === "write") return !isLockWrite(flow, step);
    if (step.kind === "call") return step.method !== "staticcall";
    return (
      step.kind === "selfdestruct" || (step.kind === "opaque" && step.node.type !== "ModifierInvocation")
    );
  }),
);

/** Whether the function reverts, or returns without doing any of what it is for. */
export function isShutOut(exploration: Exploration): boolean {
  const effects = effectsIn(exploration.flow);
  return effects.length > 0 ? !effects.some((step) => exploration.completes(step)) : !exploration.canSucceed;
}

/** The states that a value can be in, when it is a flag or a mode of the whole contract. */
function settingsOf(contract: Contract, value: Value): Value[] {
  const isFlag = (step: Step): boolean => isElementary(typeOf(step.node), /^bool$/);
  if (value.kind === "returned") {
    const { call } = value;
    const isQuery = call.method === "staticcall" && call.arguments.every(({ sources }) => sources === 0);
    return isQuery && isFlag(call) ? [FALSE, TRUE] : [];
  }
  if (value.kind !== "stored" || !value.at) return [];
  if (!isSingle(value.place)) return [];
  if (isFlag(value.at)) return [FALSE, TRUE];
  const written = transactionsOf(contract)
    .flatMap(({ flow }) => writesIn(flow))
    .flatMap((write) => (write.place.cell === value.place.cell ? write.value : []));
  return written.every(({ kind }) => kind === "constant") ? [FALSE, ...written] : [];
}

/** The names of the flags, such as a pause, that turn an entry point off. */
export function switchesOn({ contract, flow }: Entry): Set<string> {
  const locks = new Set(locksIn(flow).map(({ place }) => place.cell));
  const tested = quantitiesIn(...stepsOf(flow, "assume").map(({ condition }) => condition));
  const names = tested.flatMap((value) => {
    if (value.kind === "stored" && locks.has(value.place.cell)) return [];
    const isOff = settingsOf(contract, value).map((setting) =>
      isShutOut(
        explore(flow, {
          suppose: (other) => (other === value || sameValue(value, other) ? setting : undefined),
        }),
      ),
    );
    if (!isOff.includes(true) || !isOff.includes(false)) return [];
    if (value.kind === "returned") return `\`${value.call.name ?? ""}()\``;
    return value.kind === "stored" ? nameOfPlace(value.place) : [];
  });
  return new Set(names);
}
