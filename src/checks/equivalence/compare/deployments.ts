// Runs both constructors on the same unknown arguments, to learn what they fix for good.
import { argumentShapes, encodeValues, type AbiParameter } from "../../../symbolic/abi.js";
import { SENDER, TARGET, VALUE } from "../../../symbolic/deployment.js";
import { isStream } from "../../../symbolic/evm/data.js";
import { Store } from "../../../symbolic/evm/store.js";
import { accountAt } from "../../../symbolic/evm/world.js";
import type { Costs } from "../../../symbolic/evm/costs.js";
import type { Oracle } from "../../../symbolic/solver/oracle.js";
import { wordAt } from "../../../symbolic/terms/bytes.js";
import { eq } from "../../../symbolic/terms/compare.js";
import { all } from "../../../symbolic/terms/logic.js";
import { at, type Term } from "../../../symbolic/terms/shape.js";
import { ONE, constant, symbol } from "../../../symbolic/terms/term.js";
import type { Input } from "../inputs/inputs.js";
import { onBothSides, type Job, type Sides, type Version } from "../job.js";
import { AT_DEPLOYMENT, type Deployed, type DeploymentPath } from "../storage/deployed.js";
import { stem } from "../storage/matching.js";
import { SharedState } from "../storage/shared-state.js";
import { sameCalls } from "./differences.js";
import { symbolsIn } from "./example.js";
import { STRICT } from "./liberties.js";
import { pairsOfPaths, type Finished } from "./pairs.js";
import { renamer } from "./allowance.js";

/** Every function's comparison carries all of these along, so they are few. */
const LENGTHS = { arrays: [0, 1, 2], bytes: [0, 1, 33] };
const MOST_PATHS = 96;
const CHOICE = symbol("choice of lengths", 8);
const PREFIX = "constructor argument ";

/** Undefined where the constructor returned other code than the contract's. */
export function immutablesOf(
  { code, immutables }: Version,
  { data }: Finished,
): Map<string, Term> | undefined {
  if (isStream(data) || data.length !== code.length / 2) return undefined;
  return new Map(immutables.map(({ name, starts }) => [name, wordAt(data, at(starts, 0))]));
}

/** Arguments are matched by position, or if their types changed, by name. */
function inputsFor(parameters: Sides<readonly AbiParameter[]>): { inputs: Input[]; bound?: string } {
  const typeOf = ({ type, components = [] }: AbiParameter): string =>
    `${type}(${components.map(typeOf).join()})`;
  const isAlike = parameters.before.map(typeOf).join() === parameters.after.map(typeOf).join();
  const keys = onBothSides((side) =>
    parameters[side].map(
      (each, index) => `${isAlike || !each.name ? index : stem(each.name)} ${typeOf(each)}`,
    ),
  );
  const union = new Map(
    (["before", "after"] as const).flatMap((side) =>
      keys[side].map((key, index) => [key, at(parameters[side], index)]),
    ),
  );
  const { shapes, bound } = argumentShapes([...union.values()], LENGTHS, PREFIX);
  const inputs = shapes.map(({ values }, index) => ({
    calldata: onBothSides((side) =>
      encodeValues(keys[side].map((key) => at(values, [...union.keys()].indexOf(key)))),
    ),
    conditions: shapes.length > 1 ? [eq(CHOICE, constant(index))] : [],
  }));
  return { inputs, bound };
}

function pathOf(job: Job, input: Input, endings: Sides<Finished>): DeploymentPath | undefined {
  const rename = renamer((name) => AT_DEPLOYMENT + name);
  const { before, after } = onBothSides((side) => immutablesOf(job[side], endings[side]));
  const calls = onBothSides((side) => endings[side].state.outgoing);
  // The sides share their answers, which is right only if they ask the same.
  if (!before || !after || sameCalls(calls) !== ONE) return undefined;
  const { conditions } = endings.after.state.path;
  const stores = onBothSides((side) => accountAt(endings[side].state.world, TARGET).storage);
  const stored = onBothSides((side) =>
    stores[side].writtenSlots().map((slot) => [slot, stores[side].read(slot)] as const),
  );
  const used = symbolsIn([...conditions, ...before.values(), ...after.values(), ...stored.after.flat()]);
  return {
    condition: rename(all(conditions)),
    arguments: onBothSides((side) =>
      input.calldata[side].map((byte) =>
        typeof byte === "number" ? byte : { ...byte, word: rename(byte.word) },
      ),
    ),
    immutables: onBothSides(
      (side) => new Map([...{ before, after }[side]].map(([name, value]) => [name, rename(value)])),
    ),
    storage: onBothSides((side) =>
      stored[side].reduce((store, [slot, value]) => store.write(rename(slot), rename(value)), new Store()),
    ),
    isSelfContained:
      calls.after.length === 0 &&
      used.every(
        (term) =>
          [SENDER, VALUE, CHOICE].includes(term) || term.name.startsWith(PREFIX) || term.name === "balance",
      ),
  };
}

/** Undefined where some deployment could not be followed. One that fails on either side leaves nothing to compare. */
export async function deployBoth(
  job: Job,
  oracle: Oracle,
  costs: Sides<Costs>,
): Promise<Deployed | undefined> {
  const { before, after } = job;
  if (!before.creation || !after.creation) return undefined;
  const shared = new SharedState(job, "deploying");
  const { inputs, bound } = inputsFor({ before: before.creation.inputs, after: after.creation.inputs });
  const bounds = new Set(bound === undefined ? [] : [bound]);
  const paths: DeploymentPath[] = [];
  for (const input of inputs) {
    for await (const found of pairsOfPaths(shared, input, STRICT, {
      oracle,
      loopBound: job.loopBound,
      costs,
    })) {
      if ("reason" in found) {
        if (found.kind !== "bound") return undefined;
        bounds.add(found.reason);
      } else if (found.before.kind === "success" && found.after.kind === "success") {
        const path = pathOf(job, input, found);
        if (!path || paths.push(path) > MOST_PATHS) return undefined;
      }
    }
  }
  return paths.length === 0
    ? undefined
    : { paths, bounds: [...bounds].map((each) => `in the constructor, ${each}`) };
}
