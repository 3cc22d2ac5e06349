import * as z from "zod";
import { readArtifact, type CompiledContract } from "./artifacts.js";

const declaration = z.object({
  id: z.number(),
  name: z.string().optional(),
  typeDescriptions: z.object({ typeString: z.string().nullish() }).optional(),
});
const withAst = z.object({
  ast: z.object({ nodes: z.array(z.object({ nodes: z.array(declaration).default([]) })) }).optional(),
});
const withReferences = z.object({
  deployedBytecode: z.object({
    immutableReferences: z.record(z.string(), z.array(z.object({ start: z.number() }))).default({}),
  }),
});

interface ImmutableReference {
  /** Undefined where no syntax tree told. */
  declared: { name: string; type: string } | undefined;
  /** Byte offsets in the runtime code. */
  starts: number[];
}

/** The immutables in a contract's code. Their names are found in `bases`, if one `forge build --ast` made them all. */
export function readImmutables(
  contract: CompiledContract,
  bases: readonly CompiledContract[],
): ImmutableReference[] {
  const references = Object.entries(
    readArtifact(contract, withReferences).deployedBytecode.immutableReferences,
  );
  const members =
    references.length === 0
      ? []
      : bases.flatMap((base) => readArtifact(base, withAst).ast?.nodes ?? []).flatMap(({ nodes }) => nodes);
  return references.map(([id, places]) => {
    const { name, typeDescriptions } = members.find((member) => String(member.id) === id) ?? {};
    const declared = name === undefined ? undefined : { name, type: typeDescriptions?.typeString ?? "" };
    return { declared, starts: places.map(({ start }) => start) };
  });
}
