import type { Change, ChangedFile } from "../change/change.js";
import { git, gitFields, readBlobs } from "../change/git.js";
import { hunksBetween } from "../change/changed-lines.js";
import type { PlacedFile } from "../github/placement.js";
import type { Report } from "../report/schema.js";

/** GitHub shows, and takes comments on, this many lines around each change. */
const CONTEXT = 3;
/** Each costs a run of git, and only the worst few get inline comments. */
const MAX_DIFFED_FILES = 100;

type Range = PlacedFile["hunks"][number];

/** The files that the report points into, those with the most pressing content first. */
function filesIn(report: Report): string[] {
  const { blockers, gas, findings, mutation, proofs, coverage, specs, suppressions, notes } = report;
  const advisory = [proofs, mutation?.mutants, coverage?.lines, report.proofCoverage?.lines, specs?.results];
  const places = [blockers, gas?.causes, findings, ...advisory, suppressions, notes].flatMap<{
    file?: string;
  }>((list) => list ?? []);
  return [...new Set(places.flatMap(({ file }) => file ?? []))];
}

/** What the head commit calls the files that the base branch has renamed since. */
async function renamedOnBase({ repository, headCommit }: Change, head: string): Promise<Map<string, string>> {
  const options = ["--name-status", "-z", "--find-renames", "--diff-filter=R", "--no-relative"];
  const fields = await gitFields(repository, ["diff", ...options, headCommit, head, "--"]);
  const names = new Map<string, string>();
  for (let index = 0; index < fields.length; index += 3)
    names.set(fields[index + 1] ?? "", fields[index + 2] ?? "");
  return names;
}

async function blobIds(repository: string, commit: string): Promise<Map<string, string>> {
  const entries = await gitFields(repository, ["ls-tree", "-r", "-z", commit]);
  return new Map(
    entries.flatMap((entry) => {
      const [, id, path] = /^\d+ blob (\w+)\t(.*)$/s.exec(entry) ?? [];
      return id === undefined || path === undefined ? [] : [[path, id] as const];
    }),
  );
}

function sharedRuns(reviewed: string, head: string): PlacedFile["runs"] {
  const runs: PlacedFile["runs"] = [];
  let [from, shift] = [1, 0];
  for (const { oldStart, oldLines, newLines } of reviewed === head ? [] : hunksBetween(reviewed, head)) {
    runs.push({ from, to: oldStart - 1, shift });
    from = oldStart + oldLines;
    shift += newLines - oldLines;
  }
  runs.push({ from, to: reviewed.replace(/\n$/, "").split("\n").length, shift });
  return runs.filter((run) => run.from <= run.to);
}

/** Asked of git, whose diff GitHub shows. A deletion is an empty range, from the line after it. */
async function changedRanges(change: Change, { path, basePath = path }: ChangedFile): Promise<Range[]> {
  const plain = ["--unified=0", "--inter-hunk-context=0", "--no-color", "--no-ext-diff", "--no-textconv"];
  const args = [
    "diff",
    ...plain,
    "--diff-algorithm=myers",
    "--find-renames",
    change.baseCommit,
    "--",
    basePath,
    path,
  ];
  const headers = (await git(change.repository, args)).matchAll(/\n@@ -\S+ \+(\d+)(?:,(\d+))? @@/g);
  return [...headers].map(([, start = "", count = "1"]) => {
    const from = Number(start) + (count === "0" ? 1 : 0);
    return { from, to: from + Number(count) - 1 };
  });
}

/**
 * The pull request's hunks, from the changes that the test merge brings to the base. Those are the pull
 * request's own, so the merge base, which a shallow checkout lacks, is not needed.
 */
function hunksOnHead(changes: Range[], runs: PlacedFile["runs"]): Range[] {
  const hunks: Range[] = [];
  for (const change of changes) {
    const run = runs.find(({ from, to }) => from <= change.from && change.to <= to);
    if (run === undefined) continue;
    const hunk = {
      from: Math.max(1, change.from + run.shift - CONTEXT),
      to: change.to + run.shift + CONTEXT,
    };
    const last = hunks.at(-1);
    if (last && hunk.from <= last.to + 1) last.to = hunk.to;
    else hunks.push(hunk);
  }
  return hunks;
}

/** How the report's lines lie on the commit `head`. */
export async function placeFiles(report: Report, change: Change, head: string): Promise<PlacedFile[]> {
  const files = filesIn(report);
  if (files.length === 0) return [];
  const [renamed, ids] = await Promise.all([renamedOnBase(change, head), blobIds(change.repository, head)]);
  const present = files.flatMap((file) => {
    const headFile = renamed.get(file) ?? file;
    const id = ids.get(headFile);
    return id === undefined ? [] : [{ file, headFile, id }];
  });
  const blobs = await readBlobs(
    change.repository,
    present.map(({ id }) => id),
  );

  const changed = new Map(change.files.map((file) => [file.path, file]));
  const diffed = new Set(files.filter((file) => changed.has(file)).slice(0, MAX_DIFFED_FILES));
  const placed: PlacedFile[] = [];
  for (const [index, { file, headFile }] of present.entries()) {
    const [reviewed, onHead] = [change.head.read(file), blobs[index]];
    if (reviewed === undefined || onHead === undefined) continue;
    const runs = sharedRuns(reviewed.toString("latin1"), onHead.toString("latin1"));
    const edit = diffed.has(file) ? changed.get(file) : undefined;
    const changes = edit ? await changedRanges(change, edit) : [];
    placed.push({ file, headFile, runs, hunks: hunksOnHead(changes, runs) });
  }
  return placed;
}
