import { exploreFailure, isResultOf, toleratesFailure } from "../../../../solidity/analysis/failure.js";
import { isCalledOnlyByItself } from "../../../../solidity/analysis/starvation.js";
import { findAll, parentOf } from "../../../../solidity/ast.js";
import { calleeOf } from "../../../../solidity/callees.js";
import type { Callable } from "../../../../solidity/declarations.js";
import { exploreFreely } from "../../../../solidity/flow/explore.js";
import { flowOf } from "../../../../solidity/flow/flow.js";
import { stepsOf, type CallStep, type Flow } from "../../../../solidity/flow/steps.js";
import { Source, comesFrom, isOperation } from "../../../../solidity/flow/values.js";
import { fileOf } from "../../../../solidity/source-file.js";
import { Trait, ownTraitsOf } from "../../../../solidity/traits.js";
import { hasDynamicLength, namedType } from "../../../../solidity/types.js";
import { mayCompileFrom } from "../../../../solidity/version.js";
import { defineRule } from "../../rule.js";
import { nameOfCall } from "./reporting.js";

function mayBeHostile({ target, method }: CallStep): boolean {
  if (method !== "call" && method !== "staticcall") return false;
  const isFixed = target.kind === "stored" && !target.at;
  return !isFixed && comesFrom(target, Source.input | Source.storage | Source.returned);
}

function namesData({ node }: CallStep): boolean {
  const parent = parentOf(node);
  if (parent?.type === "VariableDeclarationStatement") return Boolean(parent.variables[1]);
  const left = parent?.type === "BinaryOperation" ? parent.left : undefined;
  return left?.type === "TupleExpression" ? Boolean(left.components[1]) : parent?.type === "ReturnStatement";
}

function isExposed(flow: Flow, call: CallStep): boolean {
  const statement = parentOf(call.node);
  if (statement?.type === "TryStatement") {
    const taken = [statement.returnParameters, ...statement.catchClauses.map(({ parameters }) => parameters)];
    const isUnbounded = taken
      .flatMap((each) => each ?? [])
      .some(({ typeName }) => hasDynamicLength(namedType(typeName)));
    return isUnbounded && toleratesFailure(flow, call);
  }
  const isCapped = call.gas !== undefined;
  // Before 0.5 a low-level call copied nothing.
  if (call.syntax === "low-level")
    return (
      mayCompileFrom(fileOf(call.node), "0.5.0") &&
      (isCapped || (namesData(call) && toleratesFailure(flow, call)))
    );
  const failure = exploreFailure(flow, call);
  return stepsOf(flow, "compute").some((step) => {
    const size = isOperation(step.value, "returndatacopy") ? step.value.operands[1] : undefined;
    const isWhole = isOperation(size, ".length") && isResultOf(call, "returned", size.operands[0]);
    return isWhole && (isCapped ? exploreFreely(flow) : failure).completes(step);
  });
}

/** A cheap test that spares most assembly a flow. */
function copiesReturnData({ node }: Callable): boolean {
  return (
    findAll(node, "TryStatement").length > 0 ||
    findAll(node, "AssemblyCall").some(({ functionName }) => functionName === "returndatacopy") ||
    findAll(node, "FunctionCall").some((call) => calleeOf(call).kind === "low-level")
  );
}

export const returnBomb = defineRule({
  id: "return-bomb",
  group: "Gas attacks",
  severity: "low",
  summary: "An untrusted callee can return so much data that copying it uses up the caller's gas.",
  scenario:
    "Solidity copies all that a low-level call returns into memory, even when the result is not named, and memory costs grow with the square of its size. A callee that was given limited gas, or whose failure was to be survived, can still make the whole transaction fail.",
  remedy: "Make the call in assembly and copy a bounded number of bytes. In a `try`, use a bare `catch`.",
  exclusions:
    "A call with all the gas whose failure reverts anyway, and a call to the contract itself, to the caller, or to an address fixed at deployment.",
  examples: {
    bad: `contract Notifier {
    function notify(address listener) external returns (bool ok) {
        (ok, ) = listener.call{gas: 50_000}("");
    }
}
`,
    good: `contract Notifier {
    function notify(address listener) external returns (bool ok) {
        assembly {
            ok := call(50000, listener, 0, 0, 0, 0, 0)
        }
    }
}
`,
  },
  check(context) {
    for (const callable of context.callables) {
      if (!(ownTraitsOf(callable) & (Trait.catches | Trait.probes))) continue;
      if (!copiesReturnData(callable)) continue;
      const flow = flowOf(callable);
      for (const call of stepsOf(flow, "call")) {
        if (
          call.frame.callable !== callable ||
          !call.canFail ||
          !mayBeHostile(call) ||
          !isExposed(flow, call)
        )
          continue;
        // An inner frame is there to contain whatever the callee does.
        if (isCalledOnlyByItself(flow, call)) continue;
        context.report({
          at: call.node,
          message: `The target of ${nameOfCall(call)} can return so much data that copying it uses up the gas kept back for the rest of the function. ${call.syntax === "typed" ? "Use a bare `catch`, and take no data of unbounded size." : "Call in assembly and copy a bounded number of bytes."}`,
        });
      }
    }
  },
});
