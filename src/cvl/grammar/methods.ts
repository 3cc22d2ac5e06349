import type {
  Declaration,
  Link,
  MethodEntry,
  MethodPattern,
  Parameter,
  Summary,
  SummaryOption,
} from "../ast.js";
import { NumberLiteral, T, Word } from "../tokens.js";
import { StatementGrammar } from "./statements.js";
import type { Production } from "./base.js";

const NAMED_SUMMARIES = [
  ...["CONSTANT", "PER_CALLEE_CONSTANT", "NONDET", "HAVOC_ECF", "HAVOC_ALL"],
  ...["ASSERT_FALSE", "AUTO", "DISPATCHER"],
];

/** The `methods` and `links` blocks. */
export abstract class MethodsGrammar extends StatementGrammar {
  protected methods: Production<Declaration> = this.define("methods", () => {
    const start = this.CONSUME(T.methods).startOffset;
    const entries = this.braced(() =>
      this.OR<MethodEntry[]>([
        { ALT: () => this.SUBRULE(this.sighashEntry) },
        { ALT: () => [this.SUBRULE(this.methodEntry)] },
      ]),
    );
    return { kind: "methods", entries: entries.flat(), ...this.from(start) };
  });

  /** CVL 1 could name a method by its selector, which CVL 2 has no way to say. */
  private sighashEntry: Production<never[]> = this.define("sighashEntry", () => {
    const start = this.CONSUME(NumberLiteral).startOffset;
    this.OPTION(() => this.SUBRULE(this.parameters));
    this.SUBRULE(this.entryTail);
    this.OPTION2(() => this.CONSUME(T[";"]));
    this.noteOld({ kind: "sighash", ...this.from(start) });
    return [];
  });

  private methodEntry: Production<MethodEntry> = this.define("methodEntry", () => {
    const start = this.here();
    const unresolved = this.OPTION({
      GATE: () => this.peek() === "unresolved" && this.sees(Word, 2),
      DEF: () => [this.keyword("unresolved"), this.maybeKeyword(0, "external"), this.CONSUME(T.in)],
    });
    const keyword = this.OPTION2(() => this.CONSUME(T.function));
    const pattern = this.SUBRULE(this.methodPattern);
    const tail = this.SUBRULE(this.entryTail);
    const hasSemicolon = this.OPTION3(() => this.CONSUME(T[";"])) !== undefined;
    return this.ACTION(() => {
      if (!pattern.parameters && pattern.method.name !== "_" && !unresolved) {
        this.fail(`expected the parameters of \`${pattern.method.name}\``, pattern.end);
      }
      const entry: MethodEntry = {
        kind: "method-entry",
        unresolved: !!unresolved,
        pattern,
        ...tail,
        ...this.from(start),
      };
      if (unresolved) entry.visibility = "external";
      const hasKeyword = !!(keyword ?? unresolved);
      if (!hasKeyword || !hasSemicolon || !entry.visibility) {
        this.noteOld({ kind: "method-entry", entry, hasKeyword, hasSemicolon, ...this.from(start) });
      }
      return entry;
    });
  });

  private entryTail = this.define("entryTail", () => {
    const visibility = this.maybeKeyword(0, "external", "internal");
    const returns = this.OPTION((): MethodEntry["returns"] => {
      const start = this.CONSUME(T.returns).startOffset;
      return { kind: "returns", values: this.SUBRULE(this.returnedTypes), ...this.from(start) };
    });
    const flags: string[] = [];
    this.MANY({
      GATE: () => this.on("envfree", "optional")() && this.peek(2) !== "(",
      DEF: () => flags.push(this.identifier()),
    });
    const environment = this.OPTION2(() => this.SUBRULE(this.environment));
    const summary = this.OPTION3(() => {
      this.CONSUME(T["=>"]);
      return this.SUBRULE(this.summary);
    });
    const [envfree, optional] = [flags.includes("envfree"), flags.includes("optional")];
    return { visibility, returns, envfree, optional, environment, summary };
  });

  private returnedTypes: Production<Parameter[]> = this.define("returnedTypes", () => {
    const values = this.commaSeparated(0, () => this.SUBRULE(this.unnamedParameter));
    return this.ACTION(() => {
      const type = values.length === 1 ? values[0]?.type : undefined;
      if (type?.kind === "tuple-type") return type.parts;
      return type?.kind === "named-type" && type.name === "void" ? [] : values;
    });
  });

  protected environment: Production<Parameter> = this.define("environment", () => {
    this.CONSUME(T.with);
    this.CONSUME(T["("]);
    const environment = this.SUBRULE(this.namedParameter);
    this.CONSUME(T[")"]);
    return environment;
  });

  protected methodPattern: Production<MethodPattern> = this.define("methodPattern", () => {
    const start = this.here();
    const method = this.SUBRULE(this.methodName);
    const parameters = this.OPTION(() => this.SUBRULE(this.parameters));
    return { kind: "method-pattern", method, parameters, ...this.from(start) };
  });

  private summary: Production<Summary> = this.define("summary", () => {
    const start = this.here();
    const summary = this.OR<Summary>({
      ERR_MSG: "a summary",
      DEF: [
        { GATE: this.on("DISPATCH"), ALT: () => this.SUBRULE(this.dispatchList) },
        {
          GATE: this.on(...NAMED_SUMMARIES),
          ALT: () => {
            const name = this.identifier();
            return {
              kind: "named-summary",
              name,
              options: this.SUBRULE(this.summaryOptions),
              ...this.from(start),
            };
          },
        },
        {
          GATE: this.on("ALWAYS"),
          ALT: () => {
            this.keyword("ALWAYS");
            this.CONSUME(T["("]);
            const value = this.SUBRULE(this.expression);
            this.CONSUME(T[")"]);
            return { kind: "always-summary", value, ...this.from(start) };
          },
        },
        {
          ALT: () => {
            const value = this.SUBRULE2(this.expression);
            const expect = this.OPTION(() => {
              this.CONSUME(T.expect);
              return this.SUBRULE(this.returnedTypes);
            });
            return { kind: "expression-summary", value, expect, ...this.from(start) };
          },
        },
      ],
    });
    return { ...summary, policy: this.maybeKeyword(0, "ALL", "UNRESOLVED", "DELETE"), ...this.from(start) };
  });

  private summaryOptions: Production<SummaryOption[]> = this.define("summaryOptions", () => {
    const options = this.OPTION(() => {
      this.CONSUME(T["("]);
      return this.listUpTo(")", () => this.SUBRULE(this.summaryOption));
    });
    return options ?? [];
  });

  private summaryOption: Production<SummaryOption> = this.define("summaryOption", () => {
    const { image: first, startOffset: start } = this.CONSUME(Word);
    const second = this.OPTION(() => {
      this.CONSUME(T["="]);
      return this.keyword("true", "false");
    });
    return { kind: "summary-option", name: second && first, value: second ?? first, ...this.from(start) };
  });

  private dispatchList: Production<Summary> = this.define("dispatchList", () => {
    const start = this.here();
    this.keyword("DISPATCH");
    const options = this.SUBRULE(this.summaryOptions);
    const targets: MethodPattern[] = [];
    this.CONSUME(T["["]);
    this.MANY(() => {
      targets.push(this.SUBRULE(this.methodPattern));
      this.OPTION({ GATE: () => this.peek() !== "]", DEF: () => this.CONSUME(T[","]) });
    });
    this.CONSUME(T["]"]);
    const otherwise = this.OPTION2({
      GATE: this.on("default"),
      DEF: () => {
        this.keyword("default");
        return this.nested(() => this.SUBRULE(this.summary));
      },
    });
    return { kind: "dispatch-summary", options, targets, otherwise, ...this.from(start) };
  });

  protected links: Production<Declaration> = this.define("links", () => {
    const start = this.here();
    this.keyword("links");
    return { kind: "links", links: this.braced(() => this.SUBRULE(this.link)), ...this.from(start) };
  });

  private link: Production<Link> = this.define("link", () => {
    const start = this.here();
    const path = this.SUBRULE(this.postfix);
    this.CONSUME(T["=>"]);
    const targets = this.OR({
      ERR_MSG: "a contract",
      DEF: [
        { ALT: () => [this.SUBRULE(this.name)] },
        {
          ALT: () => {
            this.CONSUME(T["["]);
            return this.listUpTo("]", () => this.SUBRULE2(this.name));
          },
        },
      ],
    });
    this.CONSUME(T[";"]);
    return { kind: "link", path, targets, ...this.from(start) };
  });
}
