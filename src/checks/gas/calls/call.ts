import * as z from "zod";

const counts = z.record(z.string(), z.number());

/** One outermost entry into production code. */
const callSchema = z.object({
  /** `path:Contract:signature` of the function that was entered. */
  id: z.string(),
  /** How many calls of that function the test made before it. */
  ordinal: z.number(),
  /** The function is compiled into a test or a mock, so no trace shows its arguments. */
  isInlined: z.boolean(),
  gas: z.number(),
  /** Where that gas was spent: by external function, or, if it is inlined, by internal one. */
  parts: counts,
  /** A hash of its sender, target, value and data; if it is inlined, of those of the call that it is part of. */
  input: z.string(),
  /** A hash of all that the test did before. */
  state: z.string(),
  /** The code that made the call had read its own gas or code, so the same test may have made another call. */
  isNoisy: z.boolean(),
  /** The rest moves for reasons other than the function's own work. */
  refund: z.number(),
  initCodeBytes: z.number(),
  /** How many functions the dispatchers on its way choose from. */
  selectors: z.number(),
  internalCalls: z.number(),
  memoryGas: z.number(),
  storageGas: z.number(),
  /** How many conditions were tested, by line: see `lineKey`. */
  branches: counts,
});
export type Call = z.infer<typeof callSchema>;

/** What one run of a passing test, or of a suite's `setUp`, did in production code. */
export const testRunSchema = z.object({
  test: z.string(),
  /** A fuzz test is run with several inputs. */
  sample: z.number(),
  /** Each call that the test made was a transaction. */
  isIsolated: z.boolean(),
  /** Of a function that is called very often, only some. */
  calls: z.array(callSchema),
  /** All inlined calls of each function. */
  inlinedTotals: z.record(z.string(), z.object({ count: z.number(), gas: z.number() })),
  /** The functions of production contracts that ran, constructors included. */
  entered: z.array(z.string()),
  /** The functions of tests and mocks that ran. */
  harnesses: z.array(z.string()),
  /** Whether its instructions were traced, without which inlined calls are not seen. */
  hasSteps: z.boolean(),
  /** With those, what the tests' and mocks' own instructions cost, and whether they read their gas or code. */
  harness: z.object({ gas: z.number(), storageGas: z.number(), isNoisy: z.boolean() }),
  isViaIr: z.boolean(),
  /** With those, every production function that ran, internal ones included. */
  ranInside: z.array(z.string()),
  /** Its gas, the storing of deployed code aside: a bound on how many instructions it ran. */
  work: z.number(),
  deployments: counts,
});
export type TestRun = z.infer<typeof testRunSchema>;

export const runKey = ({ test, sample, isIsolated }: TestRun): string =>
  `${sample} ${String(isIsolated)} ${test}`;
export const isSetUp = (test: string): boolean => test.endsWith(":setUp()");

export function emptyCall(id: string, known: Partial<Call> = {}): Call {
  return {
    ...{ id, ordinal: 0, isInlined: false, gas: 0, parts: {}, input: "", state: "", isNoisy: false },
    ...{
      refund: 0,
      initCodeBytes: 0,
      selectors: 0,
      internalCalls: 0,
      memoryGas: 0,
      storageGas: 0,
      branches: {},
    },
    ...known,
  };
}

export function charge(call: Call, part: string, gas: number): void {
  call.gas += gas;
  call.parts[part] = (call.parts[part] ?? 0) + gas;
}

/** One call, on both sides. */
export interface Pair {
  test: string;
  before: Call;
  after: Call;
  /**
   * `same`: the same arguments on the same state. `alike`: the same place in the same test, with the same
   * arguments or the same way through the unchanged lines. `loose`: only the same place.
   */
  likeness: "same" | "alike" | "loose";
  /** What the test's earlier calls saved. One that no longer warms or fills a slot leaves that to a later one. */
  savedEarlier?: number;
}
