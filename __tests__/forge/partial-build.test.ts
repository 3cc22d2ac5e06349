import fc from "fast-check";
import { buildWhatCompiles } from "../../src/forge/partial-build.js";

test("each item ends up built or refused, and only a faulty one is refused", async () => {
  const fault = fc.constantFrom("none", "named", "unnamed");
  await fc.assert(
    fc.asyncProperty(fc.array(fault), async (faults) => {
      const [built, refused]: number[][] = [[], []];
      await buildWhatCompiles([...faults.keys()], {
        async build(items) {
          const faulty = items.filter((item) => faults[item] !== "none");
          if (faulty.length === 0) built.push(...items);
          return faulty
            .slice(0, 2)
            .map((item) => ({ message: "", detail: "", line: faults[item] === "named" ? item : undefined }));
        },
        blame: ({ line }) => (line === undefined ? [] : [line]),
        onRefused: (item) => refused.push(item),
      });
      const sorted = (items: number[]) => items.toSorted((a, b) => a - b);
      expect(sorted(built)).toEqual([...faults.keys()].filter((item) => faults[item] === "none"));
      expect(sorted(refused)).toEqual([...faults.keys()].filter((item) => faults[item] !== "none"));
    }),
  );
});
