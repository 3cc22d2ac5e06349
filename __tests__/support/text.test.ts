import fc from "fast-check";
import { decodeText, encodeText } from "../../src/support/text.js";

const source = fc.string({ unit: "grapheme" }).map((text) => `// ${text.replaceAll("\0", "")}`);

test.each(["UTF-8", "UTF-16LE", "UTF-16BE"] as const)("%s reads back as it was saved", (encoding) => {
  fc.assert(
    fc.property(source, fc.boolean(), (text, byteOrderMark) => {
      const saved = { text, encoding, byteOrderMark };
      expect(decodeText(encodeText(saved), "A.sol")).toEqual(saved);
    }),
  );
});

test("bytes that are not UTF-8 are read as Latin-1", () => {
  expect(decodeText(Buffer.from("// café", "latin1"), "A.sol")).toMatchObject({
    text: "// café",
    encoding: "Latin-1",
  });
});

test("a binary file is refused by name", () => {
  expect(() => decodeText(Buffer.from([1, 2, 0, 0, 3]), "A.sol")).toThrow(/A\.sol contains NUL bytes/);
});
