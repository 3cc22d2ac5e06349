import fc from "fast-check";
import { readLcov } from "../../../src/checks/coverage/lcov.js";
import { sourceLocator } from "../../../src/checks/coverage/given-lcov.js";
import { overlayTree } from "../../../src/support/file-tree.js";

const read = (text: string) => readLcov(Buffer.from(text), "lcov.info", (source) => source);

it("adds up the sections for one file, with any line endings", () => {
  const runs = fc.array(fc.array(fc.tuple(fc.integer({ min: 1, max: 5 }), fc.nat(1000))), { minLength: 1 });
  fc.assert(
    fc.property(runs, fc.constantFrom("\n", "\r\n", "\r"), (sections, ending) => {
      const lines = sections.flatMap((records) => [
        "TN:",
        "SF:A.sol",
        ...records.map((each) => `DA:${each}`),
        "end_of_record",
      ]);
      const expected = new Map<number, number>();
      for (const [line, hits] of sections.flat()) expected.set(line, (expected.get(line) ?? 0) + hits);
      expect(read(lines.join(ending)).get("A.sol")?.hits).toEqual(expected);
    }),
  );
});

it("reads branches, of which `-` was never reached", () => {
  const { branches } = read("SF:A.sol\nFN:3,f\nBRDA:4,0,0,-\nBRDA:4,0,1,7\nend_of_record").get("A.sol")!;
  expect([...branches.get(4)!.values()]).toEqual([0, 7]);
});

it.each([
  ["SF:A.sol\nDA:1,many\nend_of_record", "lcov.info:2"],
  ["SF:A.sol\nDA:1,1,204\nend_of_record", "lcov.info:2"],
  ["DA:1,1", "lcov.info:1"],
  ['{"total": {}}', "not an lcov record"],
  ["SF:A.sol\nDA:1,1", "cut short"],
])("refuses %j", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

it.each([
  ["src/A.sol", "app/src/A.sol"],
  ["./src/A.sol", "app/src/A.sol"],
  ["app/src/A.sol", "app/src/A.sol"],
  ["/repo/src/A.sol", "src/A.sol"],
  ["/other/machine/app/src/A.sol", "app/src/A.sol"],
  ["D:\\a\\app\\src\\A.sol", "app/src/A.sol"],
  ["/ci/app/lib/kit/src/A.sol", "app/lib/kit/src/A.sol"],
  ["/ci/node_modules/kit/src/A.sol", "/ci/node_modules/kit/src/A.sol"],
])("locates %s, seen from the project in app/", (source, path) => {
  const files = ["app/src/A.sol", "src/A.sol", "app/lib/kit/src/A.sol"].map(
    (each) => [each, Buffer.alloc(1)] as const,
  );
  const tree = overlayTree({ read: () => undefined, list: () => [] }, new Map(files));
  expect(sourceLocator(tree, "/repo", "app")(source)).toBe(path);
});
