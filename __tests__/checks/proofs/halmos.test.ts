import fc from "fast-check";
import { lengthsFor, optionsInComment, optionsInFile } from "../../../src/checks/proofs/halmos.js";

test("options are read from any style of comment, in any spelling", () => {
  const lengths = fc.uniqueArray(fc.nat(2000), { minLength: 1 }).map((each) => each.sort((a, b) => a - b));
  const styles = fc.constantFrom(
    (lines: string[]) => lines.map((line) => `/// ${line}`).join("\n"),
    (lines: string[]) => lines.map((line) => `    /// ${line}`).join("\r\n"),
    (lines: string[]) => `/**\n${lines.map((line) => ` * ${line}\n`).join("")} */`,
    (lines: string[]) => `/** ${lines.join(" ")}*/`,
  );
  const property = fc.property(
    fc.nat(300),
    lengths,
    fc.constantFrom(" ", "="),
    styles,
    (loop, some, gap, style) => {
      const comment = style([
        "@dev Not --loop 1",
        `@custom:halmos --early-exit --loop${gap}${loop}`,
        `--array-lengths${gap}a={${some.join()}},b=2 --panic-error-codes *  --solver z3`,
        "@notice Nor --loop 2",
      ]);
      expect(optionsInComment(comment)).toEqual({
        loop,
        "array-lengths": { a: some, b: [2] },
        "panic-error-codes": "*",
      });
    },
  );
  fc.assert(property);
});

test.each(["utf8", "utf16le"] as const)(
  "halmos.toml is read in %s with a byte-order mark and CRLF",
  (encoding) => {
    const text =
      '\uFEFF[global]\r\nloop = 4\r\nffi = false\r\narray-lengths = ""\r\npanic-error-codes = "0x01,0x11"\r\n';
    expect(optionsInFile(Buffer.from(text, encoding), "halmos.toml")).toEqual({
      loop: 4,
      "panic-error-codes": [1, 17],
    });
  },
);

test.each([
  ["[global", /^halmos.toml could not be read/],
  ["[global]\nloop = -1", /^halmos.toml has a bad `loop`: "-1"/],
])("%j is refused", (text, message) => {
  expect(() => optionsInFile(Buffer.from(text), "halmos.toml")).toThrow(message);
});

test("a name within a parameter gives the lengths of that place", () => {
  const components = [
    { name: "size", type: "uint256" },
    { name: "data", type: "bytes" },
  ];
  const inputs = [
    { name: "to", type: "address" },
    { name: "orders", type: "tuple[]", components },
  ];
  const options = {
    "array-lengths": { orders: [2], "orders[0].data": [4], "orders[1].data": [8], other: [1] },
  };
  expect(Object.fromEntries(lengthsFor(options, { inputs }).at!)).toEqual({ "1": [2], "1[].1": [4, 8] });
});
