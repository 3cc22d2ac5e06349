// Random programs run once on unknown inputs and then on a real EVM: some path must predict each real run.
import { Common, Hardfork, Mainnet } from "@ethereumjs/common";
import { createEVM } from "@ethereumjs/evm";
import { Account, bytesToBigInt, createAddressFromBigInt } from "@ethereumjs/util";
import fc from "fast-check";
import { startBudget } from "../../../src/support/budget.js";
import { Code } from "../../../src/symbolic/evm/code.js";
import { bytesOf } from "../../../src/symbolic/evm/data.js";
import { explore, type Ending } from "../../../src/symbolic/evm/explore.js";
import { mergeBranches } from "../../../src/symbolic/evm/merge.js";
import { State } from "../../../src/symbolic/evm/state.js";
import { Store } from "../../../src/symbolic/evm/store.js";
import { EMPTY_ACCOUNT, UNKNOWN_ENVIRONMENT, accountAt } from "../../../src/symbolic/evm/world.js";
import { installZ3 } from "../../../src/symbolic/solver/install.js";
import { Oracle } from "../../../src/symbolic/solver/oracle.js";
import { Solver } from "../../../src/symbolic/solver/solver.js";
import { bytesOfWord } from "../../../src/symbolic/terms/bytes.js";
import { ZERO, constant } from "../../../src/symbolic/terms/term.js";
import { UNKNOWNS, assignment, modelOf, runs } from "../expressions.js";
import { HELPER, MAIN, assemble, programs } from "./programs.js";

const solver = new Solver(await installZ3(() => undefined));
afterAll(() => solver.close());

const SENDER = 0xca11en;
const FUNDS = 1000n;
const calldata = UNKNOWNS.flatMap((unknown) => bytesOfWord(unknown));
const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString("hex");
const common = new Common({ chain: Mainnet, hardfork: Hardfork.Osaka });

async function runReally(codes: Map<bigint, number[]>, data: string) {
  const evm = await createEVM({ common });
  const writes: [bigint, bigint][] = [];
  evm.events.on("step", ({ opcode, address, stack }) => {
    if (opcode.name === "SSTORE" && stack.length > 1)
      writes.push([bytesToBigInt(address.bytes), stack.at(-1)!]);
  });
  for (const [address, code] of codes) {
    await evm.stateManager.putAccount(createAddressFromBigInt(address), new Account(1n, FUNDS));
    await evm.stateManager.putCode(createAddressFromBigInt(address), Uint8Array.from(code));
  }
  const { execResult } = await evm.runCall({
    caller: createAddressFromBigInt(SENDER),
    to: createAddressFromBigInt(MAIN),
    data: Uint8Array.from(Buffer.from(data, "hex")),
    gasLimit: 2n ** 62n,
  });
  const read = ([address, slot]: [bigint, bigint]) =>
    evm.stateManager.getStorage(
      createAddressFromBigInt(address),
      Buffer.from(slot.toString(16).padStart(64, "0"), "hex"),
    );
  const accounts = await Promise.all(
    [MAIN, HELPER].map((each) => evm.stateManager.getAccount(createAddressFromBigInt(each))),
  );
  const seen = {
    kind: execResult.exceptionError ? "revert" : "success",
    data: hex(execResult.returnValue),
    logs: (execResult.logs ?? []).map(([address, topics, body]) => [
      bytesToBigInt(address),
      topics.map((each) => bytesToBigInt(each)),
      hex(body),
    ]),
    storage: (await Promise.all(writes.map(read))).map((value) => bytesToBigInt(value)),
    balances: accounts.map((account) => account?.balance),
  };
  return { seen, writes };
}

function predicted(ending: Ending, values: bigint[], writes: [bigint, bigint][]) {
  if (!("data" in ending)) return ending.reason;
  const [model, { world, logs, path }] = [modelOf(values), ending.state];
  return {
    kind: ending.kind,
    data: model.hexOf(bytesOf(path, ending.data)),
    logs: logs.map(({ address, topics, data }) => [
      address,
      topics.map((each) => model.valueOf(each)),
      model.hexOf(data),
    ]),
    storage: writes.map(([address, slot]) =>
      model.valueOf(accountAt(world, address).storage.read(constant(slot))),
    ),
    balances: [MAIN, HELPER].map((address) => model.valueOf(world.balances.read(constant(address)))),
  };
}

async function endingsOf(codes: Map<bigint, number[]>, data: typeof calldata): Promise<Ending[]> {
  const accounts = new Map(
    [...codes].map(([address, code]) => [address, { ...EMPTY_ACCOUNT, nonce: 1n, code: new Code(code) }]),
  );
  const balances = Store.of(new Map([...codes.keys()].map((address) => [address, FUNDS])));
  const start = new State({ accounts, balances }, UNKNOWN_ENVIRONMENT, undefined);
  const transaction = { from: constant(SENDER), to: constant(MAIN), value: ZERO, data };
  const endings: Ending[] = [];
  for await (const ending of explore(start, transaction, {
    oracle: new Oracle(solver, startBudget(200)),
    loopBound: 3,
    hooks: { onJump: mergeBranches },
  })) {
    endings.push(ending);
  }
  return endings;
}

const codesOf = ({ main, helper }: { main: unknown[]; helper: unknown[] }) =>
  new Map([
    [MAIN, assemble(main)],
    [HELPER, assemble(helper)],
  ]);

test("with known inputs there is one path, and it ends as on a real EVM", async () => {
  const property = fc.asyncProperty(programs(10), assignment, async (program, values) => {
    const [codes, data] = [codesOf(program), modelOf(values).hexOf(calldata)];
    const { seen, writes } = await runReally(codes, data);
    const endings = await endingsOf(codes, [...Buffer.from(data, "hex")]);
    expect(endings.map((ending) => predicted(ending, values, writes))).toEqual([seen]);
  });
  await fc.assert(property, runs(150));
});

test("with unknown inputs, exactly one path takes each input, and it ends as on a real EVM", async () => {
  const inputs = fc.array(assignment, { minLength: 3, maxLength: 3 });
  const property = fc.asyncProperty(programs(4), inputs, async (program, cases) => {
    const codes = codesOf(program);
    const endings = await endingsOf(codes, calldata);
    for (const values of cases) {
      const model = modelOf(values);
      const taken = endings.filter(({ state }) => model.satisfies(state.path.conditions));
      if (taken.some(({ kind }) => kind === "unknown")) continue;
      const { seen, writes } = await runReally(codes, model.hexOf(calldata));
      expect(taken.map((ending) => predicted(ending, values, writes))).toEqual([seen]);
    }
  });
  await fc.assert(property, runs(60));
});
