import type { Filter, Invariant, Preserved, Rule, Use } from "../ast.js";
import { T } from "../tokens.js";
import { GhostGrammar } from "./ghosts.js";
import type { Production } from "./base.js";

/** What the Prover checks: rules, invariants, and the `use` of imported ones. */
export abstract class PropertyGrammar extends GhostGrammar {
  protected rule: Production<Rule> = this.define("rule", () => {
    const start = this.here();
    const keyword = this.OPTION(() => this.CONSUME(T.rule));
    const title = this.title();
    if (!keyword) this.noteOld({ kind: "no-rule", ...this.from(start) });
    const parameters = this.OPTION2(() => this.SUBRULE(this.namedParameters)) ?? [];
    const filters = this.OPTION3(() => this.SUBRULE(this.filters)) ?? [];
    const description = this.described(0, "description");
    const goodDescription = this.described(1, "good_description");
    const body = this.SUBRULE(this.block);
    return {
      kind: "rule",
      ...title,
      parameters,
      filters,
      description,
      goodDescription,
      body,
      ...this.from(start),
    };
  });

  private described(slot: number, word: string): string | undefined {
    return this.option(50 + slot, {
      GATE: this.on(word),
      DEF: () => {
        this.keyword(word);
        return this.string();
      },
    });
  }

  private filters: Production<Filter[]> = this.define("filters", () => {
    this.CONSUME(T.filtered);
    this.CONSUME(T["{"]);
    const filters = this.commaSeparated(0, (): Filter => {
      const start = this.here();
      const method = this.identifier();
      this.CONSUME(T["->"]);
      return { kind: "filter", method, condition: this.SUBRULE(this.expression), ...this.from(start) };
    });
    this.CONSUME(T["}"]);
    return filters;
  });

  protected invariant: Production<Invariant> = this.define("invariant", () => {
    const start = this.here();
    const strength = this.maybeKeyword(0, "weak", "strong");
    this.keyword("invariant");
    const title = this.title();
    const parameters = this.OPTION(() => this.SUBRULE(this.namedParameters)) ?? [];
    const condition = this.SUBRULE(this.expression);
    return {
      kind: "invariant",
      strength,
      ...title,
      parameters,
      condition,
      ...this.proof(start),
      ...this.from(start),
    };
  });

  protected use: Production<Use> = this.define("use", () => {
    const start = this.here();
    this.keyword("use");
    const builtin = this.maybeKeyword(0, "builtin");
    const of = this.keyword("rule", "invariant");
    return { kind: "use", of: builtin ?? of, ...this.title(), ...this.proof(start), ...this.from(start) };
  });

  /** Filters and `preserved` blocks, or failing both a semicolon. */
  private proof(start: number): Pick<Invariant, "filters" | "preserved"> {
    const filters = this.option(60, () => this.SUBRULE(this.filters));
    const preserved = this.option(61, () => this.braced(() => this.SUBRULE(this.preserved)));
    const semicolon = this.option(62, () => this.CONSUME(T[";"]));
    if (!(filters ?? preserved ?? semicolon)) this.noteOld({ kind: "no-semicolon", ...this.from(start) });
    return { filters: filters ?? [], preserved: preserved ?? [] };
  }

  private preserved: Production<Preserved> = this.define("preserved", () => {
    const start = this.here();
    this.keyword("preserved");
    const pattern = this.OPTION(() => this.SUBRULE(this.methodPattern));
    const environment = this.OPTION2(() => this.SUBRULE(this.environment));
    return { kind: "preserved", pattern, environment, body: this.SUBRULE(this.block), ...this.from(start) };
  });
}
