import type { MutantRow } from "../../../src/report/parts/mutation.js";
import { caughtWhenRecompiled } from "./plain-verdicts.js";
import { RAW, SAFE, SUMS, mutate, settings } from "./specimens.js";

const FILES = { ...SAFE, ...SUMS, ...RAW, ...settings() };

const label = ({ file, line, original, replacement }: MutantRow) =>
  `${file}:${line} ${original} → ${replacement}`;
const isCaught = ({ status }: MutantRow) => status === "killed" || status === "timeout";

let switched: Awaited<ReturnType<typeof mutate>>;
let plain: Map<string, boolean>;

beforeAll(async () => {
  switched = await mutate(FILES);
  const caught = await caughtWhenRecompiled(FILES, switched.mutants);
  plain = new Map(switched.mutants.map(({ id }, index) => [id, caught[index]]));
}, 600_000);

function expectAgreement(mutants: MutantRow[]) {
  expect(mutants.filter(({ status }) => status === "invalid" || status === "not-run")).toEqual([]);
  expect(mutants.map((row) => [label(row), isCaught(row)])).toEqual(
    mutants.map((row) => [label(row), plain.get(row.id)]),
  );
  expect(new Set(mutants.map(isCaught)).size).toBe(2);
}

test("every verdict is the one that recompiling gives", () => {
  expect(switched.mutants.length).toBeGreaterThan(55);
  expectAgreement(switched.mutants);
});

test("one build holds every mutant but that of the constant, and breaks no test", () => {
  expect(switched.stderr.match(/Building .*/g)).toEqual([
    `Building ${switched.mutants.length - 1} mutants behind a switch`,
  ]);
  expect(switched.stderr).not.toContain("breaks");
});

test("a mutant that no test reaches is uncovered, and an endless loop is a timeout", () => {
  const labelsOf = (status: string) => switched.mutants.filter((row) => row.status === status).map(label);
  expect(labelsOf("uncovered")).toEqual([
    "src/Safe.sol:18 fee++; → ",
    "src/Safe.sol:18 fee++; → revert();",
    "src/Safe.sol:18 fee++ → fee--",
  ]);
  expect(labelsOf("timeout")).toEqual(["src/Sums.sol:6 i < n → true"]);
});

const SAMPLE = ["--operator", "modifier-removal,statement-removal,emit-removal"];

test("the verdicts hold through the IR pipeline", async () => {
  const { mutants, stderr } = await mutate(
    { ...FILES, ...settings("via_ir = true\noptimizer = true") },
    ...SAMPLE,
  );
  expect(stderr).not.toMatch(/failed|breaks/);
  expectAgreement(mutants);
});

test("the verdicts hold where the switch is read with a cheatcode", async () => {
  const cheats = `${FILES["test/Cheats.sol"]}function limit() view returns (uint256) { return block.gaslimit; }`;
  const { mutants, stderr } = await mutate({ ...FILES, "test/Cheats.sol": cheats }, ...SAMPLE);
  expect(stderr).not.toMatch(/failed|breaks/);
  expectAgreement(mutants);
});
