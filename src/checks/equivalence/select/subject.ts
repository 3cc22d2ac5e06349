import { abiSignature } from "../../../solidity/abi.js";
import { isEntryPoint, type Callable, type Contract, type Variable } from "../../../solidity/declarations.js";
import { fileOf, type SourceFile } from "../../../solidity/source-file.js";
import { relativePath } from "../../../support/paths.js";

/** A function or getter as it runs in one contract, or that contract's deployment. */
export interface Subject {
  /** Undefined for a free function. */
  contract: Contract | undefined;
  /** The contract itself stands for its constructors and initial values. */
  entry: Callable | Variable | Contract;
  /** Only the other side has `entry`, so a call to it gets whatever the dispatcher does. */
  isAbsent?: boolean;
  /** Other text for the file that holds `contract`, or else `entry`. */
  variant?: string;
  /** It is compared with an external function, so a wrapper must add nothing to it. */
  isPlain?: boolean;
  /** What assembly on either side can see of its caller: dirty bits, or memory as well. */
  exposure?: "bits" | "memory";
  /** Whether either side reads the answer to the latest call, or the selector, which are its caller's too. */
  sees?: { answer: boolean; selector: boolean };
}

export const homeOf = ({ contract, entry }: Subject): SourceFile => contract?.file ?? fileOf(entry.node);

/** Whether it can only be called through a generated external function. */
export function needsWrapper({ contract, entry }: Subject): boolean {
  return entry.kind === "callable" && (!contract || contract.form === "library" || !isEntryPoint(entry));
}

/** `src/A.sol:A:f(uint256)`, from the repository's root. */
export function idOf(subject: Subject): string {
  const { contract, entry } = subject;
  return [
    homeOf(subject).path,
    contract?.name,
    entry.kind === "contract" ? "constructor" : abiSignature(entry),
  ]
    .filter(Boolean)
    .join(":");
}

/** A file's path as Forge knows it. */
export const projectPath = (project: string, { path }: SourceFile): string =>
  relativePath(`/${project}`, `/${path}`);
