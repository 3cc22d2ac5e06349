// A Foundry test that makes a counterexample's calls, and passes if each goes as the counterexample says.
import {
  Literals,
  actorLiteral,
  bytes32Literal,
  hexLiteral,
  uintLiteral,
} from "../../../forge/solidity/literals.js";
import {
  loadWord,
  setEnvironment,
  storeWord,
  testFile,
  type SlotOf,
} from "../../../forge/solidity/test-file.js";
import { slotExpression } from "../../../slots/expression.js";
import { noteHashes } from "../../../slots/names.js";
import { addressLiteral } from "../../../support/values.js";
import { isStream } from "../../../symbolic/evm/data.js";
import { accountAt, type World } from "../../../symbolic/evm/world.js";
import { at, type Term } from "../../../symbolic/terms/shape.js";
import { anyEnv, environmentOf, fieldIn } from "../chain/environment.js";
import type { CallRecord, Execution, Touch } from "../chain/execution.js";
import { abiName, type Contract, type Variable } from "../scene/scene.js";
import { unknownsOf, type Witness } from "./witness.js";

const ENVIRONMENT = {
  "block.timestamp": "timestamp",
  "block.number": "number",
  "block.basefee": "baseFee",
  "block.blobbasefee": "blobBaseFee",
  "block.chainid": "chainId",
  "block.coinbase": "coinbase",
  "block.prevrandao": "prevrandao",
  "tx.gasprice": "gasPrice",
} as const;

const parametersOf = (variables: readonly Variable[]): { type: string }[] =>
  variables.map(({ type }) => ({ type: abiName(type) }));
const constantOf = ({ name }: Contract): string =>
  `${name.replaceAll(/([a-z\d])([A-Z])/g, "$1_$2").toUpperCase()}_AT`;

class ReplayWriter {
  private readonly statements: string[] = ["bool ok;", "bytes memory answer;"];
  private readonly code: string[] = [];
  private readonly literals = new Literals((value) => this.address(value));
  /** What Forge holds by now, by the statement's target. Anything else is zero. */
  private readonly held = new Map<string, bigint>();
  private readonly deployed = new Set<Contract>();

  constructor(
    private readonly execution: Execution,
    private readonly witness: Witness,
  ) {}

  private number(term: Term): bigint {
    return this.witness.model.valueOf(term);
  }

  private address(value: bigint): string {
    const { accounts } = this.execution;
    const contract = accounts.contracts.find((each) => this.number(accounts.addressOf(each)) === value);
    return contract ? constantOf(contract) : actorLiteral(value);
  }

  private etch(contract: Contract, hex: string): void {
    const name = `CODE_${this.code.length + 1}`;
    this.code.push(`bytes constant ${name} = ${hexLiteral(hex)};`);
    this.statements.push(`vm.etch(${constantOf(contract)}, ${name});`);
  }

  private slotOf({ contract, space, slot }: Touch): SlotOf {
    // So that the slot can be written as it is computed.
    noteHashes(this.witness.model, [slot]);
    return { account: constantOf(contract), space, slot: slotExpression(this.number(slot)) };
  }

  /** Whether Forge holds another value. From now on it is taken to hold this one. */
  private isNews(target: string, value: bigint): boolean {
    const differs = (this.held.get(target) ?? 0n) !== value;
    this.held.set(target, value);
    return differs;
  }

  private changes(
    world: World,
    touched: readonly Touch[],
  ): { slots: [SlotOf, bigint, string][]; balances: [string, bigint][] } {
    const { accounts } = this.execution;
    const slots = touched.flatMap((touch): [SlotOf, bigint, string][] => {
      const { contract, space, slot } = touch;
      const value = this.number(accountAt(world, contract.address)[space].read(slot));
      const names = (accounts.storageOf(contract)[space].leavesAt(slot) ?? []).map(({ path }) => path);
      return this.isNews(`${contract.name} ${space} ${this.number(slot)}`, value)
        ? [[this.slotOf(touch), value, names.join(", ")]]
        : [];
    });
    const balances = [...accounts.payers].map((payer): [string, bigint] => [
      this.address(this.number(payer)),
      this.number(world.balances.read(payer)),
    ]);
    return { slots, balances: balances.filter(([address, value]) => this.isNews(address, value)) };
  }

  private prepare(
    { contract, method, env, world }: CallRecord,
    ending: Witness["calls"][number]["ending"],
  ): void {
    const { accounts, environmentRead } = this.execution;
    const { model } = this.witness;
    for (const each of accounts.contracts.filter((other) => !this.deployed.has(other))) {
      const isBeingBuilt = each === contract && method === contract.constructorMethod;
      this.etch(
        each,
        isBeingBuilt
          ? each.creation.hex + model.hexOf(ending.input)
          : model.hexOf(accountAt(world, each.address).code.bytes),
      );
      this.deployed.add(each);
    }
    for (const size of unknownsOf(ending).filter(({ name }) => name === "codesize")) {
      const address = this.address(this.number(at(size.args, 0)));
      if (!address.endsWith("_AT") && this.isNews(`code of ${address}`, this.number(size)))
        this.statements.push(`vm.etch(${address}, new bytes(${this.number(size)}));`);
    }
    const { slots, balances } = this.changes(world, ending.touched);
    this.statements.push(
      ...slots.map((slot) => storeWord(...slot)),
      ...balances.map(([address, value]) => `vm.deal(${address}, ${uintLiteral(value)});`),
    );
    const environment = environmentOf(env ?? anyEnv());
    const read = Object.entries(ENVIRONMENT)
      .filter(([name]) => environmentRead.has(name))
      .map(([name, key]) => [name, this.number(environment[key])] as const);
    this.statements.push(...setEnvironment(read.filter(([name, value]) => this.isNews(name, value + 1n))));
  }

  private call({ record, ending }: Witness["calls"][number]): void {
    const { contract, method, env } = record;
    const { model } = this.witness;
    const isConstructor = method === contract.constructorMethod;
    this.statements.push("");
    this.prepare(record, ending);
    const input = isConstructor
      ? '""'
      : this.literals.calldata(
          method.selector === undefined ? undefined : `function ${method.signature}`,
          model.hexOf(ending.input),
        );
    const output =
      ending.success && !isConstructor && !isStream(ending.output) ? model.hexOf(ending.output) : "";
    const expected =
      output === ""
        ? ""
        : ` && keccak256(answer) == keccak256(${this.literals.encoded(parametersOf(method.outputs), output)})`;
    const [sender, origin, value = 0n] = env
      ? ["msg.sender", "tx.origin", "msg.value"].map((path) => this.number(fieldIn(env, path)))
      : [];
    const setUp = this.literals.takeStatements();
    const made = [
      ...setUp,
      ...(sender === undefined || origin === undefined
        ? []
        : [`vm.prank(${this.address(sender)}, ${this.address(origin)});`]),
      `(ok, answer) = ${constantOf(contract)}.call${value > 0n ? `{value: ${uintLiteral(value)}}` : ""}(${input});`,
      `require(${ending.success ? "ok" : "!ok"}${expected}, "${method.name} went otherwise");`,
    ];
    // A block frees its variables, of which a function can hold few.
    this.statements.push(...(setUp.length > 0 ? ["{", ...made.map((line) => `    ${line}`), "}"] : made));
    if (isConstructor) this.statements.push(`vm.etch(${constantOf(contract)}, answer);`);
    const { slots, balances } = this.changes(ending.world, ending.touched);
    this.statements.push(
      ...slots.map(
        ([slot, word, name]) =>
          `require(${loadWord(slot)} == ${bytes32Literal(word)}, "${name || "a slot"} is otherwise");`,
      ),
      ...balances.map(
        ([address, balance]) =>
          `require(${address}.balance == ${uintLiteral(balance)}, "a balance is otherwise");`,
      ),
    );
  }

  write(name: string, summary: string): string {
    const { accounts } = this.execution;
    for (const call of this.witness.calls) this.call(call);
    const addresses = accounts.contracts.map(
      (contract) =>
        `address constant ${constantOf(contract)} = ${addressLiteral(this.number(accounts.addressOf(contract)))};`,
    );
    return testFile({
      contract: "Counterexample",
      test: `test_${name.replaceAll(/\W+/g, "_").replace(/_$/, "")}`,
      comment: `Passes if the calls go as they do where ${summary}`,
      statements: this.statements,
      preamble: [addresses.join("\n")],
      declarations: [...this.literals.structs, ...this.code],
    });
  }
}

export const replayOf = (execution: Execution, witness: Witness, name: string, summary: string): string =>
  new ReplayWriter(execution, witness).write(name, summary);
