import { TreeCopier } from "../../../change/scratch/copy.js";
import type { SideCopy } from "../../sides/side.js";
import { applyMutant, type Mutant } from "../../../mutants/mutant.js";

/** Lends out a copy that nobody else is using, and makes another when all are in use. */
export type Pool<Copy> = <T>(use: (copy: Copy) => Promise<T>) => Promise<T>;

/** Two runs in one folder would share the files that the runner and the tests write. */
export function poolOf<Copy>(make: () => Promise<Copy>): Pool<Copy> {
  const idle: Copy[] = [];
  return async (use) => {
    const copy = idle.pop() ?? (await make());
    try {
      return await use(copy);
    } finally {
      idle.push(copy);
    }
  };
}

/** Never writes through a link, which could lead out of the copy. */
export function writeInto({ folder }: SideCopy, path: string, text: string): void {
  new TreeCopier(folder, folder).write(path, Buffer.from(text), 0o644);
}

export async function withMutant<T>(copy: SideCopy, mutant: Mutant, use: () => Promise<T>): Promise<T> {
  writeInto(copy, mutant.file.path, applyMutant(mutant));
  try {
    return await use();
  } finally {
    writeInto(copy, mutant.file.path, mutant.file.text);
  }
}

export function once<T>(compute: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined;
  return () => (result ??= compute());
}

/** Takes the items in order, `width` at a time. After a failure it starts no more, and rejects once all have ended. */
export async function inParallel<T>(
  items: readonly T[],
  width: number,
  use: (item: T) => Promise<void>,
): Promise<void> {
  const queue = [...items];
  const work = async (): Promise<void> => {
    try {
      for (let item = queue.shift(); item !== undefined; item = queue.shift()) await use(item);
    } finally {
      queue.length = 0;
    }
  };
  const ends = await Promise.allSettled(Array.from({ length: width }, work));
  for (const end of ends) if (end.status === "rejected") throw end.reason;
}
