import { subterms, type Term } from "./terms.js";

const numeral = (value: bigint): string => (value < 0n ? `(- ${String(-value)})` : String(value));

function nameOf({ id, op, value = 0n, isBoolean }: Term): string {
  if (op !== "constant") return `t${id}`;
  return isBoolean ? String(value === 1n) : numeral(value);
}

/** SMT-LIB that is satisfiable when all the goals can be true together. No text of the user's goes into it. */
export function scriptOf(goals: readonly Term[]): string {
  const functions = new Map<string | undefined, string>();
  const lines: string[] = [];
  const functionOf = ({ name, args }: Term): string => {
    const known = functions.get(name);
    if (known !== undefined) return known;
    const symbol = `f${functions.size}`;
    functions.set(name, symbol);
    lines.push(`(declare-fun ${symbol} (${args.map(() => "Int").join(" ")}) Int)`);
    return symbol;
  };
  for (const term of subterms(goals)) {
    if (term.op === "constant") continue;
    const head = term.op === "unknown" ? functionOf(term) : term.op;
    const body = term.args.length === 0 ? head : `(${head} ${term.args.map(nameOf).join(" ")})`;
    lines.push(`(define-fun ${nameOf(term)} () ${term.isBoolean ? "Bool" : "Int"} ${body})`);
    if (term.range)
      lines.push(`(assert (<= ${numeral(term.range[0])} ${nameOf(term)} ${numeral(term.range[1])}))`);
  }
  return [...lines, ...goals.map((goal) => `(assert ${nameOf(goal)})`)].join("\n");
}
