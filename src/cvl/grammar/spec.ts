import type { IToken } from "chevrotain";
import type { Declaration, OldSpelling, Span } from "../ast.js";
import { Identifier, NumberLiteral, T, Word } from "../tokens.js";
import { PropertyGrammar } from "./properties.js";
import type { Production } from "./base.js";

/** What may follow the name of a rule that CVL 1 let stand without `rule`. */
const AFTER_RULE_NAME = ["(", "{", "filtered", "description"];

export class SpecGrammar extends PropertyGrammar {
  constructor() {
    super();
    this.performSelfAnalysis();
  }

  /** Throws a `CvlSyntaxError` at the first mistake. */
  read(tokens: IToken[]): { declarations: Declaration[]; oldSpellings: OldSpelling[] } {
    this.input = tokens;
    this.oldSpellings = [];
    this.recursion = 0;
    const declarations = this.declarations();
    const [error] = this.errors;
    if (error) this.fail(error.message, this.offsetOf(error.token, error.message, tokens));
    return { declarations, oldSpellings: this.oldSpellings };
  }

  /** A missing semicolon belongs after the token before, which is often a line above. */
  private offsetOf(token: IToken, message: string, tokens: IToken[]): number {
    const index = tokens.indexOf(token);
    const previous = tokens.at(index < 0 ? -1 : index - 1);
    const isAfter = index < 0 || message.startsWith("expected `;`");
    return isAfter && previous ? previous.startOffset + previous.image.length : token.startOffset;
  }

  private declarations: Production<Declaration[]> = this.define("declarations", () => {
    const declarations: Declaration[] = [];
    this.MANY(() => {
      this.OR([
        { GATE: () => this.atDropped(), ALT: () => this.SUBRULE(this.dropped) },
        { ALT: () => declarations.push(this.SUBRULE(this.topLevel)) },
      ]);
    });
    return declarations;
  });

  private topLevel: Production<Declaration> = this.define("topLevel", () => {
    const overrides = (word: string) => () => this.peek() === word || this.peek(2) === word;
    return this.OR<Declaration>({
      ERR_MSG: "a declaration such as `rule`, `invariant` or `methods`",
      DEF: [
        { ALT: () => this.SUBRULE(this.methods) },
        { GATE: this.on("import"), ALT: () => this.SUBRULE(this.import) },
        { GATE: this.on("using"), ALT: () => this.SUBRULE(this.using) },
        { GATE: this.on("use"), ALT: () => this.SUBRULE(this.use) },
        { GATE: this.on("links"), ALT: () => this.SUBRULE(this.links) },
        { GATE: this.on("sort"), ALT: () => this.SUBRULE(this.sort) },
        { GATE: this.on("hook"), ALT: () => this.SUBRULE(this.hook) },
        { GATE: this.on("ghost", "persistent"), ALT: () => this.SUBRULE(this.ghost) },
        { GATE: this.on("invariant", "weak", "strong"), ALT: () => this.SUBRULE(this.invariant) },
        { GATE: overrides("function"), ALT: () => this.SUBRULE(this.function) },
        { GATE: overrides("definition"), ALT: () => this.SUBRULE(this.definition) },
        {
          GATE: () => this.peek() === "rule" || AFTER_RULE_NAME.includes(this.peek(2)),
          ALT: () => this.SUBRULE(this.rule),
        },
      ],
    });
  });

  private import: Production<Declaration> = this.define("import", () => {
    const start = this.here();
    this.keyword("import");
    const path = this.string();
    this.lenientSemicolon(start);
    return { kind: "import", path, ...this.from(start) };
  });

  private using: Production<Declaration> = this.define("using", () => {
    const start = this.here();
    this.keyword("using");
    const contract = this.identifier();
    this.keyword("as");
    const alias = this.identifier();
    this.lenientSemicolon(start);
    return { kind: "using", contract, alias, ...this.from(start) };
  });

  private sort: Production<Declaration> = this.define("sort", () => {
    const start = this.here();
    this.keyword("sort");
    const title = this.title();
    this.lenientSemicolon(start);
    return { kind: "sort", ...title, ...this.from(start) };
  });

  private function: Production<Declaration> = this.define("function", () => {
    const start = this.here();
    const override = this.maybeKeyword(0, "override") !== undefined;
    this.CONSUME(T.function);
    const title = this.title();
    const parameters = this.OPTION(() => this.SUBRULE(this.namedParameters)) ?? [];
    const returns = this.OPTION2(() => {
      this.CONSUME(T.returns);
      return this.SUBRULE(this.type);
    });
    const body = this.SUBRULE(this.block);
    return { kind: "function", override, ...title, parameters, returns, body, ...this.from(start) };
  });

  private definition: Production<Declaration> = this.define("definition", () => {
    const start = this.here();
    const override = this.maybeKeyword(0, "override") !== undefined;
    this.CONSUME(T.definition);
    const title = this.title();
    const parameters = this.OPTION(() => this.SUBRULE(this.namedParameters)) ?? [];
    this.CONSUME(T.returns);
    const returns = this.SUBRULE(this.type);
    this.CONSUME(T["="]);
    const value = this.SUBRULE(this.expression);
    this.CONSUME(T[";"]);
    return { kind: "definition", override, ...title, parameters, returns, value, ...this.from(start) };
  });

  private atDropped(): boolean {
    return (
      (this.peek() === "pragma" && this.sees(Word, 2)) || (this.peek() === "events" && this.peek(2) === "{")
    );
  }

  /** `pragma specify 0.1` and the `events` block, which meant nothing to the Prover. */
  private dropped: Production<Span> = this.define("dropped", () => {
    const start = this.here();
    const kind = this.keyword("pragma", "events");
    const semicolon = (slot: number): unknown => this.option(slot, () => this.CONSUME(T[";"]));
    this.OR({
      ERR_MSG: "a version",
      DEF: [
        { ALT: () => this.braced(() => [this.SUBRULE(this.methodPattern), semicolon(1)]) },
        {
          ALT: () => {
            this.CONSUME(Identifier);
            this.AT_LEAST_ONE_SEP({
              SEP: T["."],
              ERR_MSG: "a version",
              DEF: () => this.CONSUME(NumberLiteral),
            });
            return [semicolon(2)];
          },
        },
      ],
    });
    this.noteOld({ kind, ...this.from(start) });
    return this.from(start);
  });
}
