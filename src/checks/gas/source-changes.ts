import { abiSignature } from "../../solidity/abi.js";
import type { Contract } from "../../solidity/declarations.js";
import { dependenciesOf } from "../../solidity/dependencies.js";
import { entryPointsOf, functionsOf } from "../../solidity/inheritance.js";
import { canonicalText, fileOf, lineRange } from "../../solidity/source-file.js";
import { changedDeclarations, type ChangedDeclarations } from "../changed-declarations.js";
import type { CheckContext } from "../check.js";
import { contractNamed, entryPointNamed } from "../named-code.js";
import { buildInputsChanged } from "../sides/relevance.js";
import type { ContractScope } from "./contract-rows.js";
import { splitId } from "../ids.js";
import type { TestEdit } from "./test-rows.js";

/** What the sources say about the rows that Forge measured. */
export interface SourceChanges extends Omit<ContractScope, "isIgnored"> {
  onlyTestsChanged: boolean;
  editOf: (testId: string) => TestEdit;
}

/** The test, its `setUp`, and the helpers and constants of the test files that they use, whatever the formatting. */
function testCode(suite: Contract, signature: string, isTestFile: (path: string) => boolean): string {
  const fixtures = functionsOf(suite).filter(({ name, form }) => name === "setUp" || form === "constructor");
  const roots = [entryPointNamed(suite, signature), ...fixtures].filter((root) => root !== undefined);
  const used = [...dependenciesOf(roots, suite)].filter(({ node }) => isTestFile(fileOf(node).path));
  return [...new Set([...roots, ...used].map(({ node }) => canonicalText(node)))].sort().join("\n");
}

function baseSuiteOf(suite: Contract, changes: ChangedDeclarations): Contract | undefined {
  const moved = (): Contract | undefined =>
    changes.base.contracts.find(
      ({ name, file }) => name === suite.name && !contractNamed(changes.head, `${file.path}:${name}`),
    );
  return changes.counterpart(suite) ?? moved();
}

export async function sourceChanges(context: CheckContext): Promise<SourceChanges> {
  const changes = await context.shared(changedDeclarations);
  const roleOf = (path: string): string => changes.head.workspace.roleOf(context.project, path);
  const isTestFile = (path: string): boolean => roleOf(path) === "test";
  const changed = context.shared(buildInputsChanged);
  const onlyTestsChanged = changed.every(
    ({ path, basePath = path }) => isTestFile(path) && isTestFile(basePath),
  );
  const touched = changes.head.withImporters(changed.map(({ path }) => path).filter(isTestFile));
  const changedPaths = new Set(changed.map(({ path }) => path));

  function editOf(id: string): TestEdit {
    const { file, signature } = splitId(id);
    const suite = contractNamed(changes.head, id);
    const test = suite && entryPointNamed(suite, signature);
    const location = test && { file: fileOf(test.node).path, line: lineRange(test.node).line };
    const before =
      suite && (touched.has(file) || changedPaths.has(file)) ? baseSuiteOf(suite, changes) : undefined;
    if (!suite || !before) return { edited: false, addedSiblings: 0, onlyTestsChanged, location };
    const known = new Set(entryPointsOf(before).map(abiSignature));
    return {
      edited: testCode(before, signature, isTestFile) !== testCode(suite, signature, isTestFile),
      addedSiblings: entryPointsOf(suite).filter((callable) => !known.has(abiSignature(callable))).length,
      onlyTestsChanged,
      location,
    };
  }

  return {
    onlyTestsChanged,
    editOf,
    isProduction: (id) => roleOf(splitId(id).file) === "production",
    locate(id) {
      const contract = contractNamed(changes.head, id);
      return { file: splitId(id).file, line: contract && lineRange(contract.node).line };
    },
  };
}
