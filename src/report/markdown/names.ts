/** `test_x` for "test/A.t.sol:ATest:test_x(uint256)". */
export function memberName(id: string): string {
  return id.slice(id.lastIndexOf(":") + 1).split("(")[0] ?? id;
}

function withoutPath(id: string): string {
  const start = id.lastIndexOf(".sol:");
  if (start < 0) return id;
  return id
    .slice(start + ".sol:".length)
    .replace(":", ".")
    .replace(/\(\)$/, "");
}

/** Names rows as `Contract.member`, keeping the whole id where two would look alike. */
export function rowNamer(rows: { id: string }[]): (id: string) => string {
  const uses = new Map<string, number>();
  for (const { id } of rows) uses.set(withoutPath(id), (uses.get(withoutPath(id)) ?? 0) + 1);
  return (id) => (uses.get(withoutPath(id)) === 1 ? withoutPath(id) : id);
}
