type Expression = string | Expression[];

function parse(text: string): Expression[] {
  const open: Expression[][] = [[]];
  for (const [token] of text.matchAll(/[()]|\|[^|]*\||[^\s()]+/g)) {
    if (token === "(") open.push([]);
    else {
      const finished = token === ")" ? open.pop() : token;
      if (finished !== undefined) open.at(-1)?.push(finished);
    }
  }
  const list = open[0]?.[0];
  if (!Array.isArray(list)) throw new Error(`unexpected output: ${text.slice(0, 200)}`);
  return list;
}

function numberOf(value: Expression | undefined): bigint {
  if (Array.isArray(value) && value[0] === "-") return -numberOf(value[1]);
  if (value === "true" || value === "false") return BigInt(value === "true");
  if (typeof value === "string") return BigInt(value.replace(/^#/, "0"));
  throw new Error("a value of the model is not a number");
}

/** Reads the output of `get-value`. */
export function readValues(output: string): bigint[] {
  return parse(output).map((pair) => numberOf(pair[1]));
}

/** Reads the output of `get-unsat-core`. */
export function readCore(output: string): string[] {
  return parse(output).map(String);
}
