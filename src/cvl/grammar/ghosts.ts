import type { Axiom, Ghost, Hook, HookPattern, SlotStep } from "../ast.js";
import { T, Word } from "../tokens.js";
import { MethodsGrammar } from "./methods.js";
import type { Production } from "./base.js";

/** Ghosts, and the hooks that keep them up to date. */
export abstract class GhostGrammar extends MethodsGrammar {
  protected title(): { name: string; nameEnd: number } {
    return { name: this.identifier(), nameEnd: this.from(0).end };
  }

  protected ghost: Production<Ghost> = this.define("ghost", () => {
    const start = this.here();
    const persistent = this.maybeKeyword(0, "persistent") !== undefined;
    this.CONSUME(T.ghost);
    const shape = this.OR<Pick<Ghost, "name" | "nameEnd" | "parameters" | "type">>({
      ERR_MSG: "a type",
      DEF: [
        {
          GATE: () => this.peek(2) === "(" || this.peek(2) === "returns",
          ALT: () => {
            const title = this.title();
            const parameters = this.OPTION(() => this.SUBRULE(this.parameters)) ?? [];
            this.CONSUME(T.returns);
            return { ...title, parameters, type: this.SUBRULE(this.type) };
          },
        },
        { ALT: () => ({ type: this.SUBRULE2(this.type), ...this.title() }) },
      ],
    });
    const axioms = this.OR2<Axiom[]>({
      ERR_MSG: "`;` or `{`",
      DEF: [
        { ALT: () => this.braced(() => this.SUBRULE(this.axiom)) },
        {
          ALT: () => {
            this.CONSUME(T[";"]);
            return [];
          },
        },
      ],
    });
    return { kind: "ghost", persistent, ...shape, axioms, ...this.from(start) };
  });

  private axiom: Production<Axiom> = this.define("axiom", () => {
    const start = this.here();
    const initial = this.maybeKeyword(0, "init_state") !== undefined;
    this.keyword("axiom");
    const condition = this.SUBRULE(this.expression);
    this.CONSUME(T[";"]);
    return { kind: "axiom", initial, condition, ...this.from(start) };
  });

  protected hook: Production<Hook> = this.define("hook", () => {
    const start = this.here();
    this.keyword("hook");
    const pattern = this.OR<HookPattern>({
      ERR_MSG: "`Sload`, `Sstore` or an opcode",
      DEF: [
        { GATE: this.on("Sload", "Tload"), ALT: () => this.SUBRULE(this.loadPattern) },
        { GATE: this.on("Sstore", "Tstore"), ALT: () => this.SUBRULE(this.storePattern) },
        { GATE: this.on("event"), ALT: () => this.SUBRULE(this.eventPattern) },
        { ALT: () => this.SUBRULE(this.opcodePattern) },
      ],
    });
    const patternEnd = this.from(start).end;
    if (this.maybeKeyword(0, "STORAGE")) this.noteOld({ kind: "STORAGE", ...this.from(patternEnd) });
    return { kind: "hook", pattern, body: this.SUBRULE(this.block), ...this.from(start) };
  });

  private loadPattern: Production<HookPattern> = this.define("loadPattern", () => {
    const start = this.here();
    const access = this.identifier();
    const value = this.SUBRULE(this.namedParameter);
    return { kind: "slot-pattern", access, value, path: this.SUBRULE(this.slotPath), ...this.from(start) };
  });

  private storePattern: Production<HookPattern> = this.define("storePattern", () => {
    const start = this.here();
    const access = this.identifier();
    const path = this.SUBRULE(this.slotPath);
    const value = this.SUBRULE(this.namedParameter);
    const previous = this.OPTION(() => {
      this.CONSUME(T["("]);
      const parameter = this.SUBRULE2(this.namedParameter);
      this.CONSUME(T[")"]);
      return parameter;
    });
    return { kind: "slot-pattern", access, path, value, previous, ...this.from(start) };
  });

  private eventPattern: Production<HookPattern> = this.define("eventPattern", () => {
    const start = this.here();
    this.keyword("event");
    return { kind: "event-pattern", event: this.SUBRULE(this.methodPattern), ...this.from(start) };
  });

  private opcodePattern: Production<HookPattern> = this.define("opcodePattern", () => {
    const start = this.here();
    const opcode = this.identifier();
    const parameters = this.OPTION(() => this.SUBRULE(this.namedParameters)) ?? [];
    const result = this.OPTION2(() => this.SUBRULE(this.namedParameter));
    return { kind: "opcode-pattern", opcode, parameters, result, ...this.from(start) };
  });

  private slotPath: Production<SlotStep[]> = this.define("slotPath", () => {
    const path = [this.SUBRULE(this.slotPart)];
    const dotted = (): SlotStep => {
      this.CONSUME(T["."]);
      return this.SUBRULE2(this.slotPart);
    };
    this.MANY(() => path.push(this.OR([{ ALT: dotted }, { ALT: () => this.SUBRULE(this.slotKey) }])));
    return path;
  });

  private slotPart: Production<SlotStep> = this.define("slotPart", () => {
    const start = this.here();
    return this.OR<SlotStep>({
      ERR_MSG: "a storage variable",
      DEF: [
        { ALT: () => ({ kind: "slot-field", name: this.CONSUME(Word).image, ...this.from(start) }) },
        {
          ALT: () => {
            const position: { slot?: bigint; offset?: bigint } = {};
            this.CONSUME(T["("]);
            this.commaSeparated(0, () => (position[this.keyword("slot", "offset")] = this.number()));
            this.CONSUME(T[")"]);
            return { kind: "slot-position", ...position, ...this.from(start) };
          },
        },
      ],
    });
  });

  private slotKey: Production<SlotStep> = this.define("slotKey", () => {
    const start = this.CONSUME(T["["]).startOffset;
    const access = this.keyword("KEY", "INDEX");
    const variable = this.SUBRULE(this.namedParameter);
    this.CONSUME(T["]"]);
    return { kind: "slot-key", access, variable, ...this.from(start) };
  });
}
