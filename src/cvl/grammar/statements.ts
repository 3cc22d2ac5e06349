import type { Block, Claim, Expression, Statement } from "../ast.js";
import { Identifier, T, spanOfToken } from "../tokens.js";
import { expected, type Production } from "./base.js";
import { ExpressionGrammar } from "./expressions.js";

const CLAIM_WORDS = ["require", "assert", "satisfy", "static_require", "static_assert"] as const;

/** `assert(x, "why")` first reads as a pair. */
function splitMessage(condition: Expression): { condition: Expression; message: string } | undefined {
  const [first, second, third] = condition.kind === "tuple" ? condition.elements : [];
  return first && second?.kind === "string" && !third
    ? { condition: first, message: second.value }
    : undefined;
}

export abstract class StatementGrammar extends ExpressionGrammar {
  protected block: Production<Block> = this.define("block", () => {
    const start = this.here();
    const statements = this.braced(() => this.SUBRULE(this.statement));
    return { kind: "block", statements, ...this.from(start) };
  });

  private statement: Production<Statement> = this.define("statement", () =>
    this.nested(() =>
      this.OR<Statement>({
        ERR_MSG: "a statement",
        DEF: [
          { ALT: () => this.SUBRULE(this.block) },
          { ALT: () => this.SUBRULE(this.ifStatement) },
          { ALT: () => this.SUBRULE(this.simpleStatement) },
        ],
      }),
    ),
  );

  private ifStatement: Production<Statement> = this.define("ifStatement", () => {
    const start = this.CONSUME(T.if).startOffset;
    this.CONSUME(T["("]);
    const condition = this.SUBRULE(this.expression);
    this.CONSUME(T[")"]);
    const whenTrue = this.SUBRULE(this.statement);
    const whenFalse = this.OPTION(() => {
      this.CONSUME(T.else);
      return this.SUBRULE2(this.statement);
    });
    return { kind: "if", condition, whenTrue, whenFalse, ...this.from(start) };
  });

  private simpleStatement: Production<Statement> = this.define("simpleStatement", () => {
    const start = this.here();
    const statement = this.OR<Statement>({
      ERR_MSG: "a statement",
      DEF: [
        { ALT: () => this.SUBRULE(this.claim) },
        { ALT: () => this.SUBRULE(this.requireInvariant) },
        { ALT: () => this.SUBRULE(this.havoc) },
        {
          ALT: () => {
            this.CONSUME(T.return);
            return {
              kind: "return",
              value: this.OPTION(() => this.SUBRULE(this.expression)),
              ...this.from(start),
            };
          },
        },
        {
          ALT: () => {
            this.CONSUME(T.reset_storage);
            return { kind: "reset-storage", contract: this.SUBRULE2(this.expression), ...this.from(start) };
          },
        },
        {
          GATE: () => this.peek() === "revert" && this.peek(2) === "(",
          ALT: () => this.SUBRULE(this.revert),
        },
        { GATE: () => this.atDeclaration(), ALT: () => this.SUBRULE(this.declaration) },
        { ALT: () => this.SUBRULE(this.assignmentOrCall) },
      ],
    });
    this.CONSUME(T[";"]);
    return { ...statement, ...this.from(start) };
  });

  private claim: Production<Claim> = this.define("claim", () => {
    const token = this.OR(CLAIM_WORDS.map((word) => ({ ALT: () => this.CONSUME(T[word]) })));
    const condition = this.SUBRULE(this.expression);
    const message = this.OPTION(() => {
      this.CONSUME(T[","]);
      return this.string();
    });
    return this.ACTION(() => {
      const word = token.image as (typeof CLAIM_WORDS)[number];
      if (word === "static_assert" || word === "static_require")
        this.noteOld({ kind: word, ...spanOfToken(token) });
      const kind = word.replace("static_", "") as Claim["kind"];
      return { kind, condition, message, ...splitMessage(condition), ...this.from(token.startOffset) };
    });
  });

  private requireInvariant: Production<Statement> = this.define("requireInvariant", () => {
    const start = this.CONSUME(T.requireInvariant).startOffset;
    const use = this.SUBRULE(this.postfix);
    return this.ACTION(() => {
      if (use.kind !== "name" && use.kind !== "call")
        this.fail("expected the name of an invariant", use.start);
      const values = use.kind === "call" ? use.arguments : [];
      return { kind: "require-invariant", name: use.name, arguments: values, ...this.from(start) };
    });
  });

  private havoc: Production<Statement> = this.define("havoc", () => {
    const start = this.CONSUME(T.havoc).startOffset;
    const targets = this.commaSeparated(0, () => this.SUBRULE(this.postfix));
    const assuming = this.OPTION(() => {
      this.CONSUME(T.assuming);
      return this.SUBRULE(this.expression);
    });
    return { kind: "havoc", targets, assuming, ...this.from(start) };
  });

  private revert: Production<Statement> = this.define("revert", () => {
    const start = this.here();
    this.keyword("revert");
    this.CONSUME(T["("]);
    const message = this.OPTION(() => this.string());
    this.CONSUME(T[")"]);
    return { kind: "revert", message, ...this.from(start) };
  });

  /** `a[2] b` declares and `a[2] = b` assigns: only a declaration has a name straight after the brackets. */
  private atDeclaration(): boolean {
    if (this.peek() === "mapping") return true;
    if (!this.sees(Identifier) || this.atOldCall()) return false;
    let ahead = 2;
    while (this.peek(ahead) === ".") ahead += 2;
    for (let depth = 0; depth > 0 || this.peek(ahead) === "["; ahead++) {
      const word = this.peek(ahead);
      if (word === "") return false;
      depth += Number(word === "[") - Number(word === "]");
    }
    return this.sees(Identifier, ahead);
  }

  private declaration: Production<Statement> = this.define("declaration", () => {
    const start = this.here();
    const type = this.SUBRULE(this.type);
    const name = this.identifier();
    const value = this.OPTION(() => {
      this.CONSUME(T["="]);
      return this.SUBRULE(this.expression);
    });
    return { kind: "declaration", type, name, value, ...this.from(start) };
  });

  private assignmentOrCall: Production<Statement> = this.define("assignmentOrCall", () => {
    const start = this.here();
    const written = this.commaSeparated(0, () => this.SUBRULE(this.postfix));
    const value = this.OPTION(() => {
      this.CONSUME(T["="]);
      return this.SUBRULE(this.expression);
    });
    return this.ACTION((): Statement => {
      const [call] = written;
      if (!value) {
        if (call?.kind === "call" && written.length === 1)
          return { kind: "call-statement", call, ...this.from(start) };
        this.fail(expected("`=` or a call", this.LA(1)), this.here());
      }
      const targets = written.flatMap((target) => (target.kind === "tuple" ? target.elements : [target]));
      const wrong = targets.find(({ kind }) => kind !== "name" && kind !== "index" && kind !== "member");
      if (wrong) this.fail("only a variable can be assigned to", wrong.start);
      return { kind: "assignment", targets, value, ...this.from(start) };
    });
  });
}
