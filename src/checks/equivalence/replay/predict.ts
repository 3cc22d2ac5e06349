import { keccak256 } from "ethers/crypto";
import { slotExpression } from "../../../slots/expression.js";
import { noteHashes } from "../../../slots/names.js";
import { SENDER, TARGET, VALUE, runtimeCode } from "../../../symbolic/deployment.js";
import { STIPEND } from "../../../symbolic/evm/gas.js";
import { creates } from "../../../symbolic/evm/outside.js";
import { ADDRESS_BITS, ETHER_BITS, UNKNOWN_ENVIRONMENT } from "../../../symbolic/evm/world.js";
import type { Model } from "../../../symbolic/terms/model.js";
import { at, type Term } from "../../../symbolic/terms/shape.js";
import { symbol } from "../../../symbolic/terms/term.js";
import { hexOf, least } from "../../../symbolic/terms/word.js";
import { ALL_GAS, gasGiven } from "../compare/allowance.js";
import type { Case } from "../compare/case.js";
import { symbolsIn } from "../compare/example.js";
import { logsBefore } from "../compare/pairs.js";
import { Vocabulary, hexOfData } from "../describe/vocabulary.js";
import { startingValues } from "../describe/witness.js";
import { settingsOf } from "../inputs/callers.js";
import { LEFTOVER } from "../inputs/dirt.js";
import { onBothSides, type SideName } from "../job.js";
import { AT_DEPLOYMENT } from "../storage/deployed.js";
import type { Expectation, Scenario } from "./scenario.js";

function expressionOf(model: Model, slot: Term): string {
  noteHashes(model, [slot]);
  return slotExpression(model.valueOf(slot));
}

function expectationOf({ difference, endings, model }: Case, side: SideName): Expectation {
  const { data, state } = endings[side];
  const answerAt = (index: number): number =>
    state.outgoing.slice(0, index).filter((call) => call.runsCode && !creates(call)).length;
  switch (difference.kind) {
    case "ordered":
      return {
        kind: "ordered",
        logs: logsBefore.get(at(state.outgoing, difference.call)) ?? 0,
        answer: answerAt(difference.call),
      };
    case "allowed": {
      const limits = onBothSides((each) =>
        model.valueOf(gasGiven(at(endings[each].state.outgoing, difference.call))),
      );
      const { to, value, data: sent } = at(state.outgoing, difference.call);
      const isLeast = limits[side] === ALL_GAS.min;
      // Forge adds the stipend to the gas that it is told to expect.
      const stipend = model.valueOf(value) > 0n ? BigInt(STIPEND) : 0n;
      const gas = (isLeast ? least(limits.before, limits.after) + 1n : limits[side]) - stipend;
      return {
        kind: "allowed",
        to: model.valueOf(to),
        value: model.valueOf(value),
        data: model.hexOf(sent),
        gas,
        isLeast,
      };
    }
    case "created":
      return {
        kind: "created",
        hash: BigInt(keccak256(`0x${model.hexOf(at(state.outgoing, difference.call).data)}`)),
      };
    case "returned":
      return { kind: "returned", data: hexOfData(model, data) };
    case "stored": {
      const { slot, low, width } = difference.parts[side];
      const part = { space: difference.space, slot: expressionOf(model, slot), low, width };
      const value = model.valueOf(difference.values[side]);
      if (difference.call === undefined) return { kind: "stored", part, value };
      return { kind: "seen", part, value, answer: answerAt(difference.call) };
    }
    case "noted":
    case "logged":
      return {
        kind: "logged",
        logs: state.logs.map((log) => ({
          topics: log.topics.map((topic) => model.valueOf(topic)),
          data: model.hexOf(log.data),
        })),
      };
    case "called": {
      const calls = state.outgoing.map((call) => ({
        kind: call.kind,
        to: model.valueOf(call.to),
        value: model.valueOf(call.value),
        data: model.hexOf(call.data),
      }));
      const everyCall = [...endings.before.state.outgoing, ...endings.after.state.outgoing];
      return { kind: "called", calls, watched: [...new Set(everyCall.map(({ to }) => model.valueOf(to)))] };
    }
    default:
      return { kind: "outcome" };
  }
}

/** The terms whose values the replay must set, whether or not the conditions mention them. */
function observedTerms({ conditions, endings }: Case): Term[] {
  const calls = [...endings.before.state.outgoing, ...endings.after.state.outgoing];
  const logs = [...endings.before.state.logs, ...endings.after.state.logs];
  const bytes = [...calls, ...logs].flatMap(({ data }) =>
    data.flatMap((byte) => (typeof byte === "number" ? [] : [byte.word])),
  );
  return [
    ...conditions,
    ...calls.flatMap(({ to, value }) => [to, value]),
    ...logs.flatMap(({ topics }) => topics),
    ...bytes,
  ];
}

function callerWords({ input: { caller }, model, conditions }: Case): Map<number, bigint> {
  const settings = caller
    ? settingsOf(caller).map((word, index) => [32 * index, model.valueOf(word)] as const)
    : [];
  const memory = symbolsIn(conditions)
    .filter(({ name }) => name === LEFTOVER)
    .map(
      (term) =>
        [32 * settings.length + Number(model.valueOf(at(term.args, 0))), model.valueOf(term)] as const,
    );
  return new Map([...settings, ...memory].filter(([, word]) => word !== 0n));
}

function deploymentOf({ shared, model }: Case, side: SideName): Scenario["deployment"] {
  const path = shared.deployed?.paths.find(({ condition }) => model.satisfies([condition]));
  if (!path?.isSelfContained) return undefined;
  const sender = model.valueOf(symbol(`${AT_DEPLOYMENT}msg.sender`, ADDRESS_BITS));
  const value = model.valueOf(symbol(`${AT_DEPLOYMENT}msg.value`, ETHER_BITS));
  return value === 0n ? { sender, arguments: model.hexOf(path.arguments[side]) } : undefined;
}

/** One side of a case as plain values. */
export function scenarioOf(found: Case, side: SideName): Scenario {
  const { shared, model, endings, input } = found;
  const version = shared.versions[side];
  const vocabulary = new Vocabulary(shared, input, model);
  const symbols = symbolsIn([...observedTerms(found), symbol("balance", ETHER_BITS, [SENDER])]);
  const applied = (wanted: string): { args: bigint[]; value: bigint }[] =>
    symbols
      .filter(({ name }) => name === wanted)
      .map((term) => ({ args: term.args.map((arg) => model.valueOf(arg)), value: model.valueOf(term) }));
  const table = (name: string): Map<bigint, bigint> =>
    new Map(applied(name).map(({ args, value }) => [at(args, 0), value]));

  const storage = shared.storage(side, false);
  const stored = shared.slotsInUse(side).map((slot) => ({
    space: "storage" as const,
    slot: expressionOf(model, slot),
    value: model.valueOf(storage.initial(slot)),
    label: startingValues(vocabulary, side, slot).join(", "),
    isDeployed: shared.fields[side].at(slot)?.every((field) => shared.isDerived(side, field)),
  }));
  const transient = [...table("transient")].map(([slot, value]) => ({
    space: "transient" as const,
    slot: slotExpression(slot),
    value,
    label: "",
  }));
  const immutables = (shared.isDeploying ? [] : version.immutables).map((each) => ({
    ...each,
    value: shared.immutable(side, each),
  }));
  const [sender, value] = [model.valueOf(SENDER), model.valueOf(VALUE)];
  const environment = new Set<unknown>(Object.values(UNKNOWN_ENVIRONMENT));
  const balances = [...table("balance")].map(([address, held]) => ({
    address,
    value: held + (address === sender ? value : 0n),
  }));
  const answered = endings[side].state.outgoing.filter((call) => call.runsCode && !creates(call));
  const hasCode = [...table("codesize")].filter(([address, size]) => size > 0n && address !== TARGET);
  const calldata = model.hexOf(input.calldata[side]);

  return {
    code: shared.isDeploying
      ? `${version.creation?.code ?? ""}${calldata}`
      : model.hexOf(runtimeCode({ code: version.code, immutables })),
    constructorArguments: shared.isDeploying ? calldata : undefined,
    deployment: deploymentOf(found, side),
    callerWords: callerWords(found),
    immutables: immutables.map((each) => ({
      name: each.name,
      starts: each.starts,
      value: model.valueOf(each.value),
    })),
    libraries: version.libraries,
    slots: [...new Map(stored.map((each) => [each.slot, each])).values(), ...transient],
    balances: balances.filter((each) => each.value !== 0n),
    environment: new Map(
      symbols.filter((term) => environment.has(term)).map((term) => [term.name, model.valueOf(term)]),
    ),
    blockHashes: table("blockhash"),
    callees: hasCode.map(([address]) => address),
    answers: answered.map(({ answer }) => ({ success: answer.success, data: hexOfData(model, answer.data) })),
    signers: applied("ecrecover")
      .filter((each) => each.value !== 0n)
      .map((each) => ({ input: each.args.map((word) => hexOf(word)).join(""), signer: each.value })),
    sender,
    value,
    calldata: shared.isDeploying ? "" : calldata,
    succeeds: endings[side].kind === "success",
    expected: expectationOf(found, side),
  };
}
