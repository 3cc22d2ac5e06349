import { contractsIn, type Contract } from "../../../../solidity/declarations.js";
import type { SourceFile } from "../../../../solidity/source-file.js";
import type { ComparisonContext } from "../../rule.js";

interface ContractPair {
  before: Contract;
  /** Undefined when it was removed. */
  after: Contract | undefined;
  /** The head's version of the file that it was in. */
  file: SourceFile | undefined;
}

function likeness(a: Contract, b: Contract): number {
  const shared = a.members.filter(({ name }) => b.members.some((other) => other.name === name));
  return shared.length / Math.max(1, a.members.length);
}

/** Each contract of the base with what it has become, whether it stayed, moved to another file or was renamed. */
export function contractPairs({ files }: ComparisonContext): ContractPair[] {
  const inFile = (file: SourceFile | undefined): Contract[] => (file ? contractsIn(file) : []);
  const named = (contracts: Contract[], { name }: Contract): Contract | undefined =>
    contracts.find((each) => each.name === name);
  const arrivals = files.flatMap(({ before, after }) =>
    inFile(after).filter((each) => !named(inFile(before), each)),
  );
  return files.flatMap(({ before: old, after: file }) =>
    inFile(old).map((before) => {
      const renamed = (): Contract | undefined =>
        arrivals.find((each) => each.form === before.form && likeness(before, each) > 0.5);
      return { before, after: named(inFile(file), before) ?? named(arrivals, before) ?? renamed(), file };
    }),
  );
}
