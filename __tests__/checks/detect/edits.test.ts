import fc from "fast-check";
import { applyEdits, fixOf } from "../../../src/checks/findings/edits.js";
import { Lines } from "../../../src/solidity/parse/lines.js";

const piece = fc.string({ unit: fc.constantFrom("a", " ", "\n", "é", "😀"), maxLength: 4 });

test("edits in any order give the spliced text, and the suggestion gives the same", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(piece, piece, piece), { minLength: 1, maxLength: 3 }), (parts) => {
      const text = parts.map(([kept, removed]) => `${kept}.${removed}`).join("");
      const expected = parts.map(([kept, , added]) => `${kept}.${added}`).join("");
      const lines = new Lines(text);
      let offset = 0;
      const edits = parts.map(([kept, removed, added]) => {
        const start = lines.positionAt((offset += kept.length + 1));
        const end = lines.positionAt((offset += removed.length));
        return { file: "A.sol", ...start, endLine: end.line, endColumn: end.column, text: added };
      });
      expect(applyEdits(text, edits.toReversed())).toBe(expected);

      const { suggestion } = fixOf({ text, lines }, edits);
      fc.pre(suggestion !== undefined);
      const { line, endLine, text: replacement } = suggestion!;
      expect(
        text
          .split("\n")
          .toSpliced(line - 1, endLine - line + 1, replacement)
          .join("\n"),
      ).toBe(expected);
    }),
  );
});

test("overlapping edits are refused", () => {
  const edit = { file: "A.sol", line: 1, column: 1, endLine: 1, endColumn: 3, text: "" };
  expect(() => applyEdits("abcd", [edit, { ...edit, column: 2 }])).toThrow("overlap");
});
