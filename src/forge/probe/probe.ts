import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { AbiCoder } from "ethers/abi";
import { getBytes, toBeHex } from "ethers/utils";
import { UserError } from "../../support/errors.js";
import { replaceFile } from "../../support/replace-file.js";
import { decodeText } from "../../support/text.js";
import type { ForgeConfig } from "../config.js";
import type { ForgeProject, Invocation } from "../project.js";
import { resultStream } from "../result-stream.js";
import { withWritableFile } from "../test-settings.js";
import { playedAtOnce, playedStepwise, type Played, type Step } from "./played.js";
import {
  ON_FAILURE,
  PROBE_CONTRACT,
  SCRIPT_FOLDER,
  STEPWISE_CONTRACT,
  STEP_KINDS,
  probeSource,
} from "./source.js";

interface Performance extends Invocation {
  /** Without them, a script that is played at once has no results, calls or revert data. */
  traces: boolean;
  /** Makes each step a transaction. */
  stepwise?: { isolate: boolean };
}

const abi = AbiCoder.defaultAbiCoder();
/** The probe is compiled again only when it needs more test functions than it has. */
const SLOT_BATCH = 64;

function encodeScript(steps: readonly Step[]): Uint8Array {
  const rows = steps.map(({ kind, onFailure, sender = 0n, target = 0n, data }) => [
    STEP_KINDS.indexOf(kind),
    ON_FAILURE.indexOf(onFailure),
    toBeHex(sender, 20),
    toBeHex(target, 20),
    data,
  ]);
  return getBytes(abi.encode(["(uint8,uint8,address,address,bytes)[]"], [rows]));
}

/** Dynamic linking would replace each `new` in a test with a cheatcode that reads an artifact. */
export const STATIC_LINKING = { FOUNDRY_DYNAMIC_TEST_LINKING: "false" };

/** Plays scripts on Forge, each from a fresh state, in a built project that may be written to. */
export class Probe {
  private slots = 0;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly forge: ForgeProject) {}

  /** Where a script may have Forge write a file. */
  fileNamed(name: string): string {
    return join(this.forge.root, SCRIPT_FOLDER, name);
  }

  /** The scripts' files are shared, so one performance waits for another. */
  play(scripts: readonly Step[][], run: Performance): Promise<Played[]> {
    const played = this.queue.then(() => this.perform(scripts, run));
    this.queue = played.catch(() => undefined);
    return played;
  }

  private async perform(scripts: readonly Step[][], run: Performance): Promise<Played[]> {
    if (scripts.length === 0) return [];
    const config = await this.forge.config();
    this.write(scripts, config);

    const played = new Map<number, Played>();
    const stream = resultStream((id, raw) => {
      const slot = Number(/:test_(\d+)\(\)$/.exec(id)?.[1]);
      played.set(slot, run.stepwise ? playedStepwise(raw, scripts[slot] ?? []) : playedAtOnce(raw));
    });
    const args = ["test", "--json", "--allow-failure", run.traces || run.stepwise ? "-vvvv" : "-vv"];
    const wanted = `^test_(${scripts.map((_, slot) => slot).join("|")})(\\(|$)`;
    const filters = [
      `--match-path=**/${PROBE_CONTRACT}.t.sol`,
      `--match-contract=^${run.stepwise ? STEPWISE_CONTRACT : PROBE_CONTRACT}$`,
      `--match-test=${wanted}`,
      // These replace the project's own exclusions, which could hide the probe.
      ...["path", "contract", "test"].map((what) => `--no-match-${what}=-`),
    ];
    const env = { ...run.env, ...STATIC_LINKING, FOUNDRY_ISOLATE: String(run.stepwise?.isolate ?? false) };
    const { stderr } = await this.forge.run([...args, ...filters], {
      signal: run.signal,
      env,
      onOutput: stream.write,
    });
    return scripts.map((_, slot) => {
      const result = played.get(slot);
      if (result) return result;
      throw new UserError(
        `Forge could not run the tests' set-up: ${(stderr || stream.preamble()).slice(0, 2000)}`,
      );
    });
  }

  private openScriptFolder(config: ForgeConfig): void {
    const file = join(this.forge.root, "foundry.toml");
    const text = existsSync(file) ? decodeText(readFileSync(file), "foundry.toml").text : "";
    replaceFile(this.forge.root, file, withWritableFile(text, config, SCRIPT_FOLDER));
  }

  private write(scripts: readonly Step[][], config: ForgeConfig): void {
    const { root } = this.forge;
    for (const [slot, steps] of scripts.entries())
      replaceFile(root, this.fileNamed(String(slot)), encodeScript(steps));
    if (scripts.length <= this.slots) return;
    if (this.slots === 0) this.openScriptFolder(config);
    this.slots = Math.ceil(scripts.length / SLOT_BATCH) * SLOT_BATCH;
    replaceFile(root, resolve(root, config.test, `${PROBE_CONTRACT}.t.sol`), probeSource(this.slots));
  }
}
