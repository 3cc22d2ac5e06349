// Which entry of the `methods` block summarises an external call.
import type { MethodEntry } from "../../../cvl/ast.js";
import type { Frame } from "../../../symbolic/evm/state.js";
import { wordOfBytes } from "../../../symbolic/terms/bytes.js";
import { constant } from "../../../symbolic/terms/term.js";
import { selectorOf } from "../scene/output.js";
import type { Contract } from "../scene/scene.js";
import type { Execution } from "./execution.js";
import { contractNamed, namesMethod, patternMatches, signatureIn } from "./methods.js";

const externalSummaries = ({ declarations }: Execution): MethodEntry[] =>
  declarations.entries.filter((entry) => entry.summary && entry.visibility !== "internal");

/** An exact entry comes before a wildcard, and that before one for all of a contract's methods. */
export function entryForCallee(
  execution: Execution,
  callee: Contract | undefined,
  selector: number | undefined,
): MethodEntry | undefined {
  const method = callee?.methods.find((each) => each.selector === selector);
  const rankOf = ({ pattern, summary }: MethodEntry): number => {
    const isWild = pattern.method.contract === "_";
    if (callee && (summary?.policy ?? (isWild ? "UNRESOLVED" : "ALL")) === "UNRESOLVED") return 0;
    if (!isWild && (!callee || contractNamed(execution, pattern.method.contract) !== callee)) return 0;
    if (pattern.method.name === "_") return 1;
    const isNamed = method
      ? namesMethod(execution.scene, pattern, method)
      : selectorOf(signatureIn(execution.scene, pattern)) === selector;
    return isNamed ? (isWild ? 2 : 3) : 0;
  };
  return externalSummaries(execution)
    .filter((entry) => !entry.unresolved && rankOf(entry) > 0)
    .sort((a, b) => rankOf(b) - rankOf(a))[0];
}

/** `unresolved external in …`, for the method that makes the call. */
export function entryForCaller(execution: Execution, { message, address }: Frame): MethodEntry | undefined {
  const { accounts } = execution;
  const running = wordOfBytes(message.data.slice(0, 4));
  const contract =
    accounts.contracts.find((each) => accounts.addressOf(each) === message.to) ?? accounts.at(address);
  const method =
    contract.methods.find(({ selector }) => constant(selector ?? 0) === running) ??
    contract.fallback ??
    contract.constructorMethod;
  const wildness = ({ pattern }: MethodEntry): number =>
    Number(pattern.method.contract === "_") + 2 * Number(pattern.method.name === "_");
  return externalSummaries(execution)
    .filter((entry) => entry.unresolved && patternMatches(execution, entry.pattern, { contract, method }))
    .sort((a, b) => wildness(a) - wildness(b))[0];
}
