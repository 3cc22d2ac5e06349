import type { JsonFragment } from "ethers/abi";
import { CHEATCODES, CONSOLE, CREATE2_FACTORY, DEFAULT_SENDER } from "../../../forge/probe/addresses.js";
import { VM_ADDRESS } from "../../../forge/solidity/cheatcodes.js";
import { Literals, takesPlainValues } from "../../../forge/solidity/literals.js";
import { indented } from "../../../forge/solidity/source.js";
import { Notation } from "../../../report/notation.js";
import type { Counterexample } from "../../../report/parts/proofs.js";
import { contractAround, type Variable } from "../../../solidity/declarations.js";
import { stateVariablesOf } from "../../../solidity/inheritance.js";
import { lookUp, membersNamed } from "../../../solidity/names.js";
import { declarationOf, declaredType } from "../../../solidity/types.js";
import { plural } from "../../../support/text.js";
import { ACTORS, addressLiteral, decodeExactly, paramTypes } from "../../../support/values.js";
import { splitId } from "../../ids.js";
import type { MadeChoice, SequenceCall, Suspect } from "../jobs.js";
import type { ReadyTest } from "../suites.js";
import { knownAddresses } from "./known-addresses.js";

const MOST_LISTED = 12;

/** A test need not have these names in scope, so they are for the reader alone. */
const FORGE_ACCOUNTS = [
  [CHEATCODES, "address(vm)"],
  [CONSOLE, "CONSOLE"],
  [CREATE2_FACTORY, "CREATE2_FACTORY"],
  [DEFAULT_SENDER, "DEFAULT_SENDER"],
] as const;

/** A test's own `alice` need not be at the address that the notation would give that name. */
function clashingActors({ suite }: ReadyTest): [bigint, string][] {
  const taken = new Set(stateVariablesOf(suite).map(({ name }) => name.toLowerCase()));
  return [...ACTORS]
    .filter(([, name]) => taken.has(name))
    .map(([address]) => [address, addressLiteral(address)]);
}

const notationOf = (test: ReadyTest): Notation =>
  new Notation({ addresses: new Map([...FORGE_ACCOUNTS, ...clashingActors(test), ...knownAddresses(test)]) });

const literalOf = (test: ReadyTest, address: bigint): string =>
  knownAddresses(test).get(address) ?? addressLiteral(address);

const shown = (test: ReadyTest, name: string, { inputs = [] }: JsonFragment, calldata: string): string =>
  notationOf(test).call(name, inputs, calldata.slice(10));

/** A call as Solidity has it, if its arguments are of types that need no import. */
function directCall(
  name: string,
  fragment: JsonFragment,
  calldata: string,
  literals: Literals,
): string[] | undefined {
  const inputs = fragment.inputs ?? [];
  const isPayable = inputs.map(({ internalType }) => internalType === "address payable");
  const plain = inputs.map((input, index) => (isPayable[index] ? { type: "address" } : input));
  const args = takesPlainValues({ inputs: plain }) ? literals.values(inputs, calldata.slice(10)) : undefined;
  const typed = args?.map((each, index) => (isPayable[index] ? `payable(${each})` : each));
  return typed && [...literals.takeStatements(), `${name}(${typed.join(", ")});`];
}

/** A call by its signature, which compiles whatever the types are and whatever the file imports. */
function lowLevelCall(
  callee: string,
  fragment: JsonFragment,
  calldata: string,
  literals: Literals,
  reverts = false,
): string[] {
  const call = `${callee}(${literals.calldata(fragment, calldata.slice(2))})`;
  const statements = reverts
    ? [`(bool passed,) = ${call};`, "passed;"]
    : [`(bool passed, bytes memory reason) = ${call};`, "require(passed, string(reason));"];
  return ["{", ...[...literals.takeStatements(), ...statements].map((line) => `    ${line}`), "}"];
}

function testCall({ callable, fragment }: ReadyTest, calldata: string, literals: Literals): string[] {
  const isInternal =
    callable.visibility === "public" && callable.parameters.every(({ location }) => location !== "calldata");
  return (
    directCall(isInternal ? callable.name : `this.${callable.name}`, fragment, calldata, literals) ??
    lowLevelCall("address(this).delegatecall", fragment, calldata, literals)
  );
}

/** The test's own name for a target: its only variable of that type, if the target is the only such contract. */
function variableFor({ suite, ready: { start } }: ReadyTest, { target }: SequenceCall): string | undefined {
  if (target.address === start.address) return "this";
  const isOfType = (variable: Variable): boolean =>
    declarationOf(declaredType(variable), "contract")?.name === splitId(target.contract).contract &&
    (variable.visibility !== "private" || contractAround(variable.node) === suite);
  const [variable, ...rivals] = stateVariablesOf(suite).filter(isOfType);
  const size = start.accounts.get(target.address)?.code.length;
  const alike = [...start.accounts.values()].filter(({ code }) => code.length === size);
  const own = start.accounts.get(start.address);
  const digits = target.address.toString(16);
  const isHeld = [
    own?.code ?? "",
    ...[...(own?.storage.values() ?? [])].map((word) => word.toString(16)),
  ].some((hex) => hex.includes(digits));
  return rivals.length === 0 && alike.length === 1 && isHeld ? variable?.name : undefined;
}

function cheat(test: ReadyTest, name: string, address?: bigint): string[] {
  const offersIt = (variable: Variable): boolean => {
    const type = declarationOf(declaredType(variable), "contract");
    return type !== undefined && membersNamed(type, name).length > 0;
  };
  const vm = ["vm", "hevm"]
    .flatMap((each) => lookUp(each, test.callable.node))
    .find((each) => each.kind === "variable" && offersIt(each));
  const argument = address === undefined ? "" : literalOf(test, address);
  if (vm) return [`${vm.name}.${name}(${argument});`];
  const encoded = `abi.encodeWithSignature("${name}(${argument && "address"})"${argument && `, ${argument}`})`;
  return [`{ (bool done,) = ${VM_ADDRESS}.call(${encoded}); require(done); }`];
}

function describeCall(test: ReadyTest, call: SequenceCall): string {
  const { fragment, contract } = call.target;
  const owner =
    variableFor(test, call) ?? `${splitId(contract).contract}(${literalOf(test, call.target.address)})`;
  const text = shown(test, `${owner}.${fragment.name ?? ""}`, fragment, call.data);
  return call.senderMatters ? `${text} from ${notationOf(test).address(call.sender)}` : text;
}

function sequenceCall(test: ReadyTest, call: SequenceCall, mayRevert: boolean, literals: Literals): string[] {
  const { target, data, sender, senderMatters, startsPrank } = call;
  const variable = variableFor(test, call);
  const name = `${variable ?? ""}.${target.fragment.name ?? ""}`;
  const direct = variable && !mayRevert ? directCall(name, target.fragment, data, literals) : undefined;
  const callee = variable ? `address(${variable})` : literalOf(test, target.address);
  const lines = direct ?? lowLevelCall(`${callee}.call`, target.fragment, data, literals, mayRevert);
  if (!senderMatters) return lines;
  return startsPrank
    ? [...cheat(test, "startPrank", sender), ...lines, ...cheat(test, "stopPrank")]
    : [...cheat(test, "prank", sender), ...lines];
}

function regressionTest(test: ReadyTest, { calls, data }: Suspect): string {
  const literals = new Literals((address) => literalOf(test, address));
  const body = [
    ...calls.flatMap((call, index) =>
      sequenceCall(test, call, call.reverts && (data !== undefined || index < calls.length - 1), literals),
    ),
    ...(data === undefined ? [] : testCall(test, data, literals)),
  ];
  const name = test.callable.name.replace(/^(test(Fuzz)?|check|prove)_?/, "");
  return [...literals.structs, `function test_regression_${name}() public {`, indented(body), "}"].join("\n");
}

function circumstances(test: ReadyTest, { calls, data }: Suspect): string {
  const { kind, fragment } = test;
  if (data === undefined)
    return calls.length === 1 ? "This call fails" : `The last of these ${calls.length} calls fails`;
  if (kind === "invariant")
    return calls.length === 0 ? "Broken right after `setUp`" : `Broken by ${plural(calls.length, "call")}`;
  const values = decodeExactly(fragment.inputs ?? [], data.slice(10)) ?? [];
  const args = paramTypes(fragment.inputs ?? []).map((type, index) => {
    const value = values[index] === undefined ? "?" : notationOf(test).value(type, values[index]);
    return type.name ? `\`${type.name} = ${value}\`` : `\`${value}\` as argument ${index + 1}`;
  });
  return args.length === 0 ? "Fails" : `Fails for ${args.join(", ")}`;
}

function describeChoice(test: ReadyTest, choice: MadeChoice): string[] {
  const notation = notationOf(test);
  if ("words" in choice) {
    const owner = notation.address(choice.address);
    return choice.words.map(
      ([slot, value]) => `slot ${notation.untyped(slot)} of ${owner} = ${notation.untyped(value)}`,
    );
  }
  const { label, type, answer, call } = choice;
  const [calldata] = decodeExactly([{ type }], answer.slice(2)) ?? [];
  const value =
    call && typeof calldata === "string"
      ? shown(test, call.name ?? "", call, calldata)
      : notation.result([{ type }], answer.slice(2));
  return [`${label.trim() || type} = ${value}`];
}

/** What was left open, and the value that it has. */
function valuesChosen(test: ReadyTest, { choices, setUp }: Suspect): string[] {
  const fragment = test.ready.preparation?.setUp;
  const given = fragment && setUp !== undefined ? [shown(test, fragment.name ?? "", fragment, setUp)] : [];
  return [...given, ...choices.flatMap((choice) => describeChoice(test, choice))];
}

/** `reason` is Forge's own. */
export function counterexampleOf(test: ReadyTest, suspect: Suspect, reason: string): Counterexample {
  const { calls, data } = suspect;
  const last = data === undefined ? [] : [shown(test, test.callable.name, test.fragment, data)];
  const chosen = valuesChosen(test, suspect);
  const listed = chosen.slice(0, MOST_LISTED).map((each) => `\`${each.replaceAll("`", "'")}\``);
  const more = chosen.length > MOST_LISTED ? ` and ${String(chosen.length - MOST_LISTED)} more` : "";
  const isOpen = suspect.choices.length > 0 || suspect.setUp !== undefined;
  return {
    summary: `${circumstances(test, suspect)}${listed.length > 0 ? ` with ${listed.join(", ")}${more}` : ""}. Replayed on Forge: \`${reason.replaceAll("`", "'")}\`.`,
    calls: test.kind === "invariant" ? calls.map((call) => describeCall(test, call)) : last,
    state: chosen.length > 0 ? chosen : undefined,
    // Forge alone has no way to be given those values.
    test: isOpen ? undefined : regressionTest(test, suspect),
  };
}
