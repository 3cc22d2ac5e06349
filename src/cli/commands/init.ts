import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Command } from "commander";
import { defaultBranchName } from "../../change/base.js";
import { CONFIG_FILE } from "../../config/load.js";
import { UserError } from "../../support/errors.js";
import { joinPaths } from "../../support/paths.js";
import { locate, type Location } from "../locate.js";
import { emit } from "../output.js";

const WORKFLOW_FILE = ".github/workflows/solassay.yml";
const PLACEHOLDER = "OWNER/solassay@main";

const CONFIG = `# A review reads this file from the base branch, so an edit takes effect once it is merged.
version = 1

# The lowest severity at which a new finding blocks: high, medium, low, gas, info or none.
fail-on = "high"

[rules]
# A severity or "off" for any rule that \`solassay rules\` lists.
# custom-errors = "off"

[gas]
# A call blocks when its gas rises by more than both of these.
threshold = "1%"
min-delta = 100
# ignore = ["test/fork/**"]
`;

/** YAML reads a JSON string as that string; a workflow would still expand an expression in it. */
function quoted(text: string): string {
  if (text.includes("${{"))
    throw new UserError(`A workflow cannot name ${text}: GitHub would read it as an expression.`);
  return JSON.stringify(text);
}

function workflow(location: Location, action: string, branch: string): string {
  const steps = [
    "- uses: actions/checkout@v5",
    "  with:",
    "    submodules: recursive",
    "    persist-credentials: false",
    `- uses: ${action}`,
    ...(location.project === "" ? [] : ["  with:", `    working-directory: ${quoted(location.project)}`]),
  ];
  return `name: Solassay

on:
  pull_request:
    types: [opened, synchronize, reopened, edited, labeled, unlabeled]
  merge_group:
  push:
    branches: [${quoted(branch)}]

concurrency: \${{ github.workflow }}-\${{ github.event.pull_request.number || github.sha }}

permissions:
  actions: read
  contents: read
  pull-requests: write

jobs:
  solassay:
    runs-on: ubuntu-latest
    steps:
${steps.map((line) => `      ${line}`).join("\n")}
`;
}

async function init(location: Location, action = PLACEHOLDER): Promise<void> {
  if (!/^[\w./-]+(@[\w./-]+)?$/.test(action))
    throw new UserError(`--action takes OWNER/REPO@REF, not "${action}".`);
  const files = {
    [joinPaths(location.project, CONFIG_FILE)]: CONFIG,
    [WORKFLOW_FILE]: workflow(
      location,
      action,
      await defaultBranchName(location.repository).catch(() => "main"),
    ),
  };
  const lines = Object.entries(files).map(([path, content]) => {
    const file = join(location.repository, path);
    if (existsSync(file)) return `Kept ${path}, which already exists.`;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content, { flag: "wx" });
    const needsOwner = path === WORKFLOW_FILE && action === PLACEHOLDER;
    return `Wrote ${path}.${needsOwner ? " In it, replace OWNER with the account that hosts your copy of Solassay." : ""}`;
  });
  emit(lines.join("\n"), undefined);
}

export function addInit(program: Command): void {
  program
    .command("init")
    .description("write a workflow and a config; existing files are kept")
    .option("--root <dir>", "the project's folder (default: the nearest project)")
    .option("--action <owner/repo@ref>", "where the workflow gets Solassay from")
    .action(async (options: { root?: string; action?: string }) => {
      await init(await locate(options.root), options.action);
    });
}
