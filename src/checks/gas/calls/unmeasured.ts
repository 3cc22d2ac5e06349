import type { CheckState, UnmeasuredFunction } from "../../../report/schema.js";
import { parameterKey } from "../../../solidity/abi.js";
import { callablesIn, contractAround, type Declaration } from "../../../solidity/declarations.js";
import { fileOf } from "../../../solidity/source-file.js";
import { CONSTRUCTOR, contractNamed, idOf } from "../../named-code.js";
import type { Pair } from "./call.js";
import type { ChangedCode } from "./changed-code.js";
import type { MeasuredCalls } from "./measure-calls.js";

export interface Coverage {
  unmeasured: UnmeasuredFunction[];
  /** Set when functions were edited, and no figure on both sides rests on any changed code. */
  state?: CheckState;
}

/** Whether the change also removes a function that this may be, under a new name or signature or in a renamed contract. */
function mayReplaceAnother({ node, name }: Declaration, { changes, impact }: ChangedCode): boolean {
  const owner = contractAround(node);
  const former = owner && changes.counterpart(owner);
  if (former) {
    const kept = new Set(owner.callables.map((each) => changes.counterpart(each)));
    return former.callables.some((each) => !kept.has(each));
  }
  return [...impact.production].some(
    (unit) =>
      unit.name === name &&
      unit.owner?.file.program === changes.base &&
      !contractNamed(changes.head, idOf(unit.owner)),
  );
}

/** The changed functions that the gate says nothing about. `compared` are the pairs that it believed. */
export function findUnmeasured(
  code: ChangedCode,
  project: string,
  { runs, bypassed, compared }: MeasuredCalls & { compared: readonly Pair[] },
): Coverage {
  const { head } = code.changes;
  const along = (ids: Iterable<string>): Set<Declaration> =>
    new Set([...new Set(ids)].flatMap((id) => code.onTheWayOf(id)));
  const itself = (ids: Iterable<string>): Declaration[] =>
    [...new Set(ids)].flatMap((id) => code.named(id).callables);
  const partsOf = (isInlined: boolean): string[] =>
    compared
      .filter(({ after }) => after.isInlined === isInlined)
      .flatMap(({ after }) => Object.keys(after.parts));

  const entered = runs.flatMap((run) => [...run.entered, ...run.harnesses]);
  const deployed = along(entered.filter((id) => id.endsWith(CONSTRUCTOR)));
  const measured = new Set([...along(partsOf(false)), ...itself(partsOf(true))]);
  const ran = new Set([...along(entered), ...itself(entered)]);
  for (const [each, { isFuzzed }] of bypassed) {
    measured.delete(each);
    // A fuzz test may reach it with an input that was not traced.
    if (!isFuzzed) ran.delete(each);
  }

  const functions = [...code.declarations]
    .filter((each) => each.kind === "callable")
    .filter(
      ({ body, node }) =>
        body !== undefined && head.workspace.roleOf(project, fileOf(node).path) === "production",
    );
  const left = functions.filter((each) => !measured.has(each) && !deployed.has(each));
  const isEdited = (each: Declaration): boolean =>
    code.changes.counterpart(each) !== undefined || mayReplaceAnother(each, code);
  // A function that is truly new, and ran, has nothing to be compared with.
  const unmeasured = left
    .filter((each) => isEdited(each) || !ran.has(each))
    .map((each): UnmeasuredFunction => {
      const { file, line } = code.changes.changedLines(each);
      const isOverloaded = callablesIn(fileOf(each.node)).some(
        (other) => other !== each && other.name === each.name && other.body,
      );
      const name = isOverloaded ? `${each.name}(${parameterKey(each)})` : each.name;
      return { id: idOf(each), name, file, line, reason: ran.has(each) ? "not-compared" : "not-run" };
    });
  const isAnyMeasured = [...measured].some((each) => code.declarations.has(each));
  if (isAnyMeasured || !left.some(isEdited)) return { unmeasured };
  return {
    unmeasured,
    state: { status: "pass", incomplete: true, reason: "None of the changed code was measured." },
  };
}
