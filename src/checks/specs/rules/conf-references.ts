import { hasAllBases, stateVariablesOf } from "../../../solidity/inheritance.js";
import type { Program } from "../../../solidity/program.js";
import { didYouMean } from "../../../support/nearest.js";
import type { Draft } from "../../findings/draft.js";
import { stringsOf } from "../project/conf-file.js";
import { compiledBy, contractIn, isFullyRead } from "../project/contracts.js";
import { matchesRule, type Job, type NamedPath } from "../project/job.js";
import { propertiesIn, specsOf } from "../project/properties.js";
import type { Suite } from "../project/suite.js";
import { draftOf } from "./draft.js";

/** The Prover adds these to every spec. */
const IMPLICIT_RULES = ["envfreeFuncsStaticCheck", "envfreeFuncsAreNonpayable"];
const FILLED_LATER =
  /(^|\/)(\w*(munged|patched|applyHarness)\w*|node_modules(\/@[^/]+)?(\/[^/]+)?|(lib|dependencies)(\/[^/]+)?)$/i;

/** The key and string at fault, and what is wrong. */
type Fault = [key: string, entry: string, message: string];

const code = (text: string): string => `\`${text.replaceAll("`", "'")}\``;

/** A folder that a script generates, a dependency that is not installed or another machine's path says nothing about the conf. */
export function isPending({ workspace }: Suite, { path, written, exists }: NamedPath): boolean {
  const isEmpty = (folder: string): boolean =>
    workspace.tree.list(folder).every(({ name }) => name.startsWith("."));
  if (exists || path.includes("\0")) return false;
  const folders = [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
  return (
    /^([/~$]|\w:)/.test(written) || folders.some((folder) => FILLED_LATER.test(folder) && isEmpty(folder))
  );
}

function missingFiles(suite: Suite, { sources, verified, missingBase }: Job): Fault[] {
  return [...sources, ...verified, ...(missingBase ? [missingBase] : [])]
    .filter((named) => !named.exists && !isPending(suite, named))
    .map(({ key, entry, written }) => [
      key,
      entry,
      `${code(key)} names ${code(written)}, which does not exist.`,
    ]);
}

function contractFaults(suite: Suite, job: Job, program: Program): Fault[] {
  const undeclared = job.sources.flatMap(({ key, entry, path, written, contract }): Fault[] => {
    if (contract === undefined || !program.files.has(path)) return [];
    const names = compiledBy(
      { ...job, sources: job.sources.filter((each) => each.path === path) },
      program,
    ).map(({ name }) => name);
    return names.includes(contract)
      ? []
      : [[key, entry, `${code(written)} has no contract ${code(contract)}.`]];
  });
  if (!isFullyRead(job, program)) return undeclared;
  const said = new Set(job.sources.map(({ contract }) => contract));
  const absent = (
    key: string,
    entry: string,
    name: string | undefined,
    role = `${code(key)} names`,
  ): Fault[] =>
    name === undefined || said.has(name) || contractIn(job, program, name)
      ? []
      : [[key, entry, `${role} the contract ${code(name)}, which is in none of the \`files\`.`]];

  const links = (key: string): Fault[] =>
    stringsOf(job.settings[key]).flatMap((entry): Fault[] => {
      const [, owner, field = "", target = ""] =
        /^\s*([\w$]+)\s*:\s*([\w$]+)\s*=\s*([\w$]+)\s*$/.exec(entry) ?? [];
      if (owner === undefined)
        return [
          [key, entry, `${code(key)} has ${code(entry)}, where \`Contract:field=Target\` is expected.`],
        ];
      const contract = contractIn(job, program, owner);
      const isNamedField = key === "link" && !/^\d/.test(field);
      const lacksField =
        isNamedField &&
        contract &&
        hasAllBases(contract) &&
        !stateVariablesOf(contract).some(({ name }) => name === field);
      return [
        ...absent(key, entry, owner),
        ...(lacksField
          ? [
              [
                key,
                entry,
                `\`link\` names ${code(field)}, which is not a state variable of ${code(owner)}.`,
              ] satisfies Fault,
            ]
          : []),
        ...absent(key, entry, /^\d/.test(target) || target === owner ? undefined : target),
      ];
    });
  const used = (specsOf(suite, job) ?? [])
    .flatMap(suite.withImports)
    .flatMap(({ declarations }) => declarations);
  return [
    ...undeclared,
    ...job.verified.flatMap(({ key, entry, contract }) => absent(key, entry, contract)),
    ...stringsOf(job.settings.parametric_contracts).flatMap((name) =>
      absent("parametric_contracts", name, name),
    ),
    ...["link", "struct_link"].flatMap(links),
    ...used.flatMap((each) =>
      each.kind === "using" ? absent("files", "", each.contract, "The spec is `using`") : [],
    ),
  ];
}

function missingRules(suite: Suite, job: Job): Fault[] {
  const specs = specsOf(suite, job);
  if (!specs) return [];
  const names = specs
    .flatMap(suite.withImports)
    .flatMap(propertiesIn)
    .map(({ node }) => node.name);
  return ["rule", "split_rules"].flatMap((key) =>
    stringsOf(job.settings[key])
      .filter((pattern) => ![...names, ...IMPLICIT_RULES].some((name) => matchesRule(pattern, name)))
      .map((pattern): Fault => {
        const message = `${code(key)} names ${code(pattern)}, which is not a rule or an invariant of the spec.`;
        return [key, pattern, `${message} ${didYouMean(pattern, names)}`.trim()];
      }),
  );
}

/** What a conf names that is not there. */
export function confReferences(suite: Suite, job: Job, program: Program): Draft[] {
  const { conf: file } = job;
  if (file.problem) {
    const { offset, message } = file.problem;
    const at = { start: offset, end: offset };
    return [
      draftOf("certora-conf", {
        file,
        at,
        message: `This conf cannot be read, because ${message}.`,
        subject: "syntax",
      }),
    ];
  }
  // A base's own faults are reported in the base.
  const faults = [
    ...missingFiles(suite, job),
    ...contractFaults(suite, job, program),
    ...missingRules(suite, job),
  ];
  const isOwn = ([key]: Fault): boolean => key in file.settings || "verify" in file.settings;
  return faults.filter(isOwn).map(([key, entry, message]) =>
    draftOf("certora-conf", {
      file,
      at: file.spanOf(key, entry),
      message,
      subject: message.replace(/ Did you.*|\s/g, ""),
    }),
  );
}
