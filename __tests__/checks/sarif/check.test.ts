import { join } from "node:path";
import { readChange } from "../../../src/change/read-change.js";
import { importSarif } from "../../../src/checks/sarif/check.js";
import { configSchema } from "../../../src/config/schema.js";
import type { Finding } from "../../../src/report/schema.js";
import { withContext } from "../../../src/review/context.js";
import { finding } from "../../support/reports.js";
import { createRepository, temporaryFolder } from "../../support/repository.js";

const FILE = "app/src/Vé A.sol";
const URI = "src/V%C3%A9%20A.sol";
const { root, base, write } = createRepository({ [FILE]: "é1\n2\n3\n4\n", "app/src/Old.sol": "1\n" });
write({ [FILE]: "é1\n2\nnew\n4\n" });

const at = (region: object, uri = URI) => ({ physicalLocation: { artifactLocation: { uri }, region } });
const result = (ruleId: string, ...locations: object[]) => ({
  ruleId,
  message: { text: `About ${ruleId}.` },
  locations,
});
const log = (name: string, results?: object[]) =>
  JSON.stringify({ version: "2.1.0", runs: [{ tool: { driver: { name } }, results }] });

async function imported(contents: (string | Buffer)[], ours: Finding[] = [], settings = {}) {
  const files = contents.map((content) => join(temporaryFolder({ "in.sarif": content }), "in.sarif"));
  const change = await readChange(root, { baseCommit: base });
  const given = { change, config: configSchema.parse(settings), project: "app", progress: () => undefined };
  return withContext(given, (context) => importSarif(context, files, ours));
}

const SLITHER = log("Slither", [
  result("0-1-reentrancy-eth", at({ startLine: 2, endLine: 4 })),
  result("1-1-tx-origin", at({ startLine: 1 })),
  result("0-0-suicidal", at({ startLine: 1 }, "src/Old.sol")),
  { ...result("2-1-timestamp", at({ startLine: 3 })), suppressions: [{}] },
]);

test("only results on changed lines join, credited and graded", async () => {
  const { findings, blockers } = await imported([SLITHER]);
  expect(findings).toMatchObject([
    { tool: "Slither", rule: "reentrancy-eth", severity: "high", file: FILE, line: 2 },
  ]);
  expect(blockers).toMatchObject([{ check: "sarif", id: findings?.[0].fingerprint }]);
  expect((await imported([SLITHER], [], { exclude: ["src"] })).findings).toEqual([]);
});

test("a fault that Solassay or an earlier tool reports is not doubled, while another on its line is kept", async () => {
  const line3 = at({ byteOffset: 6, byteLength: 3 });
  const aderyn = log("Aderyn", [
    result("reentrancy-state-change", line3),
    result("unchecked-low-level-call", line3),
    result("centralization-risk", at({ byteOffset: 0 }), line3),
  ]);
  const ours = [finding({ rule: "unchecked-lowlevel", file: FILE })];
  expect((await imported([SLITHER, aderyn, aderyn], ours)).findings).toMatchObject([
    { rule: "reentrancy-eth" },
    { rule: "centralization-risk", tool: "Aderyn", severity: "medium", line: 3 },
  ]);
});

test("paths from the root or from a container are found, and those that lead nowhere are counted", async () => {
  const uris = [`app/${URI}`, `file:///github/workspace/app/${URI}`, "src\\Vé A.sol", "../../elsewhere.sol"];
  const { findings, notes } = await imported([
    log(
      "Tool",
      uris.map((uri) => result(uri, at({ startLine: 3 }, uri))),
    ),
  ]);
  expect(findings?.map(({ file }) => file)).toEqual([FILE, FILE, FILE]);
  expect(notes).toMatchObject([{ message: expect.stringContaining("1 result names a file") }]);
});

test("a byte-order mark or UTF-16 changes nothing", async () => {
  const plain = await imported([SLITHER]);
  expect(await imported([`\uFEFF${SLITHER}`])).toEqual(plain);
  expect(await imported([Buffer.from(`\uFEFF${SLITHER}`, "utf16le")])).toEqual(plain);
});

test.each([
  ["", /in\.sarif is not JSON/],
  ['{"version":"1.0.0","runs":[]}', /in\.sarif is not SARIF 2\.1\.0 at `version`/],
  [log("Slither"), /Slither did not finish/],
  ["[".repeat(100_000) + "]".repeat(100_000), /in\.sarif/],
])("a file that cannot be used is refused by name (%#)", async (content, reason) => {
  await expect(imported([content])).rejects.toThrow(reason);
});
