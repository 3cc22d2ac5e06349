// Real projects, taken from the npm packages that carry them, as git repositories on a branch `feature`.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const V4_CORE = resolve(import.meta.dirname, "../node_modules/@uniswap/v4-core");

const folders = [];
process.on("exit", () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "solassay-bench-"));
  folders.push(folder);
  return folder;
}

export function asRepository(root) {
  const identity = [
    "-c",
    "user.name=Bench",
    "-c",
    "user.email=bench@example.invalid",
    "-c",
    "commit.gpgSign=false",
  ];
  const git = (...args) => execFileSync("git", [...identity, ...args], { cwd: root });
  writeFileSync(join(root, ".gitignore"), "/out\n/cache\n");
  git("init", "--quiet", "--initial-branch=main");
  git("add", "--all");
  git("commit", "--quiet", "--message", "Base");
  git("switch", "--quiet", "--create", "feature");
  return root;
}

/** Replaces the first `from` in a file, and fails if there is none. */
export function edit(root, path, from, to) {
  const text = readFileSync(join(root, path), "utf8");
  if (!text.includes(from)) throw new Error(`${path} does not contain ${from}`);
  writeFileSync(
    join(root, path),
    text.replace(from, () => to),
  );
}

/** Solmate, with its `testFail*` functions renamed because Forge 1.x refuses them. */
export function solmate(root = scratchFolder()) {
  cpSync(join(V4_CORE, "lib/solmate"), root, { recursive: true });
  for (const name of readdirSync(join(root, "src/test")).filter((file) => file.endsWith(".sol"))) {
    const file = join(root, "src/test", name);
    writeFileSync(file, readFileSync(file, "utf8").replaceAll("function testFail", "function skipFail"));
  }
  return asRepository(root);
}

export function v4Core(root = scratchFolder()) {
  cpSync(V4_CORE, root, { recursive: true, filter: (path) => path !== join(V4_CORE, "out") });
  return asRepository(root);
}
