import { distance } from "fastest-levenshtein";
import type { MethodEntry } from "../../../cvl/ast.js";
import type { Contract } from "../../../solidity/declarations.js";
import { hasAllBases, linearize } from "../../../solidity/inheritance.js";
import type { Program } from "../../../solidity/program.js";
import type { Draft } from "../../findings/draft.js";
import { compiledBy, contractIn } from "../project/contracts.js";
import { likelyContracts } from "../project/likely-contracts.js";
import { hasMethod, isVisible, methodsNamed, spellTypes, takesSame } from "../project/methods.js";
import type { Scope } from "../project/scope.js";
import { spellType } from "../../../cvl/project/type-names.js";
import { draftOf } from "./draft.js";

const spelled = (parameters: MethodEntry["pattern"]["parameters"] = []): string =>
  parameters.map(({ type }) => spellType(type)).join();

/** The entries that have to match a function. A summary with no visibility is CVL 1, where it was a wildcard. */
function exactEntries({ declarations }: Scope["file"]): MethodEntry[] {
  return declarations
    .flatMap((each) => (each.kind === "methods" ? each.entries : []))
    .filter(({ pattern: { method }, optional, unresolved, summary, visibility }) => {
      const isWild = method.contract === "_" || method.name === "_" || (summary !== undefined && !visibility);
      return !isWild && !optional && !unresolved;
    });
}

function difference(contract: Contract, entry: MethodEntry): string {
  const { name } = entry.pattern.method;
  const methods = methodsNamed(contract, name);
  const alike = methods.filter((method) => takesSame(entry, method));
  const [visible] = alike.filter((method) => isVisible(entry, method));
  if (visible)
    return `its \`${name}\` returns \`(${spellTypes(visible.results[0] ?? [])})\`, not \`(${spelled(entry.returns?.values)})\``;
  if (alike[0]) return `its \`${name}\` is \`${alike[0].visibility}\`, not \`${entry.visibility ?? ""}\``;
  const others = new Set(methods.map(({ parameters }) => `\`${name}(${spellTypes(parameters)})\``));
  if (others.size > 0) return `it has ${[...others].join(" and ")}`;
  const near = linearize(contract)
    .flatMap(({ members }) => members)
    .find(
      (member) =>
        (member.kind === "callable" || member.kind === "variable") &&
        member.name !== name &&
        distance(member.name, name) <= name.length / 4 &&
        "visibility" in member &&
        /public|external/.test(member.visibility),
    );
  return `it has no function \`${name}\`${near ? ` (there is \`${near.name}\`)` : ""}`;
}

/** With a base missing, only a function that the contract itself declares otherwise is certainly different. */
function lacks(contract: Contract, entry: MethodEntry): boolean {
  if (hasMethod(contract, entry)) return false;
  return (
    hasAllBases(contract) ||
    methodsNamed(contract, entry.pattern.method.name).some((method) => takesSame(entry, method))
  );
}

/**
 * A contract that ought to have the entry's function and does not. The Prover lets an entry with neither `envfree`
 * nor a summary go unmatched, so an imported one need only fit one of the contracts that it is used with.
 */
function lackingContract(scope: Scope, entry: MethodEntry): Contract | undefined {
  const { suite, program, file } = scope;
  const written = entry.pattern.method.contract;
  const aliases = scope.merged
    .flatMap(({ declarations }) => declarations)
    .filter((each) => each.kind === "using");
  const named = aliases.find(({ alias }) => alias === written)?.contract ?? scope.contractNamed(written);
  const runs = suite.runsOf(file);
  const lacking = runs.flatMap(({ job, contract }) => {
    const target = contractIn(job, program, named ?? contract);
    const isExtended =
      job.settings.contract_extensions !== undefined &&
      compiledBy(job, program).some((each) => hasMethod(each, entry));
    return target && !isExtended && lacks(target, entry) ? { target, job } : [];
  });
  const mustFitAll = entry.envfree || entry.summary !== undefined || lacking.length === runs.length;
  return lacking.find(({ job }) => mustFitAll || job.verified.some(({ path }) => path === file.path))?.target;
}

function report({ file }: Scope, entry: MethodEntry, contract: Contract, isGuess: boolean): Draft {
  const signature = `${entry.pattern.method.name}(${spelled(entry.pattern.parameters)})`;
  const guess = isGuess ? " No conf says which contract this spec verifies, so that one is a guess." : "";
  return draftOf("cvl-stale-method", {
    file,
    at: entry,
    message: `The \`methods\` entry \`${signature}\` does not match \`${contract.name}\`: ${difference(contract, entry)}.${guess}`,
    subject: `${entry.pattern.method.contract ?? ""}.${signature}(${spelled(entry.returns?.values)})`,
    ...(isGuess && { severity: "medium" }),
  });
}

/** `earlier` is the Solidity before the change, which shows what a spec with no conf used to fit. */
export function staleMethod(scope: Scope, earlier: Program | undefined): Draft[] {
  const { suite, file } = scope;
  const entries = exactEntries(file);
  if (suite.runsOf(file).length > 0) {
    return entries.flatMap((entry) => {
      const contract = lackingContract(scope, entry);
      return contract ? report(scope, entry, contract, false) : [];
    });
  }
  const own = entries.filter(({ pattern }) => scope.contractNamed(pattern.method.contract) === undefined);
  const likely = own.length > 0 ? likelyContracts(scope, own, earlier) : [];
  const [first] = likely;
  return own.flatMap((entry) =>
    first && likely.every((each) => lacks(each, entry)) ? report(scope, entry, first, true) : [],
  );
}
