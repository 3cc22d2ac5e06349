import { buffer } from "node:stream/consumers";
import { unzipSync } from "fflate";
import { UserError, messageOf } from "../support/errors.js";
import type { GitHub } from "./client.js";

export interface NamedFile {
  name: string;
  bytes: Buffer;
}

interface ArtifactQuery {
  run: number;
  namePrefix: string;
  maxFiles: number;
  /** For all files together, unpacked. */
  maxBytes: number;
}

/** Unpacks in memory, and only after the declared sizes are known to fit: the archive may be hostile. */
function jsonFilesIn(artifact: string, archive: Uint8Array, maxBytes: number): NamedFile[] {
  let declared = 0;
  try {
    const files = unzipSync(archive, {
      filter({ name, originalSize, size }) {
        if (!name.endsWith(".json")) return false;
        declared += Math.max(originalSize, size);
        if (declared > maxBytes) throw new Error("it is too large");
        return true;
      },
    });
    return Object.entries(files).map(([name, bytes]) => ({
      name: `${artifact}/${name}`,
      bytes: Buffer.from(bytes),
    }));
  } catch (error) {
    throw new UserError(`The artifact ${artifact} cannot be unpacked: ${messageOf(error)}.`);
  }
}

/** Read as bytes whatever type the blob store gives them, which Octokit would otherwise go by. */
async function download(github: GitHub, id: number): Promise<Buffer> {
  const { data } = await github.api.actions.downloadArtifact({
    ...github.repo,
    artifact_id: id,
    archive_format: "zip",
    request: { parseSuccessResponseBody: false },
  });
  return buffer(data as AsyncIterable<Uint8Array>);
}

/** The JSON files in a run's artifacts. Where a job ran again, only its latest artifact counts. */
export async function downloadJsonArtifacts(github: GitHub, query: ArtifactQuery): Promise<NamedFile[]> {
  const ask = <Result>(goal: string, work: () => Promise<Result>): Promise<Result> =>
    github.demand({ goal, permission: "actions: read" }, work);
  const listed = await ask("list the run's artifacts", () =>
    github.api.paginate(github.api.actions.listWorkflowRunArtifacts, {
      ...github.repo,
      run_id: query.run,
      per_page: 100,
    }),
  );
  const ours = listed.filter(({ name }) => name.startsWith(query.namePrefix)).toSorted((a, b) => a.id - b.id);
  const latest = new Map(ours.map((artifact) => [artifact.name, artifact]));
  if (latest.size > query.maxFiles) throw new UserError(`The run has more than ${query.maxFiles} reports.`);

  const files: NamedFile[] = [];
  for (const { id, name, expired, size_in_bytes } of latest.values()) {
    const room = query.maxBytes - files.reduce((sum, { bytes }) => sum + bytes.length, 0);
    if (expired) throw new UserError(`The artifact ${name} has expired. Run the analysis again.`);
    if (size_in_bytes > room) throw new UserError(`The artifact ${name} is too large.`);
    const archive = await ask(`download the artifact ${name}`, () => download(github, id));
    files.push(...jsonFilesIn(name, archive, room));
  }
  return files;
}
