import type { IToken } from "chevrotain";
import type { Call, Expression, Name } from "../ast.js";
import { CvlLimitError } from "../error.js";
import { Identifier, Infix, Prefix, T, Word } from "../tokens.js";
import type { Production } from "./base.js";
import { applyOperators, type Operand, type Operator } from "./operators.js";
import { TypeGrammar } from "./types.js";

const MAX_RUN = 10_000;
const METHOD_FIELDS = ["selector", "isPure", "isView", "isFallback", "numberOfArguments"];
const TYPE_WORD = /^(address|payable|bool|string|bytes?\d*|u?int\d*|\d+|[[\].,])$/;

export abstract class ExpressionGrammar extends TypeGrammar {
  protected expression: Production<Expression> = this.define("expression", () =>
    this.nested((): Expression => {
      const start = this.here();
      const condition = this.operatorRun();
      const conditional = this.OPTION((): Expression => {
        this.CONSUME(T["?"]);
        const whenTrue = this.SUBRULE(this.expression);
        this.CONSUME(T[":"]);
        const whenFalse = this.SUBRULE2(this.expression);
        return { kind: "conditional", condition, whenTrue, whenFalse, ...this.from(start) };
      });
      return conditional ?? condition;
    }),
  );

  private operatorRun(): Expression {
    const run: (Operand | Operator)[] = [];
    const operator = (token: IToken, isPrefix: boolean): number =>
      run.push({ spelling: token.image, start: token.startOffset, isPrefix });
    const operand = (slot: number): void => {
      this.many(slot, () => operator(this.CONSUME(Prefix), true));
      const start = this.here();
      run.push({ expression: this.SUBRULE(this.postfix), ...this.from(start) });
    };
    operand(1);
    this.MANY(() => {
      operator(this.CONSUME(Infix), false);
      if (run.length > MAX_RUN)
        throw new CvlLimitError(`an expression has over ${MAX_RUN} parts`, this.here());
      operand(2);
    });
    return this.ACTION(() => applyOperators(run));
  }

  protected postfix: Production<Expression> = this.define("postfix", () => {
    const start = this.here();
    let object = this.SUBRULE(this.primary);
    this.MANY(() => {
      object = this.OR<Expression>([
        {
          ALT: () => {
            this.CONSUME(T["["]);
            const index = this.SUBRULE(this.expression);
            this.CONSUME(T["]"]);
            return { kind: "index", object, index, ...this.from(start) };
          },
        },
        {
          ALT: () => {
            this.CONSUME(T["."]);
            const name = this.CONSUME(Word).image;
            const call = this.OPTION(() => this.SUBRULE(this.invocation));
            return call
              ? { kind: "call", receiver: object, name, ...call, ...this.from(start) }
              : { kind: "member", object, name, ...this.from(start) };
          },
        },
      ]);
    });
    return object;
  });

  private primary: Production<Expression> = this.define("primary", () => {
    const start = this.here();
    const boolean = (value: boolean): Expression => {
      this.CONSUME(value ? T.true : T.false);
      return { kind: "boolean", value, ...this.from(start) };
    };
    return this.OR<Expression>({
      ERR_MSG: "an expression",
      DEF: [
        { GATE: () => this.atQuantifier(), ALT: () => this.SUBRULE(this.quantifier) },
        { GATE: () => this.atSignature(), ALT: () => this.SUBRULE(this.signature) },
        { GATE: () => this.atOldCall(), ALT: () => this.SUBRULE(this.oldCall) },
        { GATE: () => !this.atName(), ALT: () => this.SUBRULE(this.call) },
        { ALT: () => this.SUBRULE(this.name) },
        { ALT: () => ({ kind: "number", value: this.number(), ...this.from(start) }) },
        { ALT: () => ({ kind: "string", value: this.string(), ...this.from(start) }) },
        { ALT: () => boolean(true) },
        { ALT: () => boolean(false) },
        {
          ALT: () => {
            this.CONSUME(T["("]);
            const elements = this.commaSeparated(0, () => this.SUBRULE(this.expression));
            this.CONSUME(T[")"]);
            return (elements.length === 1 && elements[0]) || { kind: "tuple", elements, ...this.from(start) };
          },
        },
        {
          ALT: () => {
            this.CONSUME(T["["]);
            const elements = this.listUpTo("]", () => this.SUBRULE2(this.expression));
            return { kind: "array", elements, ...this.from(start) };
          },
        },
      ],
    });
  });

  private atName(): boolean {
    return this.peek(this.peek(2) === "@" ? 4 : 2) !== "(";
  }

  protected name: Production<Name> = this.define("name", () => {
    const start = this.here();
    const name = this.identifier();
    const version = this.OPTION(() => {
      this.CONSUME(T["@"]);
      return this.keyword("old", "new");
    });
    return { kind: "name", name, version, ...this.from(start) };
  });

  private call: Production<Call> = this.define("call", () => {
    const start = this.here();
    const name = this.identifier();
    return { kind: "call", receiver: undefined, name, ...this.SUBRULE(this.invocation), ...this.from(start) };
  });

  private invocation: Production<Pick<Call, "tag" | "arguments" | "at">> = this.define("invocation", () => {
    const tag = this.OPTION(() => {
      const start = this.CONSUME(T["@"]).startOffset;
      const word = this.keyword("withrevert", "norevert", "old", "new", "dontsummarize");
      if (word !== "dontsummarize") return word;
      this.noteOld({ kind: word, ...this.from(start) });
      return undefined;
    });
    const values = this.SUBRULE(this.arguments);
    const at = this.OPTION2(() => {
      this.CONSUME(T.at);
      return this.SUBRULE(this.name);
    });
    return { tag, arguments: values, at };
  });

  protected arguments: Production<Expression[]> = this.define("arguments", () => {
    this.CONSUME(T["("]);
    return this.listUpTo(")", () => this.SUBRULE(this.expression));
  });

  protected atOldCall(): boolean {
    return (
      this.on("invoke", "sinvoke", "call")() &&
      this.sees(Identifier, 2) &&
      ["(", ".", "@"].includes(this.peek(3))
    );
  }

  private oldCall: Production<Call> = this.define("oldCall", () => {
    const start = this.here();
    const kind = this.keyword("invoke", "sinvoke", "call");
    const method = this.SUBRULE(this.methodName);
    const call = this.SUBRULE(this.invocation);
    return this.ACTION((): Call => {
      const { contract, name } = method;
      const word = { start, end: method.start };
      const reverts = kind === "invoke" && call.tag === undefined;
      this.noteOld(
        reverts
          ? { kind, nameEnd: method.end, ...word }
          : { kind: kind === "call" ? kind : "sinvoke", ...word },
      );
      const receiver: Name | undefined =
        contract === undefined
          ? undefined
          : { kind: "name", name: contract, start: method.start, end: method.start + contract.length };
      return {
        kind: "call",
        receiver,
        name,
        ...call,
        tag: reverts ? "withrevert" : call.tag,
        ...this.from(start),
      };
    });
  });

  /** `sig:f(uint)`, or CVL 1's `f(uint).selector`: types in brackets, then a field of a method. */
  private atSignature(): boolean {
    if (this.peek() === "sig" && this.peek(2) === ":") return true;
    let ahead = this.peek(2) === "." ? 4 : 2;
    if (this.peek(ahead) !== "(") return false;
    for (let depth = 1; depth > 0;) {
      const word = this.peek(++ahead);
      const isQualified =
        this.peek(ahead + 1) === "." || (this.peek(ahead - 1) === "." && /^[A-Z]/.test(word));
      if (word === "(" || word === ")") depth += word === "(" ? 1 : -1;
      else if (!(TYPE_WORD.test(word) || isQualified) || (/^\d/.test(word) && this.peek(ahead - 1) !== "["))
        return false;
    }
    return this.peek(ahead + 1) === "." && METHOD_FIELDS.includes(this.peek(ahead + 2));
  }

  private signature: Production<Expression> = this.define("signature", () => {
    const start = this.here();
    const prefix = this.OPTION({
      GATE: () => this.peek(2) === ":",
      DEF: () => [this.keyword("sig"), this.CONSUME(T[":"])],
    });
    const method = this.SUBRULE(this.methodName);
    const parameters = this.SUBRULE(this.parameters);
    if (!prefix) this.noteOld({ kind: "no-sig", name: method.name, ...this.from(start) });
    return { kind: "signature", method, parameters, ...this.from(start) };
  });

  /** Each of these words may also name a variable or a contract's function. */
  private atQuantifier(): boolean {
    if (!this.on("forall", "exists", "sum", "usum")() || !this.sees(Identifier, 2)) return false;
    return this.peek(3) === "." || this.peek(3) === "[" || (this.sees(Identifier, 3) && this.peek(4) !== "(");
  }

  private quantifier: Production<Expression> = this.define("quantifier", () => {
    const start = this.here();
    const quantifier = this.keyword("forall", "exists", "sum", "usum");
    const variables = this.commaSeparated(0, () => this.SUBRULE(this.namedParameter));
    this.CONSUME(T["."]);
    const body = this.SUBRULE(this.expression);
    return { kind: "quantifier", quantifier, variables, body, ...this.from(start) };
  });
}
