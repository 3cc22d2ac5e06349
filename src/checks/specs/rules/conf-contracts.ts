import { contractsIn } from "../../../solidity/declarations.js";
import { hasAllBases, stateVariablesOf } from "../../../solidity/inheritance.js";
import type { Program } from "../../../solidity/program.js";
import { stringsOf } from "../../../cvl/project/conf-file.js";
import { compiledBy, contractIn, isFullyRead } from "../project/contracts.js";
import type { Job } from "../../../cvl/project/job.js";
import { specsOf } from "../project/properties.js";
import type { Suite } from "../../../cvl/project/suite.js";
import { code } from "./draft.js";

/** What is wrong with a conf, and the key and string at fault. */
export interface Fault {
  key: string;
  entry: string;
  message: string;
}

const LINK = /^\s*([\w$]+)\s*:\s*([\w$]+)\s*=\s*([\w$]+)\s*$/;

/** A slot or an address, where a name could stand. */
const isNumber = (word: string): boolean => /^\d/.test(word);

function undeclared(job: Job, program: Program): Fault[] {
  return job.sources.flatMap((source) => {
    const { key, entry, path, written, contract } = source;
    if (contract === undefined || !program.files.has(path)) return [];
    const isDeclared = compiledBy({ ...job, sources: [source] }, program).some(
      ({ name }) => name === contract,
    );
    return isDeclared ? [] : { key, entry, message: `${code(written)} has no contract ${code(contract)}.` };
  });
}

/** Only a contract of the `files` themselves can be verified or linked. */
function outOfScene({ sources }: Job, program: Program, key: string, entry: string, name: string): Fault[] {
  const isInScene = sources.some(({ path, contract }) => {
    const file = program.files.get(path);
    return contract === name || (file && contractsIn(file).some((each) => each.name === name));
  });
  const message = `${code(key)} names the contract ${code(name)}, which is in none of the \`files\`.`;
  return isInScene ? [] : [{ key, entry, message }];
}

function linkFaults(job: Job, program: Program, key: string, entry: string): Fault[] {
  const [, owner, field = "", target = ""] = LINK.exec(entry) ?? [];
  if (owner === undefined) {
    return [
      {
        key,
        entry,
        message: `${code(key)} has ${code(entry)}, where \`Contract:field=Target\` is expected.`,
      },
    ];
  }
  const names = new Set([owner, target].filter((name) => !isNumber(name)));
  const faults = [...names].flatMap((name) => outOfScene(job, program, key, entry, name));
  const contract = contractIn(job, program, owner);
  if (key !== "link" || isNumber(field) || !contract || !hasAllBases(contract)) return faults;
  if (stateVariablesOf(contract).some(({ name }) => name === field)) return faults;
  const message = `\`link\` names ${code(field)}, which is not a state variable of ${code(owner)}.`;
  return [...faults, { key, entry, message }];
}

function missingAliases(suite: Suite, job: Job, program: Program): Fault[] {
  const declarations = (specsOf(suite, job) ?? [])
    .flatMap(suite.withImports)
    .flatMap((file) => file.declarations);
  const used = new Set(declarations.flatMap((each) => (each.kind === "using" ? each.contract : [])));
  return [...used]
    .filter(
      (name) => !contractIn(job, program, name) && !job.sources.some(({ contract }) => contract === name),
    )
    .map((name) => ({
      key: "files",
      entry: "",
      message: `The spec is \`using\` the contract ${code(name)}, which is in none of the \`files\`.`,
    }));
}

/** The contracts and fields that a conf names and the Solidity does not have. */
export function contractFaults(suite: Suite, job: Job, program: Program): Fault[] {
  if (!isFullyRead(job, program)) return undeclared(job, program);
  const under = (key: string): string[] => stringsOf(job.settings[key]);
  return [
    ...undeclared(job, program),
    ...job.verified.flatMap(({ key, entry, contract }) =>
      contract === undefined ? [] : outOfScene(job, program, key, entry, contract),
    ),
    ...under("parametric_contracts").flatMap((name) =>
      outOfScene(job, program, "parametric_contracts", name, name),
    ),
    ...["link", "struct_link"].flatMap((key) =>
      under(key).flatMap((entry) => linkFaults(job, program, key, entry)),
    ),
    ...missingAliases(suite, job, program),
  ];
}
