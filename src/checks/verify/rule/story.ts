// A counterexample in words: the starting state, each call, the rule's variables and the assertion that fails.
import { ADDRESS, MATHINT, UINT256, type CvlType, type ScalarType } from "../../../cvl/meaning/types.js";
import { scalar, unknownTerm, type Value } from "../../../cvl/meaning/values.js";
import { stored } from "../../../cvl/meaning/variables.js";
import { lineOf, quote } from "../../../cvl/project/spec-file.js";
import { Notation } from "../../../report/notation.js";
import type { Counterexample } from "../../../report/parts/proofs.js";
import { knownPreimage, noteHashes } from "../../../slots/names.js";
import { decodeExactly, numeral } from "../../../support/values.js";
import { isStream } from "../../../symbolic/evm/data.js";
import { integer } from "../../../symbolic/terms/integer.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { constant } from "../../../symbolic/terms/term.js";
import { fieldIn, isEnv } from "../chain/environment.js";
import type { Execution } from "../chain/execution.js";
import type { Meaning } from "../chain/storage.js";
import { valueOfField, valueOfWord } from "../chain/words.js";
import { abiName, isView } from "../scene/scene.js";
import { decidingUnknowns, type Unknown, type Witness } from "./witness.js";

const MOST_FACTS = 24;
const MOST_VARIABLES = 12;
const MOST_ITEMS = 6n;
const LONGEST_BYTES = 256n;

export class Storyteller {
  private readonly notation: Notation;
  /** Those that decide the assertion. */
  private readonly deciding: Unknown[];

  constructor(
    private readonly execution: Execution,
    private readonly witness: Witness,
  ) {
    const { accounts } = execution;
    const { model, assertion } = witness;
    const addresses = new Map(
      accounts.contracts.map((contract) => [model.valueOf(accounts.addressOf(contract)), contract.name]),
    );
    noteHashes(model, witness.conditions);
    this.notation = new Notation({ addresses, preimageOf: knownPreimage });
    this.deciding = decidingUnknowns(model, [assertion.condition, assertion.guard]);
  }

  private number(term: Term): bigint {
    return this.witness.model.valueOf(term);
  }

  private scalar({ name, family, members }: ScalarType, value: bigint): string {
    if (members) return `${name.replace(/.*\./, "")}.${members[Number(value)] ?? value}`;
    return family === "int" || family === "integer" || value < 0n
      ? numeral(value)
      : this.notation.word(name, value);
  }

  /** Undefined for what has no value to show, such as a `storage`. */
  private value(value: Value): string | undefined {
    const list = (items: readonly Value[]): string => items.map((item) => this.value(item) ?? "…").join(", ");
    switch (value.kind) {
      case "scalar":
        return this.scalar(value.type, this.number(value.term));
      case "struct":
        return `{${[...value.fields].map(([name, field]) => `${name}: ${list([field])}`).join(", ")}}`;
      case "tuple":
        return value.items.length > 0 ? `(${list(value.items)})` : undefined;
      case "array": {
        const length = this.number(value.length);
        const items = Array.from({ length: Number(length > MOST_ITEMS ? MOST_ITEMS : length) }, (_, index) =>
          value.at(constant(index)),
        );
        return `[${list(items)}${length > MOST_ITEMS ? `, … (${numeral(length)} items)` : ""}]`;
      }
      case "bytes": {
        const length = this.number(value.length);
        return length > LONGEST_BYTES
          ? `${numeral(length)} bytes`
          : this.notation.bytes(value.type.name, this.witness.model.hexOf(value.contents(Number(length))));
      }
      case "reference":
        return undefined;
    }
  }

  private ghostFact({ name, args }: Unknown): string | undefined {
    const [, ghostName = ""] = /^([\w$]+)'1$/.exec(name) ?? [];
    const ghost = this.execution.declarations.ghosts.get(ghostName)?.node;
    if (!ghost) return undefined;
    const { keys, result } = this.execution.interpreter.variables.shapeOf(ghost);
    const shown = args.map((arg, index) =>
      this.value(scalar(arg, keys[index]?.kind === "scalar" ? keys[index] : MATHINT)),
    );
    const place = ghost.parameters ? `(${shown.join(", ")})` : shown.map((key) => `[${key ?? ""}]`).join("");
    return `${ghostName}${place} = ${this.scalar(result, this.number(unknownTerm(result, name, args)))}`;
  }

  private placeOf({ label, keys }: Meaning, args: readonly Term[]): string {
    let index = 0;
    const keyText = (type: CvlType | undefined, word: bigint): string =>
      type?.kind === "scalar" && type !== UINT256
        ? (this.value(valueOfWord(type, constant(word))) ?? "")
        : this.notation.untyped(word);
    return label.replaceAll(
      "[]",
      () => `[${keyText(keys[index], this.number(args[index++] ?? constant(0)))}]`,
    );
  }

  /** What an unknown says of the starting state, if anything. */
  private fact(unknown: Unknown): string | undefined {
    const { accounts, verified } = this.execution;
    const meaning = accounts.meaningOf(unknown.name);
    if (meaning?.type.kind !== "scalar") return this.ghostFact(unknown);
    const owner = meaning.contract && meaning.contract !== verified ? `${meaning.contract.name}.` : "";
    const field = meaning.type.members ? unknownTerm(meaning.type, unknown.name, unknown.args) : unknown;
    return `${owner}${this.placeOf(meaning, unknown.args)} = ${this.value(valueOfField(meaning.type, integer(this.number(field)))) ?? ""}`;
  }

  /** First what decides the assertion, then what else the calls need to be other than zero. */
  private state(): string[] {
    const { model, calls } = this.witness;
    const needed = decidingUnknowns(
      model,
      calls.map(({ ending }) => ending.condition),
    ).filter((each) => this.number(each) !== 0n);
    const isNoise = (unknown: Unknown): boolean => unknown.name === "balance" && this.number(unknown) === 0n;
    return [
      ...new Set(
        [...this.deciding, ...needed]
          .filter((each) => !isNoise(each))
          .flatMap((each) => this.fact(each) ?? []),
      ),
    ].slice(0, MOST_FACTS);
  }

  private call({ record, ending }: Witness["calls"][number]): string {
    const { contract, method, env, values, result } = record;
    const given = values.map((value, index) => {
      const [name, text] = [
        method.inputs[index]?.name,
        this.value(stored(value, method.inputs[index]?.type)) ?? "…",
      ];
      return name && values.length > 1 ? `${name}: ${text}` : text;
    });
    const input =
      method === contract.fallback
        ? this.notation.bytes("bytes", this.witness.model.hexOf(ending.input))
        : given.join(", ");
    const hex = this.witness.model.hexOf(ending.input);
    const parameters = method.inputs.map(({ type }) => ({ type: abiName(type) }));
    const isLonger =
      this.execution.approach.appendsBytes &&
      method.selector !== undefined &&
      !decodeExactly(parameters, hex.slice(8));
    const ether = env ? this.number(fieldIn(env, "msg.value")) : 0n;
    const called = `${contract === this.execution.verified ? "" : `${contract.name}.`}${method.name}${ether > 0n ? `{value: ${numeral(ether)}}` : ""}(${input})`;
    const sender = [
      env && !isView(method) ? ` from ${this.scalar(ADDRESS, this.number(fieldIn(env, "msg.sender")))}` : "",
      isLonger ? ` with the calldata 0x${hex}` : "",
    ].join("");
    if (ending.success) {
      const answer = method.outputs.length > 0 ? this.value(result) : undefined;
      return `${called}${sender}${answer === undefined ? "" : ` returns ${answer}`}`;
    }
    const data = isStream(ending.output) ? "" : this.witness.model.hexOf(ending.output);
    return `${called}${sender} reverts${data === "" ? "" : ` with ${this.notation.revert(contract.errors, data).replaceAll("`", "")}`}`;
  }

  private variables(): string[] {
    const { position } = this.witness;
    const bound = this.execution.run.bindings.filter(
      ({ guard, after }) => after <= position && this.number(guard) !== 0n,
    );
    const fields = ["msg.sender", "msg.value", "block.timestamp", "block.number", "tx.origin"];
    return [...new Map(bound.map(({ name, value }) => [name, value]))].flatMap(([name, value]) => {
      if (!isEnv(value))
        return [this.value(value)].flatMap((text) => (text === undefined ? [] : `${name} = ${text}`));
      return fields
        .map((path) => ({ path, term: fieldIn(value, path) }))
        .filter(
          ({ path, term }) =>
            this.deciding.some((each) => each === term) && (path !== "msg.value" || this.number(term) > 0n),
        )
        .map(
          ({ path, term }) =>
            `${name}.${path} = ${this.scalar(/sender|origin/.test(path) ? ADDRESS : UINT256, this.number(term))}`,
        );
    });
  }

  tell(): Counterexample {
    const { file, node, message, isImplicit } = this.witness.assertion;
    const claim = `${quote(file, node)} on line ${lineOf(file, node.start)}`;
    const said =
      message === undefined
        ? ""
        : isImplicit || !("kind" in node && node.kind === "assert")
          ? ` (${message})`
          : ` (\`${message.replaceAll("`", "'")}\`)`;
    const variables = this.variables()
      .slice(0, MOST_VARIABLES)
      .map((each) => `\`${each}\``);
    const values = variables.length > 0 ? `, with ${new Intl.ListFormat("en-GB").format(variables)}` : "";
    const calls = this.witness.calls.map((call) => ({
      text: this.call(call),
      isView: isView(call.record.method),
    }));
    const isRepeat = (index: number): boolean => {
      const since = calls.slice(0, index).findLastIndex((each) => !each.isView) + 1;
      return calls.slice(since, index).some(({ text }) => text === calls[index]?.text);
    };
    return {
      summary: `${claim} fails${said}${values}.`,
      state: this.state(),
      calls: calls.filter((_, index) => !isRepeat(index)).map(({ text }) => text),
    };
  }
}
