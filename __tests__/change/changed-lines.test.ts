import fc from "fast-check";
import { hunksBetween, mapLine } from "../../src/change/changed-lines.js";

const lines = fc.array(fc.constantFrom("a", "b", "c", "{", "}", " "), { maxLength: 30 });
const text = (rows: string[], ending = "\n") => rows.map((row) => row + ending).join("");

test("applying the hunks to the old text gives the new one", () => {
  fc.assert(
    fc.property(lines, lines, (before, after) => {
      const patched = [...before];
      for (const { oldStart, oldLines, newStart, newLines } of hunksBetween(
        text(before),
        text(after),
      ).reverse()) {
        patched.splice(oldStart - 1, oldLines, ...after.slice(newStart - 1, newStart - 1 + newLines));
      }
      expect(patched).toEqual(after);
    }),
  );
});

test("a line that survives maps to the same text, and lines keep their order", () => {
  fc.assert(
    fc.property(lines, lines, (before, after) => {
      const hunks = hunksBetween(text(before), text(after));
      let last = 0;
      for (const [index, line] of before.entries()) {
        const mapped = mapLine(hunks, index + 1);
        if (mapped === undefined) continue;
        expect(after[mapped - 1]).toBe(line);
        expect(mapped).toBeGreaterThan(last);
        last = mapped;
      }
    }),
  );
});

test("line endings are no difference", () => {
  fc.assert(fc.property(lines, (rows) => hunksBetween(text(rows), text(rows, "\r\n")).length === 0));
});

test("a rewrite too large to diff is one hunk between the common ends", () => {
  const body = (prefix: string) => Array.from({ length: 2100 }, (_, index) => prefix + index);
  expect(hunksBetween(text(["top", ...body("a"), "end"]), text(["top", ...body("b"), "end"]))).toEqual([
    { oldStart: 2, oldLines: 2100, newStart: 2, newLines: 2100 },
  ]);
});
