import * as z from "zod";
import { readArtifact, type CompiledContract } from "./artifacts.js";

const item = z.object({ label: z.string(), slot: z.string(), offset: z.number(), type: z.string() });

/** solc's `storageLayout` output. */
export const storageLayoutSchema = z.object({
  storage: z.array(item),
  types: z
    .record(
      z.string(),
      z.object({
        label: z.string(),
        encoding: z.string(),
        numberOfBytes: z.string(),
        key: z.string().optional(),
        value: z.string().optional(),
        base: z.string().optional(),
        members: z.array(item).optional(),
      }),
    )
    .nullish()
    .transform((types) => types ?? {}),
});
export type StorageLayout = z.infer<typeof storageLayoutSchema>;
export type StorageItem = z.infer<typeof item>;

const artifact = z.object({ storageLayout: storageLayoutSchema.optional() });

/** Undefined for a compiler older than 0.5.13, which gives none. */
export function readStorageLayout(contract: CompiledContract): StorageLayout | undefined {
  return readArtifact(contract, artifact).storageLayout;
}
