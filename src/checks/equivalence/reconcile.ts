// Settles the rows of a review whose result depends on other rows.
import type { Candidate, Judgement, Ruling } from "./judge.js";
import { projectPath } from "./select/subject.js";

type Row = Candidate & Ruling;

const isSame = ({ status }: Judgement): boolean => status === "proved" || status === "bounded";

const withNote = (judgement: Judgement, note: string): Judgement => ({
  ...judgement,
  notes: [...(judgement.notes ?? []), note],
});

/** A factory that deploys other code behaves the same if that code does. */
function excused(row: Row, rows: readonly Row[], project: string): Judgement {
  const { excuse } = row;
  if (!excuse) return row.judgement;
  const rowsOf = (id: string): Row[] =>
    rows.filter(
      ({
        subjects: {
          after: { contract },
        },
      }) => contract && `${projectPath(project, contract.file)}:${contract.name}` === id,
    );
  const children = excuse.children.map(rowsOf);
  const others = rows.filter((each) => each !== row);
  const found = children
    .flat()
    .map((child) => (child === row ? excuse.judgement : excused(child, others, project)));
  if (children.some(({ length }) => length === 0) || !found.every(isSame)) return row.judgement;
  const bounded = found.find(({ status }) => status === "bounded");
  const own =
    excuse.judgement.status === "proved" && bounded
      ? { ...excuse.judgement, status: bounded.status, reason: bounded.reason }
      : excuse.judgement;
  return withNote(own, "It deploys other code, which behaves the same.");
}

/** What a constructor fixes differently shows in the functions that read it. If one differs, its row says it all. */
function constructorRow(row: Row, rows: readonly Row[]): Row[] {
  const { refixed = [], judgement, subjects } = row;
  if (refixed.length === 0 || !isSame(judgement)) return [row];
  const siblings = rows.filter((each) => each.subjects.after.contract === subjects.after.contract);
  if (!siblings.every((each) => isSame(each.judgement))) return [];
  const open = refixed.find(({ isInheritable }) => isInheritable);
  if (!open) return [row];
  const reason = `it sets \`${open.name}\` in another way, and derived contracts can read that`;
  return [{ ...row, judgement: { status: "unknown", reason, seconds: judgement.seconds } }];
}

/** An unedited function is listed only where its constructor makes a difference to it. */
export function reconcile(rows: readonly Row[], project: string): Row[] {
  const settled = rows.map((row) => ({ ...row, judgement: excused(row, rows, project) }));
  return settled
    .flatMap((row) => constructorRow(row, settled))
    .filter(({ isUnedited, judgement }) => !isUnedited || !isSame(judgement));
}
