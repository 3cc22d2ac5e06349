// Makes a git repository in the given folder: the example project on `main`, and its change on `feature`.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";

const folder = process.argv[2];
if (!folder || (existsSync(folder) && readdirSync(folder).length > 0)) {
  console.error("Usage: node examples/create-repository.js EMPTY-FOLDER");
  process.exit(2);
}

const settings = ["user.name=Solassay example", "user.email=example@example.invalid", "commit.gpgSign=false"];
const git = (...args) =>
  execFileSync("git", [...settings.flatMap((setting) => ["-c", setting]), ...args], { cwd: folder });

function commit(part, message) {
  cpSync(join(import.meta.dirname, "relayer", part), folder, { recursive: true });
  git("add", "--all");
  git("commit", "--quiet", "--no-verify", "--message", message);
}

mkdirSync(folder, { recursive: true });
git("init", "--quiet", "--initial-branch=main");
commit("base", "Add the relayer and the points");
git("switch", "--quiet", "--create", "feature");
commit("change", "Limit transfers, and let a job fail without reverting");
