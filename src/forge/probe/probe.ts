import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { AbiCoder } from "ethers/abi";
import { getBytes, toBeHex } from "ethers/utils";
import * as z from "zod";
import { UserError } from "../../support/errors.js";
import { replaceFile } from "../../support/replace-file.js";
import { decodeText } from "../../support/text.js";
import type { ForgeConfig } from "../config.js";
import type { ForgeProject, Invocation } from "../project.js";
import { resultStream } from "../result-stream.js";
import { withWritableFile } from "../test-settings.js";
import { ON_FAILURE, PROBE_CONTRACT, SCRIPT_FOLDER, STEP_KINDS, UNPREPARED, probeSource } from "./source.js";

export interface Step {
  /**
   * `deploy` runs init code at `target`, or as the test contract when there is none. `enter` calls the test
   * contract as Forge does. `call` calls `target` from the test's address with little gas, and `send` from `sender`.
   */
  kind: (typeof STEP_KINDS)[number];
  /** Whether a revert is ignored, is the script's verdict, or leaves the script without one. */
  onFailure: (typeof ON_FAILURE)[number];
  sender?: bigint;
  target?: bigint;
  /** Hex, with `0x`. */
  data: string;
}

/** A call that the code under test made. */
export interface ObservedCall {
  to: bigint;
  data: string;
  success: boolean;
  output: string;
  isCreation: boolean;
}

export type Played =
  | { outcome: "passed"; results: { success: boolean; data: string }[]; calls: ObservedCall[] }
  | { outcome: "failed" | "skipped" | "abandoned"; reason: string };

const node = z.object({
  parent: z.number().nullable(),
  trace: z.object({
    kind: z.string(),
    address: z.string(),
    data: z.string(),
    output: z.string(),
    success: z.boolean(),
  }),
});
const playedTest = z.object({
  status: z.enum(["Success", "Failure", "Skipped"]),
  reason: z.string().nullish(),
  decoded_logs: z.array(z.string()).default([]),
  traces: z.array(z.tuple([z.string(), z.object({ arena: z.array(node) })])),
});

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

/** The calls below the probe's delegate calls, which is where the test contract's own code runs. */
function callsOfTest(arena: z.infer<typeof node>[]): ObservedCall[] {
  const entered = new Set<number | null>();
  return arena.flatMap(({ parent, trace }, index) => {
    const isInside = entered.has(parent);
    if (isInside || (parent === 0 && trace.kind === "DELEGATECALL")) entered.add(index);
    const { address, data, success, output, kind } = trace;
    return isInside
      ? { to: BigInt(address), data, success, output, isCreation: kind.startsWith("CREATE") }
      : [];
  });
}

function toPlayed(raw: unknown): Played {
  const { status, traces, ...rest } = playedTest.parse(raw);
  // ds-test fails a test without reverting, and logs why.
  const complaint = rest.decoded_logs.findIndex((line) => line.startsWith("Error"));
  const logged =
    complaint < 0 ? [] : rest.decoded_logs.slice(complaint, complaint + 3).map((line) => line.trim());
  const reason = rest.reason ?? logged.join("; ");
  if (status === "Skipped") return { outcome: "skipped", reason };
  if (status === "Failure") return { outcome: reason.includes(UNPREPARED) ? "abandoned" : "failed", reason };
  const arena = traces.find(([phase]) => phase === "Execution")?.[1].arena ?? [];
  const output = arena[0]?.trace.output;
  const [rows = []] = (output ? abi.decode(["(bool,bytes)[]"], output) : []) as [boolean, string][][];
  return {
    outcome: "passed",
    results: rows.map(([success, data]) => ({ success, data })),
    calls: callsOfTest(arena),
  };
}

/** Dynamic linking would replace each `new` in a test with a cheatcode that reads an artifact. */
export const STATIC_LINKING = { FOUNDRY_DYNAMIC_TEST_LINKING: "false" };

/** Plays scripts on Forge, each from a fresh state, in a built project that may be written to. */
export class Probe {
  private slots = 0;

  constructor(private readonly forge: ForgeProject) {}

  /** Where a script may have Forge write a file. */
  fileNamed(name: string): string {
    return join(this.forge.root, SCRIPT_FOLDER, name);
  }

  /** Without `traces`, a script that passes has no results and no calls. */
  async play(scripts: readonly Step[][], run: Invocation & { traces: boolean }): Promise<Played[]> {
    if (scripts.length === 0) return [];
    const config = await this.forge.config();
    this.write(scripts, config);

    const played = new Map<string, Played>();
    const stream = resultStream((id, raw) => played.set(id.slice(id.lastIndexOf(":") + 1), toPlayed(raw)));
    const args = ["test", "--json", "--allow-failure", run.traces ? "-vvvv" : "-vv"];
    const wanted = `^test_(${scripts.map((_, slot) => slot).join("|")})(\\(|$)`;
    const filters = [
      `--match-path=**/${PROBE_CONTRACT}.t.sol`,
      `--match-contract=^${PROBE_CONTRACT}$`,
      `--match-test=${wanted}`,
      // These replace the project's own exclusions, which could hide the probe.
      ...["path", "contract", "test"].map((what) => `--no-match-${what}=-`),
    ];
    const env = { ...run.env, ...STATIC_LINKING, FOUNDRY_ISOLATE: "false" };
    const { stderr } = await this.forge.run([...args, ...filters], {
      signal: run.signal,
      env,
      onOutput: stream.write,
    });
    return scripts.map((_, slot) => {
      const result = played.get(`test_${slot}()`);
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
