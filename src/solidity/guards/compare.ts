import type { Callable } from "../declarations.js";
import type { Entry } from "../flow/entries.js";
import { exploreFreely, type Exploration } from "../flow/explore.js";
import { influencesOn } from "../flow/inspect.js";
import { nameOfPlace } from "../flow/places.js";
import { sitesOf, type Flow, type Step } from "../flow/steps.js";
import { isEnvironment } from "../flow/values.js";
import { canonicalText } from "../source-file.js";
import { exploreAsOutsider, exploreAsThirdParty } from "./access.js";
import { locksIn } from "./locks.js";
import { checksContext } from "./proxies.js";
import { runsOnlyOnce } from "./state.js";
import { effectsIn, isShutOut, switchesOn } from "./switches.js";

export type LostGuard =
  /** `effect` names what is newly open, when the rest of the function was open already. */
  | { kind: "access"; effect?: string }
  | { kind: "lock" | "once" | "context" }
  | { kind: "switch" | "modifier"; name: string };

/** The modifiers, and the calls that could be checks, whose source is missing. */
function unknownGuards({ steps }: Flow): { name: string; isModifier: boolean }[] {
  return steps.flatMap((step) => {
    if (step.kind !== "opaque" || !step.mayGuard) return [];
    const { node } = step;
    return node.type === "ModifierInvocation"
      ? { name: node.name, isModifier: true }
      : { name: canonicalText(node), isModifier: false };
  });
}

function labelOf(step: Step): string {
  return step.kind === "write"
    ? nameOfPlace(step.place)
    : `another contract through \`${step.kind === "call" ? (step.name ?? step.method) : step.kind}\``;
}

function lostAccess(before: Exploration, after: Exploration): LostGuard | undefined {
  if (isShutOut(after) || isShutOut(exploreFreely(before.flow))) return undefined;
  if (isShutOut(before)) return { kind: "access" };
  const openIn = (exploration: Exploration): string[] =>
    effectsIn(exploration.flow)
      .filter((step) => exploration.completes(step))
      .map(labelOf);
  const [possible, wasOpen] = [openIn(exploreFreely(before.flow)), openIn(before)];
  const effect = openIn(after).find((label) => possible.includes(label) && !wasOpen.includes(label));
  return effect === undefined ? undefined : { kind: "access", effect };
}

/** The modifiers, or else the flow's own function, in which some branch depends on who is calling. */
function testersOfCaller({ steps, root }: Flow): Set<Callable> {
  const tests = steps.filter(
    (step) =>
      step.kind === "assume" &&
      influencesOn(step.condition).some((part) => isEnvironment(part, "msg.sender")),
  );
  return new Set(tests.map((step) => sitesOf(step).at(-2)?.frame.callable ?? root));
}

/** For a check that is too involved to settle, such as one against a role that may be open to all. */
function lostCallerTest(before: Flow, after: Flow): LostGuard | undefined {
  const kept = testersOfCaller(after);
  const tester = [...testersOfCaller(before)].find(({ form }) => form === "modifier");
  return tester && kept.size === 0 ? { kind: "modifier", name: tester.name } : undefined;
}

function firstLost(before: Iterable<string>, after: Iterable<string>): string | undefined {
  const [old, kept] = [[...before], [...after]];
  return old.length > kept.length ? old.find((name) => !kept.includes(name)) : undefined;
}

/** The kinds of guard that one version of an entry point has and the next lacks. */
export function lostGuards(before: Entry, after: Entry): LostGuard[] {
  const [wasUnknown, isUnknown] = [unknownGuards(before.flow), unknownGuards(after.flow)];
  if (isUnknown.some(({ name }) => !wasUnknown.some((old) => old.name === name))) return [];
  const asOutsider = (entry: Entry): Exploration =>
    exploreAsOutsider(entry, { lacksProofs: true, ignoresGaps: true });
  const isRestricted = isShutOut(exploreAsOutsider(after, { ignoresGaps: true }));
  const modifier = wasUnknown.find(
    ({ name, isModifier }) => isModifier && !isUnknown.some((kept) => kept.name === name),
  );
  const isReplaced = isRestricted && !isShutOut(asOutsider(before));
  if (modifier && !isReplaced) return [{ kind: "modifier", name: modifier.name }];

  const lost: (LostGuard | undefined)[] = [];

  const isNowOnce = runsOnlyOnce(after.flow) && !runsOnlyOnce(before.flow);
  if (!isNowOnce)
    lost.push(
      lostAccess(asOutsider(before), asOutsider(after)) ??
        (isRestricted
          ? undefined
          : (lostAccess(exploreAsThirdParty(before), exploreAsThirdParty(after)) ??
            lostCallerTest(before.flow, after.flow))),
    );
  const wasOnce = runsOnlyOnce(before.flow) && !runsOnlyOnce(after.flow);
  if (wasOnce) lost.push({ kind: "once" });
  else if (locksIn(before.flow).length > 0 && locksIn(after.flow).length === 0) lost.push({ kind: "lock" });
  const name = wasOnce ? undefined : firstLost(switchesOn(before), switchesOn(after));
  if (name !== undefined) lost.push({ kind: "switch", name });
  if (checksContext(before.flow) && !checksContext(after.flow)) lost.push({ kind: "context" });
  return lost.filter((each) => each !== undefined);
}
