import type { IncomingMessage, ServerResponse } from "node:http";
import type { State } from "./state.js";

/** The token with which a job reaches the artifact and cache services. It names the run and its cache scope. */
export function runtimeToken(run: number, ref: string) {
  const claims = Buffer.from(JSON.stringify({ scp: `Actions.Results:${run}:job`, ref })).toString(
    "base64url",
  );
  return `e30.${claims}.unsigned`;
}

/** The runner's artifact and cache services, and the blob store behind them. */
export class ResultsService {
  readonly blobs = new Map<string, Buffer>();
  readonly cacheHits: string[] = [];
  private readonly blocks = new Map<string, Buffer>();

  constructor(private readonly state: State) {}

  /** Whether the request was for one of them. */
  serve(url: URL, request: IncomingMessage, bytes: Buffer, response: ServerResponse) {
    if (url.pathname.startsWith("/blobs/")) this.serveBlob(url, request, bytes, response);
    else if (url.pathname.startsWith("/twirp/")) {
      const { ref } = JSON.parse(
        Buffer.from(request.headers.authorization!.split(".")[1], "base64url").toString(),
      );
      const reply = this.call(url.pathname.split("/").at(-1)!, JSON.parse(bytes.toString()), url.origin, ref);
      response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(reply));
    } else return false;
    return true;
  }

  private call(method: string, body: Record<string, string>, origin: string, ref: string) {
    const run = Number(body.workflow_run_backend_id);
    const entryIn = (scope: string) => `/blobs/store/cache-${body.key}-${body.version}/${scope}`;
    const scopes = method === "GetCacheEntryDownloadURL" ? [ref, "refs/heads/main"] : [ref];
    const path = body.key
      ? (scopes.map(entryIn).find((each) => this.blobs.has(each)) ?? entryIn(ref))
      : `/blobs/store/${run}-${body.name}`;
    const blob = this.blobs.get(path);
    if (method.startsWith("Create")) return { ok: blob === undefined, signed_upload_url: origin + path };
    if (method === "GetCacheEntryDownloadURL") {
      if (blob) this.cacheHits.push(body.key);
      return { ok: blob !== undefined, signed_download_url: origin + path, matched_key: body.key };
    }
    const id = this.state.nextId();
    if (method === "FinalizeCacheEntryUpload") this.state.caches.push({ key: body.key, ref, blob: path });
    if (method === "FinalizeArtifact" && blob)
      this.state.artifacts.push({ id, name: body.name, run, zip: blob });
    return { ok: blob !== undefined, artifact_id: String(id), entry_id: String(id) };
  }

  private serveBlob(url: URL, request: IncomingMessage, bytes: Buffer, response: ServerResponse) {
    if (request.method !== "PUT") {
      const blob = this.blobs.get(url.pathname);
      response.writeHead(blob ? 200 : 404, { "content-length": blob?.length ?? 0 }).end(blob);
      return;
    }
    const part = url.searchParams.get("comp");
    const listed = () =>
      (bytes.toString().match(/(?<=<Latest>)[^<]+/g) ?? []).map((id) => this.blocks.get(id)!);
    if (part === "block") this.blocks.set(url.searchParams.get("blockid")!, bytes);
    else this.blobs.set(url.pathname, part === "blocklist" ? Buffer.concat(listed()) : bytes);
    response.writeHead(201).end();
  }
}
