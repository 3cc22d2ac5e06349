import type { Contract } from "../../../solidity/declarations.js";
import type { Program } from "../../../solidity/program.js";
import type { Job } from "../../../cvl/project/job.js";

/** The contracts that a run compiles, those of the files that it names before those that they import. */
export function compiledBy(job: Job, program: Program): Contract[] {
  const paths = [...program.withImports(job.sources.map(({ path }) => path))];
  const order = (contract: Contract): number => paths.indexOf(contract.file.path);
  return program.contracts.filter((contract) => order(contract) >= 0).sort((a, b) => order(a) - order(b));
}

/** Whether each file that the run names is Solidity that was read, so that no contract of it is unknown. */
export function isFullyRead({ sources, missingBase }: Job, program: Program): boolean {
  return !missingBase && sources.length > 0 && sources.every(({ path }) => program.files.has(path));
}

export function contractIn(job: Job, program: Program, name: string): Contract | undefined {
  const named = compiledBy(job, program).filter((contract) => contract.name === name);
  const source = job.sources.find(({ contract }) => contract === name);
  return named.find(({ file }) => file.path === source?.path) ?? named[0];
}
