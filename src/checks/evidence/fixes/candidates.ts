import type { Edit, Finding } from "../../../report/schema.js";
import { endOf, startOf } from "../../../solidity/ast.js";
import {
  contractAround,
  declarationsIn,
  type Contract,
  type Declaration,
} from "../../../solidity/declarations.js";
import { dependenciesOf } from "../../../solidity/dependencies.js";
import { linearize } from "../../../solidity/inheritance.js";
import type { Program } from "../../../solidity/program.js";
import { isBefore } from "../../findings/edits.js";
import { splitId } from "../../ids.js";
import type { Entry } from "../../test-reach.js";

export interface Candidate {
  finding: Finding;
  edits: Edit[];
  /** The tests that run the edited code, outside `setUp`. */
  reaching: Set<string>;
  /** Those and every other test whose gas it might move. */
  disturbed: Set<string>;
}

function editedDeclarations(program: Program, edits: readonly Edit[]): Set<Declaration> {
  return new Set(
    edits.flatMap(({ file, line, column, endLine, endColumn }) => {
      const source = program.files.get(file);
      if (!source) return [];
      const [start, end] = [source.lines.offsetAt(line, column), source.lines.offsetAt(endLine, endColumn)];
      return declarationsIn(source)
        .flatMap((each): Declaration[] => (each.kind === "contract" ? each.members : [each]))
        .filter(({ node }) => startOf(node) <= end && start < endOf(node));
    }),
  );
}

export function findCandidates(
  findings: readonly Finding[],
  program: Program,
  entries: Map<string, Entry[]>,
): Candidate[] {
  const used = new Map<string, Set<Declaration>>();
  const usedBy = ({ id, callables, contract }: Entry): Set<Declaration> => {
    const { name, signature } = splitId(id);
    const members = linearize(contract).flatMap(({ variables }) => variables);
    // A getter has no body to look into, and a deployment runs the variables' initial values.
    const implicit = members.filter((variable) =>
      signature === "" ? variable.initialValue : variable.name === name,
    );
    const found = used.get(id) ?? new Set([...implicit, ...dependenciesOf(callables, contract)]);
    used.set(id, found);
    return found;
  };
  const testsWhere = (holds: (entry: Entry) => boolean): Set<string> =>
    new Set(
      [...entries]
        .filter(([, calls]) => calls.some((entry) => !entry.inSetUp && holds(entry)))
        .map(([id]) => id),
    );

  return findings.map((finding) => {
    const edits = finding.fix?.edits ?? [];
    const edited = [...editedDeclarations(program, edits)];
    const owners = edited.map(({ node }) => contractAround(node));
    const holdsEdit = (contract: Contract): boolean =>
      linearize(contract).some((base) => owners.includes(base));
    const runsEdit = (entry: Entry): boolean => edited.some((declaration) => usedBy(entry).has(declaration));
    const movesStorage = edited.some(({ kind }) => kind !== "callable");
    // Any edit changes the size of the code, and so the cost of deploying it.
    const mayFeel = (entry: Entry): boolean =>
      splitId(entry.id).signature === "" || (movesStorage && holdsEdit(entry.contract));
    return {
      finding,
      edits,
      reaching: testsWhere(runsEdit),
      disturbed: testsWhere((entry) => runsEdit(entry) || mayFeel(entry)),
    };
  });
}

export function editsOverlap(a: Candidate, b: Candidate): boolean {
  return a.edits.some((one) =>
    b.edits.some((other) => one.file === other.file && !isBefore(one, other) && !isBefore(other, one)),
  );
}

/** Whether a test that measures one of them would also feel the other. */
export function interfere(a: Candidate, b: Candidate): boolean {
  const feels = (one: Candidate, other: Candidate): boolean =>
    [...one.reaching].some((id) => other.disturbed.has(id));
  return editsOverlap(a, b) || feels(a, b) || feels(b, a);
}

/** Few groups, in none of which two candidates conflict. */
export function groupsOf(
  candidates: readonly Candidate[],
  conflict: (a: Candidate, b: Candidate) => boolean,
): Candidate[][] {
  const groups: Candidate[][] = [];
  for (const candidate of candidates) {
    const group = groups.find((members) => !members.some((member) => conflict(member, candidate)));
    if (group) group.push(candidate);
    else groups.push([candidate]);
  }
  return groups;
}
