// Values as a person would write them in a test. Byte strings are hex without `0x`.
import { FunctionFragment, type JsonFragment, type ParamType } from "ethers/abi";
import {
  ACTORS,
  addressLiteral,
  decodeExactly,
  numeral,
  paramTypes,
  plainText,
  type Decoded,
  type Parameter,
} from "../../support/values.js";

const LONGEST_DECIMAL = 30;
/** More variables than this in one function could leave its stack too deep. */
const MOST_VARIABLES = 5;

const wordDigits = (value: bigint): string => value.toString(16).padStart(64, "0");

/** An actor by name, which `testFile` declares; any other address as a literal. */
export const actorLiteral = (value: bigint): string => ACTORS.get(value) ?? addressLiteral(value);

export function uintLiteral(value: bigint): string {
  return numeral(value).length <= LONGEST_DECIMAL ? numeral(value) : `0x${wordDigits(value)}`;
}

/** For `abi.encode`, where the type makes no difference. */
export const wordLiteral = (value: bigint): string => ACTORS.get(value) ?? uintLiteral(value);

export function bytes32Literal(value: bigint): string {
  if (value === 0n) return "bytes32(0)";
  const actor = ACTORS.get(value);
  if (actor !== undefined) return `bytes32(uint256(uint160(${actor})))`;
  return numeral(value).length <= LONGEST_DECIMAL
    ? `bytes32(uint256(${numeral(value)}))`
    : `0x${wordDigits(value)}`;
}

export const hexLiteral = (hex: string): string => `hex"${hex}"`;

export function bytesLiteral(hex: string): string {
  const text = plainText(hex);
  return text === undefined ? hexLiteral(hex) : `"${text}"`;
}

/** Expressions for ABI values, and what must come before them: arrays need statements, and tuples need structs. */
export class Literals {
  readonly structs: string[] = [];
  private statements: string[] = [];
  private variables = 0;
  private readonly structNames = new Map<string, string>();

  constructor(private readonly address: (value: bigint) => string = actorLiteral) {}

  /** The statements that the expressions since the last call need. */
  takeStatements(): string[] {
    return this.statements.splice(0);
  }

  private typeName(type: ParamType): string {
    if (type.isArray())
      return `${this.typeName(type.arrayChildren)}[${type.arrayLength < 0 ? "" : type.arrayLength}]`;
    if (!type.isTuple()) return type.type === "function" ? "bytes24" : type.type;
    const fields = type.components
      .map((field, index) => `${this.typeName(field)} ${field.name || `field${index}`};`)
      .join(" ");
    let name = this.structNames.get(fields);
    if (name === undefined) {
      name = `Tuple${this.structNames.size + 1}`;
      this.structNames.set(fields, name);
      this.structs.push(`struct ${name} { ${fields} }`);
    }
    return name;
  }

  private array(type: ParamType, item: ParamType, values: readonly Decoded[]): string {
    const typeName = this.typeName(type);
    const isDynamic = typeName.endsWith("[]");
    if (values.length === 0) return `new ${typeName}(0)`;
    const items = values.map((value) => this.value(item, value));
    const name = `list${++this.variables}`;
    this.statements.push(
      `${typeName} memory ${name}${isDynamic ? ` = new ${typeName}(${values.length})` : ""};`,
      ...items.map((each, index) => `${name}[${index}] = ${each};`),
    );
    return name;
  }

  private value(type: ParamType, value: Decoded): string {
    if (typeof value === "boolean") return String(value);
    if (typeof value === "bigint") return numeral(value);
    if (typeof value === "object") {
      if (type.isArray()) return this.array(type, type.arrayChildren, value);
      const fields = type.components ?? [];
      const values = fields.map((field, index) => this.value(field, value[index] ?? 0n));
      const named = values.map((each, index) => `${fields[index]?.name || `field${index}`}: ${each}`);
      return `${this.typeName(type)}({${named.join(", ")}})`;
    }
    const hex = value.slice(2);
    if (type.type === "address") return this.address(BigInt(value));
    if (type.type === "bytes") return hex === "" ? '""' : hexLiteral(hex);
    // A string literal must be UTF-8.
    if (type.type === "string")
      return plainText(hex) === undefined ? `string(bytes(${hexLiteral(hex)}))` : bytesLiteral(hex);
    if (hex.length === 64 && bytes32Literal(BigInt(value)).startsWith("bytes32("))
      return bytes32Literal(BigInt(value));
    const start = hex.replace(/(?:00)+$/, "");
    return `${this.typeName(type)}(${start === "" ? "0" : hexLiteral(start)})`;
  }

  /** One expression for each value in the data; undefined if it is not well formed, or needs too many variables. */
  values(parameters: readonly Parameter[], hex: string): string[] | undefined {
    const values = decodeExactly(parameters, hex);
    if (!values) return undefined;
    const [statements, variables] = [[...this.statements], this.variables];
    const written = paramTypes(parameters).map((type, index) => this.value(type, values[index] ?? 0n));
    if (this.variables <= MOST_VARIABLES) return written;
    [this.statements, this.variables] = [statements, variables];
    return undefined;
  }

  /** An expression for exactly these bytes, which should encode values of these types. */
  encoded(parameters: readonly Parameter[], hex: string): string {
    const values = hex === "" ? undefined : this.values(parameters, hex);
    return values ? `abi.encode(${values.join(", ")})` : hex === "" ? '""' : hexLiteral(hex);
  }

  /**
   * An expression for exactly this calldata. `pointer` is the function as `abi.encodeCall` takes it, such as
   * `Vault.withdraw`: give it only where solc is 0.8.13 or later and the name is not overloaded.
   */
  calldata(fragment: JsonFragment | string | undefined, hex: string, pointer?: string): string {
    const called = fragment === undefined ? undefined : FunctionFragment.from(fragment);
    const values =
      called?.selector === `0x${hex.slice(0, 8)}` ? this.values(called.inputs, hex.slice(8)) : undefined;
    if (!called || !values) return hex === "" ? '""' : hexLiteral(hex);
    return pointer !== undefined && typeof fragment === "object" && takesPlainValues(fragment)
      ? `abi.encodeCall(${pointer}, (${values.join(", ")}))`
      : `abi.encodeWithSignature(${[`"${called.format()}"`, ...values].join(", ")})`;
  }
}

/** Whether its parameters have no types of the project's own, so that `Literals.values` fit them as they are. */
export function takesPlainValues({ inputs = [] }: JsonFragment): boolean {
  return inputs.every(
    ({ type = "", internalType = type }) => internalType === type && !/^(tuple|function)/.test(type),
  );
}
