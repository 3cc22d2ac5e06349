import type { CheckContext, Peers } from "../checks/check.js";
import { detect } from "../checks/detect/check.js";
import { temporaryFolder, type TemporaryFolder } from "../support/cleanup.js";

type Given = Omit<CheckContext, "peers" | "shared" | "temporaryFolder">;

function peersIn(context: () => CheckContext): Peers {
  return {
    findings: async () => (await context().shared(detect)).findings ?? [],
    async testResults() {
      const runs = await context().shared((await import("../checks/gas/run-tests.js")).testRuns);
      return "head" in runs ? runs.head.tests : [];
    },
    async compareMutants(mutants, budget) {
      return (await import("../checks/equivalence/mutants.js")).tellApart(context(), mutants, budget);
    },
  };
}

/** Runs `use` with a way to open contexts, whose temporary folders are removed afterwards. */
export async function withContexts<T>(use: (open: (given: Given) => CheckContext) => Promise<T>): Promise<T> {
  const folders: TemporaryFolder[] = [];
  function open(given: Given): CheckContext {
    const values = new Map<unknown, unknown>();
    const context: CheckContext = {
      ...given,
      peers: peersIn(() => context),
      temporaryFolder() {
        const folder = temporaryFolder();
        folders.push(folder);
        return folder.path;
      },
      shared<Value>(compute: (context: CheckContext) => Value): Value {
        if (!values.has(compute)) values.set(compute, compute(context));
        return values.get(compute) as Value;
      },
    };
    return context;
  }
  try {
    return await use(open);
  } finally {
    for (const folder of folders) folder.remove();
  }
}

export function withContext<T>(given: Given, use: (context: CheckContext) => Promise<T>): Promise<T> {
  return withContexts((open) => use(open(given)));
}
