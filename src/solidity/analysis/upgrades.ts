import { occupiesStorage, type Callable, type Contract } from "../declarations.js";
import { transactionsOf, type Entry } from "../flow/entries.js";
import { explore, exploreFreely } from "../flow/explore.js";
import { flowOf } from "../flow/flow.js";
import { influencesOn, partsOf, storedIn } from "../flow/inspect.js";
import { overlaps, type Place } from "../flow/places.js";
import { conditionsIn, valuesIn, type Flow, type Step } from "../flow/steps.js";
import { Source, comesFrom, type Value } from "../flow/values.js";
import { isOpenToAll } from "../guards/access.js";
import { isNamedByCaller } from "../guards/choosers.js";
import { checksContext } from "../guards/proxies.js";
import { afterWrites, runsOnlyOnce, writesIn, type Write } from "../guards/state.js";
import { Trait } from "../traits.js";
import { constructorWrites } from "./initializers.js";

/** Where ERC-1967 keeps a proxy's implementation and its beacon. */
const CODE_SLOTS = [
  0x360894a13ba1a3210667c828492db98dca3e2076cc3735a920a3ca505d382bbcn,
  0xa3f0ad74e5423aebfd80d3ef4346578335a9a72aeaee59ff6cb3582b35133d50n,
];
const CODE_SLOT_NAMES = /^eip1967\.proxy\.(implementation|beacon)$/;

function isCodeSlot({ slot }: Place): boolean {
  const namesIt = (part: Value): boolean =>
    part.kind === "literal"
      ? CODE_SLOT_NAMES.test(part.text)
      : part.kind === "constant" && CODE_SLOTS.includes(part.value);
  return slot !== undefined && partsOf(slot).some(namesIt);
}

/** The writes that give a proxy other code, at the caller's choice. */
export function upgradesIn(flow: Flow): Write[] {
  return writesIn(flow).filter(({ place, value }) => isCodeSlot(place) && isNamedByCaller(value));
}

/** UUPS leaves the access check to `_authorizeUpgrade`. */
export function authorisesAnyone(callable: Callable): boolean {
  if (callable.name !== "_authorizeUpgrade" || !callable.body) return false;
  const flow = flowOf(callable);
  const asksWho = flow.steps.some(
    (step) =>
      step.kind === "opaque" ||
      influencesOn(...valuesIn(step)).some((part) =>
        comesFrom(part, Source.sender | Source.origin | Source.unknown),
      ),
  );
  return !asksWho && exploreFreely(flow).canSucceed;
}

/** An initializer that is left open on the implementation itself, and what its caller can then destroy it with. */
export function openImplementation(contract: Contract): { initializer: Entry; destroyer: Entry } | undefined {
  const isDestructive = (step: Step): boolean =>
    step.kind === "selfdestruct" ||
    (step.kind === "call" && step.method === "delegatecall" && isNamedByCaller(step.target));
  const destroyer = transactionsOf(contract, Trait.destructs | Trait.delegates).find(
    ({ flow }) => flow.steps.some(isDestructive) && !checksContext(flow) && !runsOnlyOnce(flow),
  );
  if (!destroyer) return undefined;
  const guards = storedIn(...conditionsIn(destroyer.flow));
  const initializer = transactionsOf(contract).find((entry) => {
    const { flow } = entry;
    const seat = writesIn(flow).find(
      (write) =>
        [write.value, ...write.place.keys].some(isNamedByCaller) &&
        guards.some(({ place }) => overlaps(place, write.place)),
    );
    if (!seat || !runsOnlyOnce(flow) || checksContext(flow) || !isOpenToAll(entry, seat)) return false;
    const isPreset = storedIn(...conditionsIn(flow)).some(
      ({ place }) => place.variable?.initialValue && occupiesStorage(place.variable),
    );
    return !isPreset && explore(flow, afterWrites(flow, constructorWrites(contract))).completes(seat);
  });
  return initializer && { initializer, destroyer };
}
