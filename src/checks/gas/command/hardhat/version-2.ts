import { rmSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { diskTree } from "../../../../support/file-tree.js";
import { replaceFile } from "../../../../support/replace-file.js";
import { workerFile } from "../../../../support/workers.js";
import type { SideCopy } from "../../../sides/side.js";
import { readArtifacts } from "../artifacts.js";
import type { Tool } from "../tool.js";
import { wrapConfig } from "./config-wrapper.js";
import { readRecord } from "./record-file.js";

const FILES = {
  hook: "solassay-hook.cjs",
  calls: "solassay-calls.jsonl",
  artifacts: "solassay-artifacts.txt",
};

/** A file apart from the config, in which TypeScript would turn `import()` into `require()`. */
function hook({ root }: SideCopy): string {
  const path = (name: string): string => JSON.stringify(join(root, name));
  return `require("hardhat/config").task("test").setAction(async (args, hre, runTests) => {
  const { record } = await import(${JSON.stringify(pathToFileURL(workerFile("recorder")).href)});
  record(hre.network.provider, ${path(FILES.calls)});
  require("node:fs").writeFileSync(${path(FILES.artifacts)}, hre.config.paths.artifacts);
  hre.config.mocha.parallel = false;
  if (hre.config.gasReporter) hre.config.gasReporter.enabled = false;
  return runTests(args);
});
`;
}

/** Hardhat 2 has no gas report of its own, so the calls are noted as the tests make them. */
export const hardhat2: Tool = {
  name: "`hardhat test`",
  // Never the default network, which may be a live one.
  command: ["hardhat", "test", "--network", "hardhat"],
  prepare(copy) {
    rmSync(join(copy.root, FILES.calls), { force: true });
    replaceFile(copy.folder, join(copy.root, FILES.hook), hook(copy));
    wrapConfig(copy, (original) => `module.exports = require(${original});\nrequire("./${FILES.hook}");\n`);
  },
  read(copy) {
    const tree = diskTree(copy.root);
    const folder = tree.read(FILES.artifacts)?.toString();
    const artifacts = folder === undefined ? [] : readArtifacts(copy, [relative(copy.root, folder)]);
    const report =
      artifacts.length > 0 ? readRecord(String(tree.read(FILES.calls) ?? ""), artifacts) : undefined;
    return { report, artifacts, problem: "It compiled no contract." };
  },
};
