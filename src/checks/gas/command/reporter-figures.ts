import type { Program } from "../../../solidity/program.js";
import { groupBy } from "../../../support/group.js";
import type { ContractFigures, Sizes } from "../contract-rows.js";
import { functionsIn, nameOf, type Artifact } from "./artifacts.js";
import { contractIds } from "./comparison.js";
import type { Method, ReporterOutput } from "./reporter-json.js";

/** The calls of one function in one run. */
export interface Calls {
  count: number;
  /** As the tool's own table has it, with what each transaction costs in itself. */
  average: number;
  /** Without that cost, and from the cheapest up. */
  own: number[];
  ownAverage: number;
}

export interface ReporterFigures extends ContractFigures {
  functions: Record<string, Calls>;
}

/** Hardhat's `allowUnlimitedContractSize` lifts it only for tests. */
const SIZE_LIMIT = 24_576;
const TRANSACTION_GAS = 21_000;

const sum = (figures: number[]): number => figures.reduce((total, each) => total + each, 0);
const mean = (figures: number[]): number => sum(figures) / figures.length;

/** A figure below that of any transaction is a call that was not one. */
const withoutTransaction = (gas: number): number => (gas > TRANSACTION_GAS ? gas - TRANSACTION_GAS : gas);

function callsOf(methods: Method[]): Calls {
  const parts = methods.map(({ calls, summary, own = calls.map(withoutTransaction) }) => {
    const { count, average } = summary ?? { count: calls.length, average: mean(calls) };
    const isAllTransactions = calls.every((gas) => gas > TRANSACTION_GAS);
    return {
      count,
      average,
      own,
      ownAverage: summary ? average - (isAllTransactions ? TRANSACTION_GAS : 0) : mean(own),
    };
  });
  const count = sum(parts.map((part) => part.count));
  const weighted = (key: "average" | "ownAverage"): number =>
    Math.round(sum(parts.map((part) => part[key] * part.count)) / count);
  const own = parts.flatMap((part) => part.own).sort((a, b) => a - b);
  return { count, average: weighted("average"), own, ownAverage: weighted("ownAverage") };
}

function sizesOf(code: { bytecode?: string; deployedBytecode?: string } | undefined): Sizes | undefined {
  const bytes = (hex = ""): number => hex.replace(/^0x/, "").length / 2;
  const runtime = bytes(code?.deployedBytecode);
  return runtime > 0 ? { runtime, init: bytes(code?.bytecode) } : undefined;
}

function fullSignature(signature: string, artifact: Artifact | undefined): string {
  if (signature.includes("(")) return signature;
  const [only, ...others] = artifact ? functionsIn(artifact).filter(({ name }) => name === signature) : [];
  return only && others.length === 0 ? only.format() : `${signature}(…)`;
}

/** Sizes come from the report where it holds bytecode, and otherwise from Hardhat's artifacts. */
export function reporterFigures(
  report: ReporterOutput,
  artifacts: readonly Artifact[],
  program: Program,
  project: string,
): ReporterFigures {
  const idOf = contractIds(program, project);
  const built = new Map(artifacts.map((artifact) => [idOf(nameOf(artifact)), artifact]));
  const sizes = [...built, ...report.deployments.map((each) => [idOf(each.name), each] as const)].flatMap(
    ([id, code]) => {
      const size = sizesOf(code);
      return size ? [[id, size] as const] : [];
    },
  );
  const functions = groupBy(report.methods, ({ contract, signature }) => {
    const id = idOf(contract);
    return `${id}:${fullSignature(signature, built.get(id))}`;
  });
  const deployed = report.deployments.filter(({ gasData }) => gasData.length > 0);
  return {
    sizeLimit: SIZE_LIMIT,
    sizes: Object.fromEntries(sizes),
    functions: Object.fromEntries([...functions].map(([id, methods]) => [id, callsOf(methods)])),
    deployments: Object.fromEntries(
      deployed.map(({ name, gasData }) => [idOf(name), Math.round(mean(gasData))]),
    ),
  };
}
