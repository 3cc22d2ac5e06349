export const FILTER_NAMES = [
  "match-test",
  "no-match-test",
  "match-contract",
  "no-match-contract",
  "match-path",
  "no-match-path",
] as const;

export type TestFilters = Partial<Record<(typeof FILTER_NAMES)[number], string>>;

/** Joined with `=`, so that a value which starts with a dash stays a value. */
export function filterArguments(filters: TestFilters): string[] {
  return FILTER_NAMES.flatMap((name) => (filters[name] === undefined ? [] : [`--${name}=${filters[name]}`]));
}

function alternatives(names: readonly string[]): string {
  return [...new Set(names)].map((name) => name.replaceAll("$", "\\$")).join("|");
}

/** Matches the test functions with these names, whatever their parameters. */
export function testPattern(names: readonly string[]): string {
  return `^(${alternatives(names)})(\\(|$)`;
}

/** Narrows `filters` to some tests. Forge filters by name, so a namesake in another listed contract runs too. */
export function onlyTests(
  filters: TestFilters,
  tests: readonly { contract: string; name: string }[],
): TestFilters {
  return {
    ...filters,
    "match-test": testPattern(tests.map(({ name }) => name)),
    "match-contract": `^(${alternatives(tests.map(({ contract }) => contract))})$`,
  };
}
