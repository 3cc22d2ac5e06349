/** Offsets into the text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

type NodeOf<Kind extends string, Fields = unknown> = Span & { kind: Kind } & Fields;

/** `uint256`, `env` or `Pool.Position`. */
type NamedType = NodeOf<"named-type", { name: string }>;

export type Type =
  | NamedType
  | NodeOf<"array-type", { element: Type; length?: Expression }>
  | NodeOf<"mapping-type", { key: Type; value: Type }>
  | NodeOf<"tuple-type", { parts: Parameter[] }>;

export type Parameter = NodeOf<
  "parameter",
  { type: Type; location?: string; indexed?: boolean; name?: string }
>;

/** `f`, `token.f`, `_.f` or `Token._`. */
export type MethodName = NodeOf<"method-name", { contract?: string; name: string }>;

/** A method's name, with its parameters unless it stands for every overload. */
export type MethodPattern = NodeOf<"method-pattern", { method: MethodName; parameters?: Parameter[] }>;

export type UnaryOperator = "!" | "~" | "-";
export type BinaryOperator =
  | ("<=>" | "=>" | "||" | "&&")
  | ("==" | "!=" | "<" | "<=" | ">" | ">=" | "in")
  | ("|" | "xor" | "&" | "<<" | ">>" | ">>>")
  | ("+" | "-" | "*" | "/" | "%" | "^");

/** `version` is the `@old` or `@new` of a `havoc … assuming`. */
export type Name = NodeOf<"name", { name: string; version?: "old" | "new" }>;

/** A call of a contract's method, a method variable, a function, a definition, a ghost or a cast. */
export type Call = NodeOf<
  "call",
  {
    receiver?: Expression;
    name: string;
    tag?: "withrevert" | "norevert" | "old" | "new";
    arguments: Expression[];
    /** The storage to go back to first. */
    at?: Name;
  }
>;

export type Binary = NodeOf<"binary", { operator: BinaryOperator; left: Expression; right: Expression }>;
export type Member = NodeOf<"member", { object: Expression; name: string }>;
export type Signature = NodeOf<"signature", { method: MethodName; parameters: Parameter[] }>;
export type Quantifier = NodeOf<
  "quantifier",
  { quantifier: "forall" | "exists" | "sum" | "usum"; variables: Parameter[]; body: Expression }
>;

export type Expression =
  | NodeOf<"number", { value: bigint }>
  | NodeOf<"boolean", { value: boolean }>
  | NodeOf<"string", { value: string }>
  | NodeOf<"array", { elements: Expression[] }>
  | NodeOf<"tuple", { elements: Expression[] }>
  | NodeOf<"unary", { operator: UnaryOperator; operand: Expression }>
  | NodeOf<"conditional", { condition: Expression; whenTrue: Expression; whenFalse: Expression }>
  | NodeOf<"index", { object: Expression; index: Expression }>
  | Name
  | Call
  | Binary
  | Member
  | Signature
  | Quantifier;

export type Block = NodeOf<"block", { statements: Statement[] }>;
export type Claim = NodeOf<"require" | "assert" | "satisfy", { condition: Expression; message?: string }>;
export type RequireInvariant = NodeOf<"require-invariant", { name: string; arguments: Expression[] }>;
export type Havoc = NodeOf<"havoc", { targets: Expression[]; assuming?: Expression }>;

export type Statement =
  | NodeOf<"declaration", { type: Type; name: string; value?: Expression }>
  | NodeOf<"assignment", { targets: Expression[]; value: Expression }>
  | NodeOf<"call-statement", { call: Call }>
  | NodeOf<"if", { condition: Expression; whenTrue: Statement; whenFalse?: Statement }>
  | NodeOf<"return", { value?: Expression }>
  | NodeOf<"revert", { message?: string }>
  | NodeOf<"reset-storage", { contract: Expression }>
  | Block
  | Claim
  | RequireInvariant
  | Havoc;

/** `optimistic=true`, or without a name the `true` of `DISPATCHER(true)`. */
export type SummaryOption = NodeOf<"summary-option", { name?: string; value: string }>;

export type Summary = { policy?: "ALL" | "UNRESOLVED" | "DELETE" } & (
  | NodeOf<"named-summary", { name: string; options: SummaryOption[] }>
  | NodeOf<"always-summary", { value: Expression }>
  | NodeOf<"dispatch-summary", { options: SummaryOption[]; targets: MethodPattern[]; otherwise?: Summary }>
  /** `expect` is empty for `expect void`. */
  | NodeOf<"expression-summary", { value: Expression; expect?: Parameter[] }>
);

export type MethodEntry = NodeOf<
  "method-entry",
  {
    /** `unresolved external in …`: the entry is about calls made inside the method. */
    unresolved: boolean;
    pattern: MethodPattern;
    visibility?: "external" | "internal";
    returns?: NodeOf<"returns", { values: Parameter[] }>;
    envfree: boolean;
    optional: boolean;
    environment?: Parameter;
    summary?: Summary;
  }
>;

export type Link = NodeOf<"link", { path: Expression; targets: Name[] }>;
export type Filter = NodeOf<"filter", { method: string; condition: Expression }>;
export type Axiom = NodeOf<"axiom", { initial: boolean; condition: Expression }>;

export type Preserved = NodeOf<
  "preserved",
  {
    /** Absent for every method. `fallback`, `constructor` and `onTransactionBoundary` are patterns too. */
    pattern?: MethodPattern;
    environment?: Parameter;
    body: Block;
  }
>;

export type SlotStep =
  | NodeOf<"slot-field", { name: string }>
  | NodeOf<"slot-position", { slot?: bigint; offset?: bigint }>
  | NodeOf<"slot-key", { access: "KEY" | "INDEX"; variable: Parameter }>;

export type HookPattern =
  | NodeOf<"slot-pattern", { access: string; path: SlotStep[]; value: Parameter; previous?: Parameter }>
  | NodeOf<"opcode-pattern", { opcode: string; parameters: Parameter[]; result?: Parameter }>
  | NodeOf<"event-pattern", { event: MethodPattern }>;

interface Titled {
  name: string;
  /** Where the name ends, for pointing at the declaration without its body. */
  nameEnd: number;
}

interface Parametric extends Titled {
  parameters: Parameter[];
}

export type Import = NodeOf<"import", { path: string }>;
export type Rule = NodeOf<
  "rule",
  Parametric & { filters: Filter[]; description?: string; goodDescription?: string; body: Block }
>;
export type Invariant = NodeOf<
  "invariant",
  Parametric & {
    strength?: "weak" | "strong";
    condition: Expression;
    filters: Filter[];
    preserved: Preserved[];
  }
>;
export type Use = NodeOf<
  "use",
  Titled & { of: "rule" | "invariant" | "builtin"; filters: Filter[]; preserved: Preserved[] }
>;
export type CvlFunction = NodeOf<"function", Parametric & { override: boolean; returns?: Type; body: Block }>;
export type Definition = NodeOf<
  "definition",
  Parametric & { override: boolean; returns: Type; value: Expression }
>;
/** With `parameters` it is a ghost function, and `type` is what it returns. */
export type Ghost = NodeOf<
  "ghost",
  Titled & { persistent: boolean; parameters?: Parameter[]; type: Type; axioms: Axiom[] }
>;
export type Hook = NodeOf<"hook", { pattern: HookPattern; body: Block }>;

export type Declaration =
  | NodeOf<"using", { contract: string; alias: string }>
  | NodeOf<"methods", { entries: MethodEntry[] }>
  | NodeOf<"links", { links: Link[] }>
  | NodeOf<"sort", Titled>
  | Import
  | Rule
  | Invariant
  | Use
  | CvlFunction
  | Definition
  | Ghost
  | Hook;

export type Spec = NodeOf<"spec", { declarations: Declaration[] }>;

export type Node =
  | (Spec | Declaration | Statement | Expression | Type | Parameter)
  | (MethodEntry | MethodPattern | MethodName | NonNullable<MethodEntry["returns"]> | Summary | SummaryOption)
  | (Link | Filter | Axiom | Preserved | HookPattern | SlotStep);

/** A place where the text uses an older spelling. The tree holds what it means in CVL 2. */
export type OldSpelling =
  /** A word, with the space after it where CVL 2 has no word in its place. */
  | NodeOf<"static_assert" | "static_require" | "sinvoke" | "call" | "STORAGE" | "dontsummarize">
  | NodeOf<"invoke", { nameEnd: number }>
  /** A whole construct that CVL 2 has dropped. */
  | NodeOf<"pragma" | "events" | "sighash">
  /** The construct that lacks something. */
  | NodeOf<"no-rule" | "no-semicolon">
  | NodeOf<"no-sig", { name: string }>
  | NodeOf<"method-entry", { entry: MethodEntry; hasKeyword: boolean; hasSemicolon: boolean }>;
