import type { CheckContext } from "../checks/check.js";
import { temporaryFolder, type TemporaryFolder } from "../support/cleanup.js";

type Given = Omit<CheckContext, "shared" | "temporaryFolder">;

/** Runs `use` with a way to open contexts, whose temporary folders are removed afterwards. */
export async function withContexts<T>(use: (open: (given: Given) => CheckContext) => Promise<T>): Promise<T> {
  const folders: TemporaryFolder[] = [];
  function open(given: Given): CheckContext {
    const values = new Map<unknown, unknown>();
    const context: CheckContext = {
      ...given,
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
