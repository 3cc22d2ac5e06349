import type { CheckContext } from "../checks/check.js";
import { temporaryFolder, type TemporaryFolder } from "../support/cleanup.js";

/** Runs `use` with a context whose temporary folders are removed afterwards. */
export async function withContext<T>(
  given: Omit<CheckContext, "shared" | "temporaryFolder">,
  use: (context: CheckContext) => Promise<T>,
): Promise<T> {
  const values = new Map<unknown, unknown>();
  const folders: TemporaryFolder[] = [];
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
  try {
    return await use(context);
  } finally {
    for (const folder of folders) folder.remove();
  }
}
