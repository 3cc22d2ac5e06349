import { SENDER, TARGET, VALUE, runtimeCode } from "../../../symbolic/deployment.js";
import { creates } from "../../../symbolic/evm/outside.js";
import { ETHER_BITS, UNKNOWN_ENVIRONMENT } from "../../../symbolic/evm/world.js";
import { at, type Term } from "../../../symbolic/terms/shape.js";
import { symbol } from "../../../symbolic/terms/term.js";
import { hexOf } from "../../../symbolic/terms/word.js";
import type { Case } from "../compare/case.js";
import { symbolsIn } from "../compare/example.js";
import { Vocabulary, hexOfData } from "../describe/vocabulary.js";
import { startingValues } from "../describe/witness.js";
import type { SideName } from "../job.js";
import type { Expectation, Scenario } from "./scenario.js";

function expectationOf({ difference, endings, model }: Case, side: SideName): Expectation {
  const { data, state } = endings[side];
  switch (difference.kind) {
    case "returned":
      return { kind: "returned", data: hexOfData(model, data) };
    case "stored": {
      const { slot, low, width } = difference.parts[side];
      const part = { space: difference.space, slot: model.valueOf(slot), low, width };
      const value = model.valueOf(difference.values[side]);
      if (difference.call === undefined) return { kind: "stored", part, value };
      const answer = state.outgoing
        .slice(0, difference.call)
        .filter((call) => call.runsCode && !creates(call)).length;
      return { kind: "seen", part, value, answer };
    }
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
    slot: model.valueOf(slot),
    value: model.valueOf(storage.initial(slot)),
    label: startingValues(vocabulary, side, slot).join(", "),
  }));
  const transient = [...table("transient")].map(([slot, value]) => ({
    space: "transient" as const,
    slot,
    value,
    label: "",
  }));
  const immutables = version.immutables.map((each) => ({ ...each, value: shared.immutable(side, each) }));
  const [sender, value] = [model.valueOf(SENDER), model.valueOf(VALUE)];
  const environment = new Set<unknown>(Object.values(UNKNOWN_ENVIRONMENT));
  const balances = [...table("balance")].map(([address, held]) => ({
    address,
    value: held + (address === sender ? value : 0n),
  }));
  const answered = endings[side].state.outgoing.filter((call) => call.runsCode && !creates(call));
  const hasCode = [...table("codesize")].filter(([address, size]) => size > 0n && address !== TARGET);

  return {
    code: model.hexOf(runtimeCode({ code: version.code, immutables })),
    immutables: immutables.map((each) => ({
      name: each.name,
      starts: each.starts,
      value: model.valueOf(each.value),
    })),
    libraries: version.libraries,
    slots: [...new Map(stored.map((each) => [each.slot, each])).values(), ...transient].filter(
      (each) => each.value !== 0n,
    ),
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
    calldata: model.hexOf(input.calldata[side]),
    succeeds: endings[side].kind === "success",
    expected: expectationOf(found, side),
  };
}
