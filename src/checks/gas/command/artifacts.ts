import { Interface, type FunctionFragment, type JsonFragment } from "ethers/abi";
import * as z from "zod";
import { diskTree } from "../../../support/file-tree.js";
import { joinPaths } from "../../../support/paths.js";
import type { SideCopy } from "../../sides/side.js";

const artifactSchema = z.object({
  sourceName: z.string(),
  contractName: z.string(),
  abi: z.array(z.custom<JsonFragment>()),
  bytecode: z.string(),
  deployedBytecode: z.string(),
});

export type Artifact = z.infer<typeof artifactSchema>;

/** Hardhat 3 can keep the artifacts of tests apart. */
const USUAL_FOLDERS = ["artifacts", "cache/test-artifacts"];
/** solc's hash of the sources, which a comment is enough to change. A factory holds one for each child too. */
const METADATA = /a264697066735822[0-9a-f]{68}|a[12]65627a7a723[01]5820[0-9a-f]{64}/g;

export const nameOf = ({ sourceName, contractName }: Artifact): string => `${sourceName}:${contractName}`;

function parseArtifact(bytes: Buffer | undefined): Artifact[] {
  try {
    const { data } = artifactSchema.safeParse(JSON.parse(String(bytes)));
    return data ? [data] : [];
  } catch (error) {
    if (error instanceof SyntaxError) return [];
    throw error;
  }
}

/** What Hardhat compiled in a copy. There are none where the command is some other tool. */
export function readArtifacts({ root }: SideCopy, folders = USUAL_FOLDERS): Artifact[] {
  const tree = diskTree(root);
  const visit = (folder: string): Artifact[] =>
    tree.list(folder).flatMap(({ name, isFolder }) => {
      const path = joinPaths(folder, name);
      if (isFolder) return name === "build-info" ? [] : visit(path);
      return /(?<!\.dbg)\.json$/.test(name) ? parseArtifact(tree.read(path)) : [];
    });
  return folders.flatMap(visit);
}

export function functionsIn({ abi }: Artifact): FunctionFragment[] {
  const found: FunctionFragment[] = [];
  // A library's storage parameters have types that no ABI can hold.
  const callable = abi.filter(
    (entry) => entry.type === "function" && !JSON.stringify(entry).includes(' storage"'),
  );
  new Interface(callable).forEachFunction((fragment) => found.push(fragment));
  return found;
}

/** Whether two builds gave the same code, metadata aside. False when there is no telling. */
export function isSameCode(base: readonly Artifact[], head: readonly Artifact[]): boolean {
  const codeOf = (artifacts: readonly Artifact[]): string =>
    [...new Set(artifacts.map(({ bytecode }) => bytecode.replaceAll(METADATA, "")))].sort().join();
  return base.length > 0 && codeOf(base) === codeOf(head);
}
