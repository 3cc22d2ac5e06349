import { CHEATCODES } from "../../../forge/probe/addresses.js";
import type { Counterexample } from "../../../report/parts/proofs.js";
import { contractAround, type Variable } from "../../../solidity/declarations.js";
import { stateVariablesOf } from "../../../solidity/inheritance.js";
import { lookUp, membersNamed } from "../../../solidity/names.js";
import { declarationOf, declaredType } from "../../../solidity/types.js";
import { plural } from "../../../support/text.js";
import { splitId } from "../../ids.js";
import type { SequenceCall, Suspect } from "../jobs.js";
import type { ReadyTest } from "../suites.js";
import { addressLiteral, argumentsOf, describeChoice, type Argument } from "./literals.js";

const MOST_LISTED = 12;

const shown = (name: string, args: Argument[]): string =>
  `${name}(${args.map((each) => each.shown).join(", ")})`;

function written(name: string, args: Argument[]): string | undefined {
  const literals = args.map(({ literal }) => literal);
  return literals.includes(undefined) ? undefined : `${name}(${literals.join(", ")});`;
}

/** A call by its bytes, which compiles whatever the types are and whatever the file imports. */
function rawCall(label: string, callee: string, calldata: string, reverts = false): string[] {
  if (reverts) {
    return [`// ${label}`, `{ (bool passed,) = ${callee}(hex"${calldata.slice(2)}"); passed; }`];
  }
  return [
    `// ${label}`,
    "{",
    `    (bool passed, bytes memory reason) = ${callee}(hex"${calldata.slice(2)}");`,
    "    require(passed, string(reason));",
    "}",
  ];
}

function testCall({ callable, fragment }: ReadyTest, calldata: string): string[] {
  const args = argumentsOf(fragment, calldata);
  const isInternal =
    callable.visibility === "public" && callable.parameters.every(({ location }) => location !== "calldata");
  const statement = written(isInternal ? callable.name : `this.${callable.name}`, args);
  return statement === undefined
    ? rawCall(shown(callable.name, args), "address(this).delegatecall", calldata)
    : [statement];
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

function cheat({ callable }: ReadyTest, name: string, address?: bigint): string[] {
  const offersIt = (variable: Variable): boolean => {
    const type = declarationOf(declaredType(variable), "contract");
    return type !== undefined && membersNamed(type, name).length > 0;
  };
  const vm = ["vm", "hevm"]
    .flatMap((each) => lookUp(each, callable.node))
    .find((each) => each.kind === "variable" && offersIt(each));
  const argument = address === undefined ? "" : addressLiteral(address);
  if (vm) return [`${vm.name}.${name}(${argument});`];
  const encoded = `abi.encodeWithSignature("${name}(${argument && "address"})"${argument && `, ${argument}`})`;
  return [`{ (bool done,) = ${addressLiteral(CHEATCODES)}.call(${encoded}); require(done); }`];
}

function describeCall(test: ReadyTest, call: SequenceCall): string {
  const { fragment, contract } = call.target;
  const owner =
    variableFor(test, call) ?? `${splitId(contract).contract}(${addressLiteral(call.target.address)})`;
  const text = shown(`${owner}.${fragment.name ?? ""}`, argumentsOf(fragment, call.data));
  return call.senderMatters ? `${text} from ${addressLiteral(call.sender)}` : text;
}

function sequenceCall(test: ReadyTest, call: SequenceCall, mayRevert: boolean): string[] {
  const { target, data, sender, senderMatters, startsPrank } = call;
  const variable = variableFor(test, call);
  const direct =
    variable && written(`${variable}.${target.fragment.name ?? ""}`, argumentsOf(target.fragment, data));
  const lines =
    direct && !mayRevert
      ? [direct]
      : rawCall(describeCall(test, call), `${addressLiteral(target.address)}.call`, data, mayRevert);
  if (!senderMatters) return lines;
  return startsPrank
    ? [...cheat(test, "startPrank", sender), ...lines, ...cheat(test, "stopPrank")]
    : [...cheat(test, "prank", sender), ...lines];
}

function regressionTest(test: ReadyTest, { calls, data }: Suspect): string {
  const body = [
    ...calls.flatMap((call, index) =>
      sequenceCall(test, call, call.reverts && (data !== undefined || index < calls.length - 1)),
    ),
    ...(data === undefined ? [] : testCall(test, data)),
  ];
  const name = test.callable.name.replace(/^(test(Fuzz)?|check|prove)_?/, "");
  return [`function test_regression_${name}() public {`, ...body.map((line) => `    ${line}`), "}"].join(
    "\n",
  );
}

function circumstances({ kind, fragment }: ReadyTest, { calls, data }: Suspect): string {
  if (data === undefined)
    return calls.length === 1 ? "This call fails" : `The last of these ${calls.length} calls fails`;
  if (kind === "invariant")
    return calls.length === 0 ? "Broken right after `setUp`" : `Broken by ${plural(calls.length, "call")}`;
  const args = argumentsOf(fragment, data).map(({ name, shown: value }, index) =>
    name ? `\`${name} = ${value}\`` : `\`${value}\` as argument ${index + 1}`,
  );
  return args.length === 0 ? "Fails" : `Fails for ${args.join(", ")}`;
}

/** What was left open, and the value that it has. */
function valuesChosen({ ready }: ReadyTest, { choices, setUp }: Suspect): string[] {
  const fragment = ready.preparation?.setUp;
  const given =
    fragment && setUp !== undefined ? [shown(fragment.name ?? "", argumentsOf(fragment, setUp))] : [];
  return [...given, ...choices.flatMap(describeChoice)];
}

/** `reason` is Forge's own. */
export function counterexampleOf(test: ReadyTest, suspect: Suspect, reason: string): Counterexample {
  const { calls, data } = suspect;
  const last = data === undefined ? [] : [shown(test.callable.name, argumentsOf(test.fragment, data))];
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
