import * as z from "zod";
import type { Program } from "../../../solidity/program.js";
import { diskTree } from "../../../support/file-tree.js";
import { relativePath } from "../../../support/paths.js";
import type { SideCopy } from "../../sides/side.js";
import type { ContractFigures, Sizes } from "../contract-rows.js";
import { splitId } from "../../ids.js";
import { contractIds } from "./contract-ids.js";
import type { ReporterOutput } from "./reporter-json.js";

/** The gas of each call or deployment, by id. */
export type Calls = Record<string, number[]>;

export interface ReporterFigures extends Omit<ContractFigures, "deployments"> {
  functions: Calls;
  deployments: Calls;
}

/** Hardhat's `allowUnlimitedContractSize` lifts it only for tests. */
const SIZE_LIMIT = 24_576;

const compiled = z.object({ bytecode: z.string(), deployedBytecode: z.string() });

function artifactOf({ root }: SideCopy, project: string, id: string): unknown {
  const { file, contract } = splitId(id);
  const source = relativePath(project || ".", file).replace(/^(.*\/)?node_modules\//, "");
  try {
    return JSON.parse(String(diskTree(root).read(`artifacts/${source}/${contract}.json`) ?? null));
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

function sizesOf(code: unknown): Sizes | undefined {
  const { data } = compiled.safeParse(code);
  const bytes = (hex: string): number => hex.replace(/^0x/, "").length / 2;
  return data && bytes(data.deployedBytecode) > 0
    ? { runtime: bytes(data.deployedBytecode), init: bytes(data.bytecode) }
    : undefined;
}

/** Sizes come from the report where it holds bytecode, and otherwise from Hardhat's artifacts. */
export function reporterFigures(
  report: ReporterOutput,
  copy: SideCopy,
  program: Program,
  project: string,
): ReporterFigures {
  const idOf = contractIds(program, project);
  const sizes = report.deployments.flatMap((deployment) => {
    const id = idOf(deployment.name);
    const size = sizesOf(deployment) ?? sizesOf(artifactOf(copy, project, id));
    return size ? [[id, size] as const] : [];
  });
  const deployed = report.deployments.filter(({ gasData }) => gasData.length > 0);
  return {
    sizeLimit: SIZE_LIMIT,
    sizes: Object.fromEntries(sizes),
    functions: Object.fromEntries(
      report.methods.map((each) => [`${idOf(each.contract)}:${each.signature}`, each.calls]),
    ),
    deployments: Object.fromEntries(deployed.map(({ name, gasData }) => [idOf(name), gasData])),
  };
}

/** Rounded as the reporter's own table has them. */
export function averages(calls: Calls): Record<string, number> {
  const average = (gas: number[]): number =>
    Math.round(gas.reduce((sum, each) => sum + each, 0) / gas.length);
  return Object.fromEntries(Object.entries(calls).map(([id, gas]) => [id, average(gas)]));
}
