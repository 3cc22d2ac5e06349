import fc from "fast-check";
import { mapInstructions } from "../../src/forge/source-map.js";

const instruction = fc.record({
  opcode: fc.constantFrom(0x01, 0x56, 0x5b, 0x5f, 0x60, 0x61, 0x7f),
  start: fc.nat(3),
  length: fc.nat(3),
  source: fc.integer({ min: -1, max: 1 }),
  jump: fc.constantFrom("i", "o", "-"),
});

test("a compressed source map expands to the entries that it was made from", () => {
  fc.assert(
    fc.property(fc.array(instruction, { minLength: 1 }), (instructions) => {
      const code: number[] = [];
      const expected = instructions.map(({ opcode, start, length, source, jump }) => {
        const pc = code.length;
        // Pushed data that looks like a PUSH must not be taken for one.
        code.push(opcode, ...new Array<number>(Math.max(0, opcode - 0x5f)).fill(0x60));
        return { pc, opcode, source, start, end: start + length, jump };
      });
      const entries = instructions.map((each, index) =>
        (["start", "length", "source", "jump"] as const)
          .map((field) => (each[field] === instructions[index - 1]?.[field] ? "" : each[field]))
          .join(":")
          .replace(/:+$/, ""),
      );
      expect(mapInstructions(Uint8Array.from(code), entries.join(";"))).toEqual(expected);
    }),
  );
});
