import { parentPort, workerData } from "node:worker_threads";
import { Program } from "../../solidity/program.js";
import { Workspace } from "../../solidity/project/workspace.js";
import { diskTree } from "../../support/file-tree.js";
import { isEnabled } from "../findings/settings.js";
import { detectors } from "./catalog.js";
import { cutShortIn } from "./cut-short.js";
import { runRules } from "./run-rules.js";
import type { ShareReply, ShareRequest } from "./threads.js";

const { repository, options, rules, read, targets, share } = workerData as ShareRequest;
const program = await Program.load(new Workspace(diskTree(repository), options), read);
const enabled = detectors.filter((rule) => isEnabled({ rules }, rule));
const outcome = runRules(enabled, { head: { program, targets, share } });
parentPort?.postMessage({
  ...outcome,
  cutShort: cutShortIn(program, targets.production),
} satisfies ShareReply);
