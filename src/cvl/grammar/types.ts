import type { Expression, MethodName, Parameter, Type } from "../ast.js";
import { T, Word } from "../tokens.js";
import { BaseGrammar, type Production } from "./base.js";

export abstract class TypeGrammar extends BaseGrammar {
  protected abstract expression: Production<Expression>;

  protected type: Production<Type> = this.define("type", () => {
    const start = this.here();
    let type = this.OR<Type>({
      ERR_MSG: "a type",
      DEF: [
        { ALT: () => this.SUBRULE(this.mappingType) },
        { ALT: () => ({ kind: "tuple-type", parts: this.SUBRULE(this.parameters), ...this.from(start) }) },
        { ALT: () => this.SUBRULE(this.namedType) },
      ],
    });
    this.MANY(() => {
      this.CONSUME(T["["]);
      const length = this.OPTION(() => this.SUBRULE(this.expression));
      this.CONSUME(T["]"]);
      type = { kind: "array-type", element: type, length, ...this.from(start) };
    });
    return type;
  });

  private namedType: Production<Type> = this.define("namedType", () => {
    const start = this.here();
    let name = this.identifier();
    this.MANY(() => {
      this.CONSUME(T["."]);
      name += `.${this.CONSUME(Word).image}`;
    });
    this.OPTION({
      GATE: () => name === "address" && this.peek() === "payable",
      DEF: () => this.identifier(),
    });
    return { kind: "named-type", name, ...this.from(start) };
  });

  private mappingType: Production<Type> = this.define("mappingType", () => {
    const start = this.CONSUME(T.mapping).startOffset;
    this.CONSUME(T["("]);
    const key = this.SUBRULE(this.type);
    this.CONSUME(T["=>"]);
    const value = this.SUBRULE2(this.type);
    this.CONSUME(T[")"]);
    return { kind: "mapping-type", key, value, ...this.from(start) };
  });

  /** A type that can have no name after it, as in `returns uint256 envfree`. */
  protected unnamedParameter: Production<Parameter> = this.define("unnamedParameter", () => {
    const start = this.here();
    const type = this.SUBRULE(this.type);
    const location = this.maybeKeyword(0, "memory", "calldata", "storage");
    return { kind: "parameter", type, location, ...this.from(start) };
  });

  protected parameter: Production<Parameter> = this.define("parameter", () => {
    const start = this.here();
    const unnamed = this.SUBRULE(this.unnamedParameter);
    const indexed = this.maybeKeyword(0, "indexed") && true;
    const name = this.OPTION(() => this.identifier());
    return { ...unnamed, indexed, name, ...this.from(start) };
  });

  protected namedParameter: Production<Parameter> = this.define("namedParameter", () => {
    const start = this.here();
    return { ...this.SUBRULE(this.unnamedParameter), name: this.identifier(), ...this.from(start) };
  });

  protected parameters: Production<Parameter[]> = this.define("parameters", () => {
    this.CONSUME(T["("]);
    return this.listUpTo(")", () => this.SUBRULE(this.parameter));
  });

  protected namedParameters: Production<Parameter[]> = this.define("namedParameters", () => {
    this.CONSUME(T["("]);
    return this.listUpTo(")", () => this.SUBRULE(this.namedParameter));
  });

  protected methodName: Production<MethodName> = this.define("methodName", () => {
    const start = this.here();
    const first = this.identifier();
    const second = this.OPTION(() => {
      this.CONSUME(T["."]);
      return this.CONSUME(Word).image;
    });
    const contract = second === undefined ? undefined : first;
    return { kind: "method-name", contract, name: second ?? first, ...this.from(start) };
  });
}
