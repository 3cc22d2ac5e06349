import { join } from "node:path";
import { endOf, startOf, type Node } from "../../../solidity/ast.js";
import { fileOf } from "../../../solidity/source-file.js";
import { replaceFile } from "../../../support/replace-file.js";
import { examine } from "../examine.js";
import type { ProofVerdict } from "../jobs.js";
import type { ReadyTest } from "../suites.js";
import { rebuilt, type ProofSession } from "../session.js";
import { assertionsOf, ownCode } from "./assertions.js";

/** Unlike a `revert`, it draws no warning about unreachable code. */
const TRIPWIRE = "assert(false);";

function withTripwires(text: string, statements: readonly Node[]): string {
  const insertions = statements.flatMap((statement) => [
    { at: startOf(statement), text: `{ ${TRIPWIRE} ` },
    { at: endOf(statement), text: " }" },
  ]);
  return insertions
    .sort((a, b) => b.at - a.at || b.text.length - a.text.length)
    .reduce((edited, { at, text: added }) => edited.slice(0, at) + added + edited.slice(at), text);
}

/**
 * Source maps can only suggest that no input reaches a test's assertions. To be sure, this makes each of them
 * fail and proves the test again: the verdicts are for the tests so edited. It spoils the session's copy.
 */
export async function withFailingAssertions(
  tests: readonly ReadyTest[],
  session: ProofSession,
): Promise<Map<string, ProofVerdict>> {
  if (tests.length === 0) return new Map();
  session.context.progress("Checking whether any input reaches the assertions");
  const statements = [
    ...new Set(tests.flatMap((test) => assertionsOf(ownCode(test, session.context.project)))),
  ];
  for (const file of new Set(statements.map(fileOf))) {
    const inFile = statements.filter((statement) => fileOf(statement) === file);
    replaceFile(session.folder, join(session.folder, file.path), withTripwires(file.text, inFile));
  }
  const edited = await rebuilt(session);
  const examined = "errors" in edited ? [] : await examine(tests, edited);
  return new Map(
    examined.flatMap((each) => ("verdict" in each ? [[each.test.id, each.verdict] as const] : [])),
  );
}
