// Reads what Forge reports of a script.
import { AbiCoder } from "ethers/abi";
import * as z from "zod";
import { framesIn, traceOf, type Frame } from "../traces.js";
import { describeFailure } from "./failures.js";
import { UNPREPARED, type ON_FAILURE, type STEP_KINDS } from "./source.js";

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

/** A call or a creation that the code under test made. */
export interface ObservedCall extends Pick<Frame, "kind" | "data" | "success" | "output" | "selfDestructs"> {
  to: bigint;
}

interface StepResult {
  success: boolean;
  data: string;
}

/** `calls`, `results` and `revertData` come from traces. The last is absent where it failed without reverting. */
export type Played = { calls: ObservedCall[] } & (
  | { outcome: "passed"; results: StepResult[] }
  | { outcome: "failed" | "skipped" | "abandoned"; reason: string; revertData?: string }
);

const playedTest = z.object({
  status: z.enum(["Success", "Failure", "Skipped"]),
  reason: z.string().nullish(),
  decoded_logs: z.array(z.string()).default([]),
});

const abi = AbiCoder.defaultAbiCoder();
const RESULT = "(bool,bytes)";
const asResult = ([success, data]: [boolean, string]): StepResult => ({ success, data });

function observed(frames: readonly Frame[]): ObservedCall[] {
  return framesIn(frames).map(({ address, kind, data, success, output, selfDestructs }) => ({
    to: BigInt(address),
    kind,
    data,
    success,
    output,
    selfDestructs,
  }));
}

/** The test contract's own code runs below the probe's delegate calls. */
const belowEntries = ({ children }: Frame): Frame[] =>
  children.flatMap((child) => (child.kind === "DELEGATECALL" ? child.children : []));

function verdictOf(raw: unknown): { status: z.infer<typeof playedTest>["status"]; reason: string } {
  const { status, reason, decoded_logs: logs } = playedTest.parse(raw);
  // ds-test fails a test without reverting, and logs why.
  const complaint = logs.findIndex((line) => line.startsWith("Error"));
  const logged = complaint < 0 ? [] : logs.slice(complaint, complaint + 3).map((line) => line.trim());
  return { status, reason: reason ?? logged.join("; ") };
}

export function playedAtOnce(raw: unknown): Played {
  const { status, reason } = verdictOf(raw);
  const [root] = traceOf(raw).test;
  const calls = observed(root ? belowEntries(root) : []);
  if (status === "Skipped") return { outcome: "skipped", reason, calls };
  if (status === "Failure") {
    const revertData = root?.success === false ? root.output : undefined;
    return { outcome: reason.includes(UNPREPARED) ? "abandoned" : "failed", reason, revertData, calls };
  }
  const [rows = []] = (root ? abi.decode([`${RESULT}[]`], root.output) : []) as [boolean, string][][];
  return { outcome: "passed", results: rows.map(asResult), calls };
}

export function playedStepwise(raw: unknown, steps: readonly Step[]): Played {
  const { status, reason } = verdictOf(raw);
  const roots = traceOf(raw).test.slice(1, steps.length + 1);
  const isDirect = (index: number): boolean =>
    steps[index]?.kind === "enter" && steps[index].onFailure !== "continue";
  const calls = observed(
    roots.flatMap((root, index) => (isDirect(index) ? root.children : belowEntries(root))),
  );
  const failed = roots.findIndex(({ success }) => !success);
  const revertData = roots[failed]?.output;
  if (revertData !== undefined) {
    // Forge gives no reason for a call from `beforeTestSetup`.
    const outcome = steps[failed]?.onFailure === "fail" ? "failed" : "abandoned";
    return { outcome, reason: describeFailure(revertData), revertData, calls };
  }
  if (roots.length < steps.length) return { outcome: "abandoned", reason, calls };
  if (status !== "Success") return { outcome: status === "Skipped" ? "skipped" : "failed", reason, calls };
  const results = roots.map(({ output }, index) =>
    isDirect(index)
      ? { success: true, data: output }
      : asResult(abi.decode([RESULT], output)[0] as [boolean, string]),
  );
  return { outcome: "passed", results, calls };
}
