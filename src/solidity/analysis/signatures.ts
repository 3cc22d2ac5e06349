import { contractAround } from "../declarations.js";
import { explore } from "../flow/explore.js";
import { flowOf } from "../flow/flow.js";
import { alternativesOf, mayBe, partsOf, sameValue } from "../flow/inspect.js";
import { isComparison } from "../flow/judge.js";
import { isSingle } from "../flow/places.js";
import { valuesIn, type Flow, type StepOf } from "../flow/steps.js";
import { FALSE, isEnvironment, isOperation, numberIn, type Value } from "../flow/values.js";
import { writesIn } from "../guards/state.js";
import { writesOf } from "../uses.js";

/** Whether every assignment of a state variable rejects zero, or assigns the caller. */
function isNeverZero(value: Value): boolean {
  if (value.kind === "constant") return value.value !== 0n;
  if (mayBe(value, "msg.sender") || isEnvironment(value, "this")) return true;
  const variable = value.kind === "stored" && isSingle(value.place) ? value.place.variable : undefined;
  if (!variable || !contractAround(variable.node)) return false;
  const setters = writesOf(variable).flatMap(({ callable }) => callable ?? []);
  const isSetAtOnce =
    variable.initialValue !== undefined || setters.some(({ form }) => form === "constructor");
  return (
    isSetAtOnce &&
    setters
      .map((setter) => flowOf(setter))
      .every((flow) =>
        writesIn(flow).every((write) => {
          if (write.place.variable !== variable || isEnvironment(write.value, "msg.sender")) return true;
          return (
            !explore(flow, { suppose: (each) => (each === write.value ? FALSE : undefined) }).completes(
              write,
            ) || Boolean(numberIn(write.value))
          );
        }),
      )
  );
}

/** How likely it is that the zero address, recovered from a bad signature, is accepted. Undefined when it cannot be. */
export function zeroSignerRisk(flow: Flow, recovery: StepOf<"compute">): "real" | "remote" | undefined {
  const signer = recovery.value;
  const comparisons = partsOf(...flow.steps.flatMap(valuesIn)).filter(isComparison);
  const otherSidesOf = (value: Value, ...operators: string[]): Value[] =>
    comparisons.flatMap((each) => {
      const side = each.operands.findIndex((operand) =>
        alternativesOf(operand).some((option) => sameValue(option, value)),
      );
      return (side >= 0 && isOperation(each, ...operators) ? each.operands[1 - side] : undefined) ?? [];
    });
  const isTestedForZero = (value: Value): boolean =>
    otherSidesOf(value, "<", ">", "<=", ">=").length > 0 ||
    otherSidesOf(value, "==", "!=").some((other) => numberIn(other) === 0n);
  if (isTestedForZero(signer)) return undefined;
  const expected = otherSidesOf(signer, "==", "!=");
  const doubtful = expected.filter((each) => !isNeverZero(each) && !isTestedForZero(each));
  if (expected.length > 0 && doubtful.length === 0) return undefined;
  if (expected.length > 0)
    return doubtful.every((each) => each.kind === "stored" && !each.at) ? "remote" : "real";
  const unlisted = explore(flow, {
    through: recovery,
    suppose: (each) => (each.kind === "stored" && each.place.keys.includes(signer) ? FALSE : undefined),
  });
  return unlisted.canSucceed ? "real" : "remote";
}
