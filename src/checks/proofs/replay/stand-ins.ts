// Forge has no `svm`, and cannot be told what `vm.random*` is to give. A mock would use up a waiting prank. So
// for a replay the calls go to a library that is added to their file, and that calls nothing but cheatcodes.
import { readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { toBeHex } from "ethers/utils";
import type { Step } from "../../../forge/probe/played.js";
import { etch } from "../../../forge/probe/start-state.js";
import { VM_ADDRESS } from "../../../forge/solidity/cheatcodes.js";
import { endOf, startOf, type Node } from "../../../solidity/ast.js";
import type { Contract } from "../../../solidity/declarations.js";
import { textOf, type SourceFile } from "../../../solidity/source-file.js";
import { typeOf } from "../../../solidity/expression-types.js";
import { declarationOf } from "../../../solidity/types.js";
import { isWithin } from "../../../support/paths.js";
import { replaceFile } from "../../../support/replace-file.js";
import { CHOICE_TYPES } from "../cheatcodes/choices.js";
import type { MadeChoice } from "../jobs.js";
import { rebuilt, type ProofSession } from "../session.js";

/** Its balance counts the answers given, since a revert does not undo `deal`. The code of the next holds the first. */
const COUNTER = 0x50a55a5000000n;
const CHOOSER = /vm|cheat/i;
const NAMES = new Set([...CHOICE_TYPES.keys()].map((signature) => signature.replace(/\(.*/, "")));

export function stepsToAnswer(choices: readonly MadeChoice[]): Step[] {
  return choices.map(({ answer }, index) => etch(COUNTER + 1n + BigInt(index), `0x00${answer.slice(2)}`));
}

const located = (type: string): string => (type === "bytes" || type === "string" ? `${type} memory` : type);

function standIn(signature: string, returns: string | undefined): string {
  const [name = "", ...types] = signature.match(/\w+/g) ?? [];
  if (returns === undefined) {
    return `function ${name}(${["address account", ...types.slice(1)].join(", ")}) internal pure { next(account); }`;
  }
  const parameters = types.map(located).join(", ");
  return `function ${name}(${parameters}) internal pure returns (${located(returns)}) { return abi.decode(next(address(0)), (${returns})); }`;
}

function librarySource(name: string): string {
  return `
library ${name} {
    ${[...CHOICE_TYPES].map(([signature, returns]) => standIn(signature, returns)).join("\n    ")}

    function next(address account) private pure returns (bytes memory) {
        function(address) internal view returns (bytes memory) reads = take;
        function(address) internal pure returns (bytes memory) seemsPure;
        assembly { seemsPure := reads }
        return seemsPure(account);
    }

    function take(address account) private view returns (bytes memory answer) {
        address counter = address(${toBeHex(COUNTER)});
        uint256 count = counter.balance + 1;
        cheat(abi.encodeWithSignature("deal(address,uint256)", counter, count));
        address holder = address(uint160(uint160(counter) + count));
        answer = new bytes(sizeOf(holder) - 1);
        /// @solidity memory-safe-assembly
        assembly { extcodecopy(holder, add(answer, 32), 1, mload(answer)) }
        if (account == address(0)) return answer;
        uint256[2][] memory words = abi.decode(answer, (uint256[2][]));
        for (uint256 i = 0; i < words.length; i++) {
            cheat(abi.encodeWithSignature("store(address,bytes32,bytes32)", account, words[i][0], words[i][1]));
        }
    }

    function sizeOf(address holder) private view returns (uint256 size) {
        assembly { size := extcodesize(holder) }
        require(size > 0, "FOUNDRY::ASSUME");
    }

    function cheat(bytes memory order) private view {
        (bool done,) = address(${VM_ADDRESS}).staticcall(order);
        require(done);
    }
}
`;
}

/** The `svm` and `vm` in calls that make a choice, the last first. */
function choosersIn(file: SourceFile): Node[] {
  return file
    .nodes("FunctionCall")
    .flatMap(({ expression }) =>
      expression.type === "MemberAccess" && NAMES.has(expression.memberName) ? expression.expression : [],
    )
    .filter((receiver) => CHOOSER.test(declarationOf(typeOf(receiver), "contract")?.name ?? textOf(receiver)))
    .sort((a, b) => startOf(b) - startOf(a));
}

function filesOf(suites: readonly Contract[], { program }: ProofSession): SourceFile[] {
  const paths = program.withImports(suites.map(({ file }) => file.path));
  return [...paths].flatMap((path) => program.files.get(path) ?? []);
}

export function mayNeedStandIns(suites: readonly Contract[], session: ProofSession): boolean {
  return filesOf(suites, session).some((file) => choosersIn(file).length > 0);
}

/** Does some work in a build whose choices come from `stepsToAnswer`. Undefined if there can be no such build. */
export async function withStandIns<T>(
  suites: readonly Contract[],
  session: ProofSession,
  work: (edited: ProofSession) => Promise<T>,
): Promise<T | undefined> {
  const { folder, context } = session;
  context.progress("Building the tests again, to give Forge the values that were found");
  const originals = new Map<string, Buffer>();
  try {
    for (const [index, file] of filesOf(suites, session).entries()) {
      const [path, name, choosers] = [
        join(folder, file.path),
        `SolassayChoices${String(index)}`,
        choosersIn(file),
      ];
      // An installed package is a link to the user's own files.
      if (choosers.length === 0 || !isWithin(realpathSync(folder), realpathSync(dirname(path)))) continue;
      const text = choosers.reduce(
        (edited, each) => edited.slice(0, startOf(each)) + name + edited.slice(endOf(each)),
        file.text,
      );
      const original = readFileSync(path);
      replaceFile(folder, path, text + librarySource(name));
      originals.set(path, original);
    }
    const edited = await rebuilt(session);
    return "errors" in edited ? undefined : await work(edited);
  } finally {
    for (const [path, original] of originals) replaceFile(folder, path, original);
  }
}
