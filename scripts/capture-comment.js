// Runs the Action on the example pull request and photographs the comment that it posts, for the docs.
// Usage: node scripts/capture-comment.js [FOLDER]. It needs Chromium on the PATH, or named by CHROMIUM.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { json } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";

const WIDTH = 900;
const root = resolve(import.meta.dirname, "..");
const dist = resolve(process.env.SOLASSAY_DIST ?? join(root, "dist"));
const images = resolve(process.argv[2] ?? join(root, "docs/images"));
const folder = mkdtempSync(join(tmpdir(), "solassay-picture-"));

async function postedComment() {
  const workspace = join(folder, "example");
  execFileSync(process.execPath, [join(root, "examples/create-repository.js"), workspace]);
  const side = (ref) => ({
    sha: execFileSync("git", ["rev-parse", ref], { cwd: workspace }).toString().trim(),
  });
  const pull = { number: 1, head: side("feature"), base: side("main") };
  writeFileSync(join(folder, "event.json"), JSON.stringify({ pull_request: pull }));

  let comment;
  const github = createServer(async (request, response) => {
    const sent = request.method === "GET" ? undefined : await json(request);
    if (sent && request.url.includes("/issues/")) comment = sent.body;
    const reply = sent ? { id: 1 } : request.url.endsWith("/pulls/1") ? pull : [];
    response.setHeader("content-type", "application/json").end(JSON.stringify(reply));
  });
  await once(github.listen(0, "127.0.0.1"), "listening");
  const env = {
    ...process.env,
    "INPUT_GITHUB-TOKEN": "example",
    GITHUB_API_URL: `http://127.0.0.1:${github.address().port}`,
    GITHUB_EVENT_NAME: "pull_request",
    GITHUB_EVENT_PATH: join(folder, "event.json"),
    GITHUB_REPOSITORY: "example/relayer",
    GITHUB_RUN_ID: "1",
    GITHUB_WORKSPACE: workspace,
    RUNNER_TEMP: folder,
  };
  await once(spawn(process.execPath, [join(dist, "index.js")], { env, stdio: "inherit" }), "close");
  github.close();
  if (comment === undefined) throw new Error("The Action posted no comment.");
  return comment;
}

function page(markdown) {
  const style = readFileSync(
    join(root, "node_modules/github-markdown-css/github-markdown-light.css"),
    "utf8",
  );
  const options = { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] };
  return `<!doctype html><meta charset="utf-8">
<style>${style}
body { margin: 0; padding: 8px; }
.markdown-body { padding: 16px; border: 1px solid #d1d9e0; border-radius: 6px; font-size: 14px; }
</style>
<div class="markdown-body">${micromark(markdown, options)}</div>
<script>document.title = document.body.offsetHeight;</script>`;
}

function chromium(height, ...args) {
  const quiet = [
    "--disable-gpu",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
  ];
  const view = ["--headless", "--hide-scrollbars", `--window-size=${WIDTH},${height}`];
  const sandbox = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  const address = pathToFileURL(join(folder, "comment.html")).href;
  const all = [...quiet, ...view, ...sandbox, `--user-data-dir=${join(folder, "profile")}`, ...args, address];
  return execFileSync(process.env.CHROMIUM ?? "chromium", all, { stdio: "pipe" }).toString();
}

function photograph(markdown, name) {
  writeFileSync(join(folder, "comment.html"), page(markdown));
  const height = /<title>(\d+)</.exec(chromium(WIDTH, "--dump-dom"))[1];
  chromium(height, "--force-device-scale-factor=1.5", `--screenshot=${join(images, name)}`);
}

try {
  const comment = await postedComment();
  mkdirSync(images, { recursive: true });
  photograph(comment, "comment-whole.png");
  // The README's first screen has room for the part down to the gas table.
  photograph(comment.split(/^<details>/m)[0], "comment.png");
} finally {
  rmSync(folder, { recursive: true, force: true });
}
