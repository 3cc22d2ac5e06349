import { posix } from "node:path";
import { abiSignature } from "../../../solidity/abi.js";
import { endOf, findAll, parentOf, startOf, type Node } from "../../../solidity/ast.js";
import { contractAround, type Callable } from "../../../solidity/declarations.js";
import { fileOf, type SourceFile } from "../../../solidity/source-file.js";
import { joinPaths } from "../../../support/paths.js";
import { PROBE_SOURCE } from "./probe-source.js";

interface Insertion {
  file: SourceFile;
  at: number;
  text: string;
}

/** The innermost statement around an offset that another can be put in front of. */
function statementAt(site: Callable, offset: number): Node | undefined {
  const statements = findAll(site.node, "Block").flatMap((block) => block.statements as Node[]);
  const around = statements.filter((node) => startOf(node) <= offset && offset < endOf(node));
  return around.findLast((node) => parentOf(node)?.type === "Block") ?? statements[0];
}

function afterParameters({ node }: Callable): number {
  const { code } = fileOf(node);
  let at = code.indexOf("(", startOf(node)) + 1;
  for (let depth = 1; depth > 0 && at < code.length; at++)
    depth += code[at] === "(" ? 1 : code[at] === ")" ? -1 : 0;
  return at;
}

/** As the first modifier, so that the probe runs before a lock is taken or a nonce is spent. */
function probeAt(entry: Callable, index: number): Insertion[] {
  const owner = contractAround(entry.node);
  if (!owner) return [];
  const name = `solassayProbe${index}`;
  const isCalled =
    entry.form === "function" ? `msg.sig == bytes4(keccak256("${abiSignature(entry)}"))` : "true";
  return [
    { file: owner.file, at: afterParameters(entry), text: ` ${name} ` },
    {
      file: owner.file,
      at: endOf(owner.node) - 1,
      text: `modifier ${name}() { SolassayProbe.enter(${isCalled}); _; }`,
    },
  ];
}

/** The files to write, by path, so that `entries` search for a gas limit that starves the call at `offset` in `site`. */
export function instrument(
  site: Callable,
  offset: number,
  entries: readonly Callable[],
): Map<string, string> {
  const statement = statementAt(site, offset);
  const marker = statement
    ? [{ file: fileOf(statement), at: startOf(statement), text: "SolassayProbe.mark(); " }]
    : [];
  const insertions = [...marker, ...entries.flatMap(probeAt)].sort((a, b) => b.at - a.at);
  const probePath = joinPaths(fileOf(site.node).path, "../SolassayProbe.sol");

  const files = new Map([[probePath, PROBE_SOURCE]]);
  for (const { file, at, text } of insertions) {
    const route = JSON.stringify(`./${posix.relative(posix.dirname(file.path), probePath)}`);
    const source = files.get(file.path) ?? `${file.text}\nimport {SolassayProbe} from ${route};\n`;
    files.set(file.path, source.slice(0, at) + text + source.slice(at));
  }
  return files;
}
