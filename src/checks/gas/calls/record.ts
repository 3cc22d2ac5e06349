import type { CatalogueEntry } from "../../../forge/catalogue.js";
import { DeployedCode, selectorOf } from "../../../forge/deployed-code.js";
import type { Steps } from "../../../forge/steps.js";
import type { Frame } from "../../../forge/traces.js";
import { CONSTRUCTOR, FALLBACK, RECEIVE } from "../../named-code.js";
import type { BuiltCode, Target } from "./built-code.js";
import { charge, emptyCall, type Call, type TestRun } from "./call.js";
import { History } from "./history.js";
import { findInlinedCalls, type OwnWork } from "./inlined.js";

const GAS = {
  refundQuotient: 5,
  /** What a transaction pays for its data at the least, as a multiple of the usual price (EIP-7623). */
  floorFactor: 2.5,
  transaction: 21_000,
  creation: 32_000,
  zeroByte: 4,
  otherByte: 16,
  initCodeWord: 2,
  codeByte: 200,
};
/** A loop of calls is sampled after this many. */
const KEPT_CALLS = 32;

const bytesIn = (hex: string): number => hex.length / 2 - 1;

function dataGas(hex: string): number {
  const zeros = Buffer.from(hex.slice(2), "hex").filter((byte) => byte === 0).length;
  return zeros * GAS.zeroByte + (bytesIn(hex) - zeros) * GAS.otherByte;
}

interface Payer {
  call: Call;
  part: string;
}

/** Follows a test's frames, and keeps the gas that is spent in production code. */
export class Recorder {
  private calls: Call[] = [];
  private readonly counts = new Map<string, number>();
  private readonly inlinedTotals: TestRun["inlinedTotals"] = {};
  private readonly entered = new Set<string>();
  private readonly ranInside = new Set<string>();
  private readonly harnesses = new Set<string>();
  private readonly deployments: TestRun["deployments"] = {};
  private readonly own: OwnWork = { gas: 0, storageGas: 0, isNoisy: false };
  private storedBytes = 0;
  private isIsolated = false;
  /** A call cost so little that its transaction paid the floor, which hides the call's own gas. */
  isFloored = false;

  constructor(
    private readonly built: BuiltCode,
    private readonly code = new DeployedCode(built.catalogue),
    private readonly history = new History(),
  ) {}

  /** A recorder for a test, which starts where this one, for `setUp`, ended. */
  next(): Recorder {
    return new Recorder(this.built, this.code.copy(), this.history.copy());
  }

  /** With `isIsolated`, each call that the test itself makes is a transaction. */
  record(roots: readonly Frame[], isIsolated: boolean): Omit<TestRun, "test" | "sample" | "isViaIr"> {
    this.isIsolated = isIsolated;
    for (const root of roots) this.visit(root);
    const { calls, inlinedTotals, deployments } = this;
    const gas = roots.reduce((sum, { gasUsed }) => sum + gasUsed, 0);
    return {
      isIsolated,
      ...{ calls, inlinedTotals, deployments, entered: [...this.entered], harnesses: [...this.harnesses] },
      harness: this.own,
      ranInside: [...this.ranInside],
      hasSteps: roots.some(({ steps }) => steps !== undefined),
      work: Math.max(gas - this.storedBytes * GAS.codeByte, gas / 20),
    };
  }

  private isTransaction({ kind, depth, isCreation, gasUsed }: Frame): boolean {
    return this.isIsolated && depth === 1 && (isCreation || kind === "CALL") && gasUsed >= GAS.transaction;
  }

  private visit(frame: Frame, payer?: Payer): void {
    const contract = this.code.enter(frame);
    if (frame.isCreation) {
      this.visitCreation(frame, contract, payer);
      return;
    }
    if (frame.steps && contract) this.noteFunctions(frame.steps, contract);
    const target = this.built.targetOf(contract, selectorOf(frame));
    if (payer && target.side !== "test") this.count(frame, contract, target, payer);
    else if (target.side === "production") this.visitCall(frame, contract, target);
    else this.visitHarness(frame, contract, target, payer !== undefined);
  }

  private noteFunctions(steps: Steps, contract: CatalogueEntry): void {
    const instructions = this.built.instructionsOf(contract);
    for (let step = 0; step < steps.length; step++) {
      const origin = instructions.get(steps.pc(step))?.origin;
      if (origin?.side === "production") this.ranInside.add(origin.id);
    }
  }

  private visitCall(frame: Frame, contract: CatalogueEntry | undefined, target: Target): void {
    const call = emptyCall(target.id, {
      input: this.history.inputOf(frame),
      state: this.history.state,
      refund: Math.min(
        frame.refund,
        this.isTransaction(frame)
          ? Infinity
          : Math.floor((GAS.transaction + frame.gasUsed) / GAS.refundQuotient),
      ),
    });
    this.history.add(frame, contract);
    this.count(frame, contract, target, { call, part: target.id });
    // What a failing call costs says nothing: it depends on which check comes first.
    if (frame.success) this.keep(call);
  }

  private count(
    frame: Frame,
    contract: CatalogueEntry | undefined,
    target: Target,
    { call, part }: Payer,
  ): void {
    const isKnown = target.side === "production";
    if (isKnown) this.entered.add(target.id);
    // A proxy's call goes by the name of the function that it is passed to.
    if (
      isKnown &&
      frame.kind === "DELEGATECALL" &&
      [FALLBACK, RECEIVE].some((name) => call.id.endsWith(name))
    )
      call.id = target.id;
    const own = { call, part: isKnown ? target.id : part };
    const isTransaction = this.isTransaction(frame);
    // A transaction's figure is what is left after its refund.
    const intrinsic = isTransaction ? GAS.transaction + dataGas(frame.data) - frame.refund : 0;
    this.isFloored ||=
      isTransaction && frame.gasUsed === GAS.transaction + dataGas(frame.data) * GAS.floorFactor;
    const below = frame.children.reduce((sum, { gasUsed }) => sum + gasUsed, 0);
    // Where metering is paused, Forge gives no gas at all.
    if (frame.gasUsed > 0) charge(call, own.part, frame.gasUsed - intrinsic - below);
    call.selectors += contract?.signatures.size ?? 0;
    for (const child of frame.children) this.visit(child, own);
  }

  private visitHarness(
    frame: Frame,
    contract: CatalogueEntry | undefined,
    target: Target,
    isCallback: boolean,
  ): void {
    const input = this.history.inputOf(frame);
    if (!isCallback) this.history.add(frame, contract);
    if (target.side === "test") this.harnesses.add(target.id);
    if (!frame.steps || !contract || target.side !== "test") {
      for (const child of frame.children) this.visit(child);
      return;
    }
    const { gas, storageGas, isNoisy } = findInlinedCalls(
      frame,
      frame.steps,
      this.built.instructionsOf(contract),
      {
        onChild: (child, payer) => {
          this.visit(child, payer);
        },
        onCall: (call) => {
          for (const part of Object.keys(call.parts)) this.entered.add(part);
          if (frame.success) this.keep({ ...call, input, state: this.history.state });
        },
      },
    );
    this.own.gas += gas;
    this.own.storageGas += storageGas;
    this.own.isNoisy ||= isNoisy;
  }

  private visitCreation(frame: Frame, contract: CatalogueEntry | undefined, payer: Payer | undefined): void {
    const { data, output, gasUsed, success } = frame;
    this.history.name(frame, contract);
    if (payer) payer.call.initCodeBytes += bytesIn(data);
    // Where a constructor's parameters changed, its arguments are part of the change and not of the state.
    else this.history.add(frame, this.built.isReshaped(contract) ? undefined : contract);
    if (success) this.storedBytes += bytesIn(output);
    const id = contract && this.built.idOf(contract);
    const isProduction = contract !== undefined && this.built.sideOf(contract) === "production";
    if (id !== undefined) (isProduction ? this.entered : this.harnesses).add(`${id}:${CONSTRUCTOR}`);
    if (id !== undefined && isProduction && gasUsed > 0) {
      const intrinsic =
        GAS.transaction + GAS.creation + dataGas(data) + Math.ceil(bytesIn(data) / 32) * GAS.initCodeWord;
      this.deployments[id] ??= gasUsed + (this.isTransaction(frame) ? 0 : intrinsic);
    }
    // What production code calls while it is deployed is part of the deployment.
    const unjudged = isProduction || payer ? { call: emptyCall(""), part: "" } : undefined;
    for (const child of frame.children) this.visit(child, unjudged);
  }

  private keep(call: Call): void {
    if (call.gas <= 0) return;
    const key = `${String(call.isInlined)} ${call.id}`;
    const ordinal = this.counts.get(key) ?? 0;
    this.counts.set(key, ordinal + 1);
    if (call.isInlined) {
      const total = (this.inlinedTotals[call.id] ??= { count: 0, gas: 0 });
      total.count++;
      total.gas += call.gas;
    }
    if (
      ordinal < KEPT_CALLS ||
      (ordinal + 1) % Math.max(KEPT_CALLS, 2 ** Math.floor(Math.log2(ordinal)) / 8) === 0
    )
      this.calls.push({ ...call, ordinal });
  }
}
