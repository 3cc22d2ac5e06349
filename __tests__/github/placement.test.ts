import fc from "fast-check";
import { placeFiles } from "../../src/action/place-files.js";
import { readChange } from "../../src/change/read-change.js";
import { Placement } from "../../src/github/placement.js";
import { Scenario } from "../support/github/scenario.js";
import { finding, reviewReport } from "../support/reports.js";

const LINES = 40;
const edit = fc.constantFrom("keep", "keep", "keep", "keep", "keep", "keep", "insert", "replace", "delete");

/** Each side edits its own stretches of the file, so that the two merge. */
function edited(edits: string[], side: "head" | "main" | "base") {
  return edits.flatMap((kind, index) => {
    const owner = index % 10 < 4 ? "main" : index % 10 > 4 && index % 10 < 9 ? "head" : "nobody";
    const [line, added] = [`line ${index}\n`, `${side} ${index}\n`];
    return { insert: [added, line], replace: [added], delete: [] }[owner === side ? kind : "keep"] ?? [line];
  });
}

test("a line of the test merge is placed on the same text, and a comment only where GitHub takes one", async () => {
  const cases = fc.sample(fc.array(edit, { minLength: LINES, maxLength: LINES }), 12);
  const files = (side: "head" | "main" | "base") =>
    Object.fromEntries(cases.map((edits, index) => [`${index}.sol`, edited(edits, side).join("")]));
  const pull = new Scenario(files("base"));
  const head = pull.push(files("head"));
  const baseCommit = pull.pushToMain(files("main"));
  const change = await readChange(pull.checkOut(pull.merge(), 0), { baseCommit });
  const findings = Object.keys(files("base")).map((file) => finding({ file }));
  const placement = new Placement(await placeFiles(reviewReport({ findings }), change, head));

  for (const [file, text] of Object.entries(files("head"))) {
    const hunks = pull.github.hunks(head, file);
    const merged = String(change.head.read(file)).trimEnd().split("\n");
    for (const [index, content] of merged.entries()) {
      const lines = { file, line: index + 1, endLine: index + 1 };
      const onHead = placement.onHead(lines);
      if (onHead) expect(text.split("\n")[onHead.line - 1]).toBe(content);
      if (content.startsWith("head")) expect(placement.inDiff(lines)).toBeDefined();
      const range = placement.inDiff({ ...lines, endLine: index + 3 });
      if (range) expect(hunks.some(({ from, to }) => from <= range.line && range.endLine <= to)).toBe(true);
    }
  }
});
