// What a rule learns about contracts, from their compiled code.
import type { Name, Signature } from "../../../cvl/ast.js";
import type { CallOutcome, ContractCall, Host } from "../../../cvl/meaning/host.js";
import { UINT256, nameOfType, type CvlType } from "../../../cvl/meaning/types.js";
import { meaningless, notSupported } from "../../../cvl/meaning/unsupported.js";
import {
  VOID,
  WILDCARD,
  describe,
  scalar,
  termOf,
  type Reference,
  type Scalar,
  type Struct,
  type Value,
} from "../../../cvl/meaning/values.js";
import { Snapshot, fits } from "../../../cvl/meaning/variables.js";
import type { Path } from "../../../symbolic/evm/path.js";
import type { Store } from "../../../symbolic/evm/store.js";
import { accountAt, type World } from "../../../symbolic/evm/world.js";
import { bytesOfWord, type Bytes } from "../../../symbolic/terms/bytes.js";
import { eq } from "../../../symbolic/terms/compare.js";
import { wordOf } from "../../../symbolic/terms/integer.js";
import { all, any } from "../../../symbolic/terms/logic.js";
import { at, type Term } from "../../../symbolic/terms/shape.js";
import { ZERO, constant } from "../../../symbolic/terms/term.js";
import { selectorOf } from "../scene/output.js";
import { isView, typeNamed, type Contract, type Method, type SourceFunction } from "../scene/scene.js";
import { encode, fewLengths } from "./abi.js";
import { SPACES, codeSizeIn } from "./accounts.js";
import { Arguments, fallbackInput } from "./calldata.js";
import { isEnv } from "./environment.js";
import type { Execution } from "./execution.js";
import { Location } from "./location.js";
import {
  MethodValue,
  contractNamed,
  contractOrFail,
  entriesFor,
  signatureIn,
  typesOf,
  type Callee,
} from "./methods.js";
import type { CallRequest, Transactions } from "./transaction.js";
import { valueOfWord } from "./words.js";

/** `nativeBalances`, or with a contract, that contract's part of a `storage`. */
class WorldPart implements Reference {
  readonly kind = "reference";
  readonly label = "a part of the state";

  constructor(
    readonly world: World,
    readonly contract?: Contract,
  ) {}

  index(key: Value): Value {
    return this.contract
      ? notSupported("an index into a contract's storage")
      : scalar(this.world.balances.read(wordOf(termOf(key))), UINT256);
  }
}

/** Never written, so it differs only between states that began apart. */
const ANY_OTHER_SLOT = constant(1n << 63n);

export class SceneHost implements Host<World> {
  /** `parts` are made after the host, since they need it. `methods` is what each `method` variable is in this run. */
  constructor(
    private readonly parts: () => { execution: Execution; transactions: Transactions },
    private readonly methods: ReadonlyMap<string, Callee>,
  ) {}

  private get execution(): Execution {
    return this.parts().execution;
  }

  readonly eitherWorld = (condition: Term, a: World, b: World): World =>
    this.execution.accounts.either(condition, a, b);

  typeNamed(name: string): CvlType | undefined {
    const { scene, declarations } = this.execution;
    const [owner = "", ...rest] = name.split(".");
    return (
      typeNamed(scene, name) ??
      typeNamed(scene, [declarations.contractNamed(owner) ?? this.execution.verified.name, ...rest].join("."))
    );
  }

  global({ name }: Name): Value | undefined {
    const { execution } = this;
    if (name === "_") return WILDCARD;
    if (name === "nativeBalances") return new WorldPart(execution.run.state.world);
    if (name === "nativeCodesize")
      return {
        kind: "reference",
        label: "`nativeCodesize`",
        index: (key) => scalar(codeSizeIn(execution.run.state.world, wordOf(termOf(key))), UINT256),
      };
    const contract = execution.declarations.aliases.has(name)
      ? contractOrFail(execution, name)
      : contractNamed(execution, name);
    return contract && execution.accounts.valueOf(contract);
  }

  enumMember(name: string, member: string): Value | undefined {
    const type = this.typeNamed(name);
    const index = type?.kind === "scalar" ? (type.members?.indexOf(member) ?? -1) : -1;
    return type?.kind === "scalar" && index >= 0 ? scalar(constant(index), type) : undefined;
  }

  methodValue(callee: Callee): Value {
    return new MethodValue(callee, this.execution.accounts.valueOf(callee.contract));
  }

  signature(node: Signature): Value {
    const { execution } = this;
    const signature = signatureIn(execution.scene, node);
    const contract = contractNamed(execution, node.method.contract) ?? execution.verified;
    const elsewhere = {
      name: node.method.name,
      signature,
      selector: selectorOf(signature),
      inputs: [],
      outputs: [],
      mutability: "nonpayable",
    };
    return this.methodValue({
      contract,
      method: contract.methods.find((each) => each.signature === signature) ?? elsewhere,
    });
  }

  private contractIn(value: Value): Contract | undefined {
    const { accounts } = this.execution;
    return value.kind === "scalar"
      ? accounts.contracts.find((contract) => accounts.addressOf(contract) === value.term)
      : undefined;
  }

  private storageOf(object: Value, name: string): Location {
    const { accounts, run } = this.execution;
    const contract = this.contractIn(object) ?? meaningless(`${describe(object)} has no \`${name}\``);
    if (!contract.variables.storage)
      notSupported("a storage access to a contract whose compiler gives no storage layout");
    const isTransient = contract.variables.transient?.some((each) => each.name === name);
    return new Location(accounts.storageOf(contract)[isTransient ? "transient" : "storage"], run.state.world);
  }

  member(object: Scalar, name: string): Value {
    const contract = this.contractIn(object);
    const immutable = contract?.immutables.find((each) => each.name === name);
    const word = this.execution.accounts.immutables.get(`${contract?.name ?? ""}.${name}`);
    return immutable && word ? valueOfWord(immutable.type, word) : this.storageOf(object, name).member(name);
  }

  special(type: "method" | "calldataarg", name: string, id: string): Value {
    if (type === "calldataarg") return new Arguments(id);
    return this.methodValue(
      this.methods.get(name) ?? notSupported(`the method variable \`${name}\` outside a rule`),
    );
  }

  havoc(object: Value, step: string | Value): void {
    const { run, interpreter, approximations } = this.execution;
    const outer =
      object instanceof Location
        ? object
        : typeof step === "string"
          ? this.storageOf(object, step)
          : notSupported(`\`havoc\` of ${describe(object)}`);
    const location = outer.step(step);
    const value =
      location.stored.kind === "scalar" ? interpreter.variables.fresh(location.stored.type, "havoc") : VOID;
    run.update({ world: location.holding(value) });
    approximations.push({
      guard: run.state.guard,
      after: run.events.length,
      description: "a `havoc` of storage",
    });
  }

  resetStorage(value: Value): void {
    const { run, accounts } = this.execution;
    const contract =
      this.contractIn(value) ?? notSupported("`reset_storage` of what is not a contract of the scene");
    run.update({ world: accounts.emptied(run.state.world, [contract], ["storage"]) });
  }

  partOf(world: World, part: Value): Value {
    return new WorldPart(
      world,
      part instanceof WorldPart
        ? undefined
        : (this.contractIn(part) ?? notSupported(`${describe(part)} as a part of a \`storage\``)),
    );
  }

  private samePart(a: World, b: World, contract: Contract | undefined): Term {
    const { accounts } = this.execution;
    const same = (x: Store, y: Store, slots: Iterable<Term>): Term =>
      x === y ? all([]) : all([...slots, ANY_OTHER_SLOT].map((slot) => eq(x.read(slot), y.read(slot))));
    if (!contract) return same(a.balances, b.balances, accounts.payers);
    const [first, second] = [accountAt(a, contract.address), accountAt(b, contract.address)];
    return all(
      SPACES.map((space) => same(first[space], second[space], accounts.storageOf(contract)[space].touched)),
    );
  }

  compare(operator: "==" | "in", a: Value, b: Value): Term {
    const contract = this.contractIn(b);
    if (operator === "in" && contract)
      return any(contract.methods.map(({ selector }) => eq(termOf(a), constant(selector ?? 0))));
    if (a instanceof WorldPart && b instanceof WorldPart && a.contract === b.contract)
      return this.samePart(a.world, b.world, a.contract);
    if (!(a instanceof Snapshot && b instanceof Snapshot))
      return notSupported(`\`${operator}\` between ${describe(a)} and ${describe(b)}`);
    return all(
      [undefined, ...this.execution.accounts.contracts].map((each) =>
        this.samePart(a.world as World, b.world as World, each),
      ),
    );
  }

  /** `given` are the arguments, or one `calldataarg`. */
  send(
    callee: Callee,
    env: Struct | undefined,
    given: readonly Value[],
    how: Pick<CallRequest, "node" | "mayRevert"> & { isDiscarded: boolean },
  ): Promise<CallOutcome> {
    const { execution, transactions } = this.parts();
    const { contract, method } = callee;
    const [first] = given;
    if (!env && !entriesFor(execution, callee).some(({ envfree }) => envfree))
      meaningless(`\`${method.signature}\` is called without an \`env\`, and is not declared \`envfree\``);
    const values =
      first instanceof Arguments
        ? first.for(method)
        : given.map((value, index) =>
            value === WILDCARD
              ? execution.interpreter.variables.fresh(at(method.inputs, index).type, "_")
              : value,
          );
    const input = (path: Path): Bytes => {
      if (method.selector === undefined)
        return fallbackInput(contract, first instanceof Arguments ? first.id : "fallback", path);
      return [
        ...bytesOfWord(constant(method.selector), 4),
        ...encode(values, typesOf(method.inputs), fewLengths(path, execution.approach.mostItems)),
        ...(first instanceof Arguments && execution.approach.appendsBytes ? first.appended(path) : []),
      ];
    };
    return transactions.send({
      ...callee,
      ...how,
      env,
      values,
      input,
      isOpenEnded: first instanceof Arguments && method.selector !== undefined,
      isIdle: how.isDiscarded && isView(method),
    });
  }

  private overloadIn({ methods }: Contract, name: string, values: readonly Value[]): Method | undefined {
    const named = methods.filter(
      (method) =>
        method.name === name && (values[0] instanceof Arguments || method.inputs.length === values.length),
    );
    if (named.length < 2) return named[0];
    const fitting = named.filter(({ inputs }) =>
      inputs.every(({ type }, index) => fits(values[index] ?? VOID, type)),
    );
    const isExact = ({ inputs }: Method): boolean =>
      inputs.every(({ type }, index) => describe(values[index] ?? VOID) === `a ${nameOfType(type)}`);
    return (
      (fitting.length === 1 ? fitting[0] : fitting.find(isExact)) ??
      meaningless(`the call of \`${name}\` fits no one overload`)
    );
  }

  async call({
    node,
    receiver,
    method,
    values: all,
    mayRevert,
    isDiscarded,
  }: ContractCall): Promise<CallOutcome> {
    const { run, accounts, verified } = this.execution;
    const [env, values] = isEnv(all[0]) ? [all[0], all.slice(1)] : [undefined, all];
    const send = (callee: Callee): Promise<CallOutcome> =>
      this.send(callee, env, values, { node, mayRevert, isDiscarded });
    const known = receiver ? this.contractIn(receiver) : verified;
    if (method instanceof MethodValue) {
      if (receiver)
        run.assume("implicit", node, eq(termOf(receiver), accounts.addressOf(method.callee.contract)));
      return send(method.callee);
    }
    const callees = (known ? [known] : accounts.contracts.filter(({ isListed }) => isListed)).flatMap(
      (contract) => {
        const found = this.overloadIn(contract, node.name, values);
        return found ? { contract, method: found } : [];
      },
    );
    const [first] = callees;
    const isInternal = ({ name, contract = "" }: SourceFunction): boolean =>
      name === node.name &&
      known?.lineage.includes(contract) === true &&
      !known.methods.some((each) => each.name === name);
    if (!first && this.execution.scene.functions.some(isInternal))
      notSupported(`a call of the internal function \`${node.name}\` from CVL`);
    if (!first)
      meaningless(
        `${known ? `\`${known.name}\` has no` : "no contract has a"} method \`${node.name}\` that takes ${values.length} arguments`,
      );
    if (known || !receiver) return send(first);
    // A call on an address is a call of whichever contract of the scene has that address.
    const isAt = ({ contract }: Callee): Term => eq(termOf(receiver), accounts.addressOf(contract));
    run.assume("implicit", node, any(callees.map(isAt)));
    const dispatch = async ([callee = first, ...rest]: Callee[]): Promise<Value> => {
      const own = async (): Promise<Value> => {
        const { value, reverted } = await send(callee);
        return { kind: "tuple", items: [value, scalar(reverted)] };
      };
      return rest.length === 0 ? own() : run.branch(isAt(callee), own, () => dispatch(rest));
    };
    const outcome = await dispatch(callees);
    const [value = VOID, reverted = scalar(ZERO)] = outcome.kind === "tuple" ? outcome.items : [];
    return { value, reverted: termOf(reverted) };
  }
}
