import { readStorageLayout } from "../../forge/storage-layout.js";
import type { Contract } from "../../solidity/declarations.js";
import { joinPaths } from "../../support/paths.js";
import type { CheckContext } from "../check.js";
import type { SideName } from "../sides/side.js";
import { compiledFields } from "./compiled-storage.js";
import type { Field } from "./model.js";
import { sourceStorage } from "./source-storage.js";
import { FORGE_SIDES, isBuiltByForge } from "./versions.js";

export interface Compiled {
  /** The compiler's first complaint, when the side does not build. */
  error?: string;
  /** Undefined where the compiler gave no layout for the contract. */
  fieldsOf: (contract: Contract) => Field[] | undefined;
}

export const NOT_COMPILED: Compiled = { fieldsOf: () => undefined };

/** Reads layouts from the build that `gas` uses too. */
export async function compile(context: CheckContext, side: SideName): Promise<Compiled> {
  if (!isBuiltByForge(context, side)) return NOT_COMPILED;
  const build = await (await context.shared(FORGE_SIDES[side])).build();
  if (!build.ok) return { ...NOT_COMPILED, error: build.errors[0]?.message ?? "" };
  return {
    fieldsOf(contract) {
      const built = build.contracts.find(
        ({ id, file }) =>
          joinPaths(context.project, file) === contract.file.path && id === `${file}:${contract.name}`,
      );
      const layout = built && readStorageLayout(built);
      return layout && compiledFields(layout, sourceStorage(contract).fields);
    },
  };
}
