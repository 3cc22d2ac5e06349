import type { Program } from "../../../solidity/program.js";
import { didYouMean } from "../../../support/nearest.js";
import type { Draft } from "../../findings/draft.js";
import { stringsOf } from "../../../cvl/project/conf-file.js";
import { matchesRule, type Job, type NamedPath } from "../../../cvl/project/job.js";
import { propertiesIn, specsOf } from "../project/properties.js";
import type { Suite } from "../../../cvl/project/suite.js";
import { contractFaults, type Fault } from "./conf-contracts.js";
import { code, draftOf } from "./draft.js";

/** The Prover adds these to every spec. */
const IMPLICIT_RULES = ["envfreeFuncsStaticCheck", "envfreeFuncsAreNonpayable"];
const FILLED_LATER =
  /(^|\/)(\w*(munged|patched|applyHarness)\w*|node_modules(\/@[^/]+)?(\/[^/]+)?|(lib|dependencies)(\/[^/]+)?)$/i;

/** Whether a missing path is in a generated folder, in a dependency that is not installed, or on another machine. */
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
    .map(({ key, entry, written }) => ({
      key,
      entry,
      message: `${code(key)} names ${code(written)}, which does not exist.`,
    }));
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
        return { key, entry: pattern, message: `${message} ${didYouMean(pattern, names)}`.trim() };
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

  const faults = [
    ...missingFiles(suite, job),
    ...contractFaults(suite, job, program),
    ...missingRules(suite, job),
  ];
  // What a conf takes from a base that verifies something itself is reported there.
  const isOwn = ({ key }: Fault): boolean => key in file.settings || "verify" in file.settings;
  return faults.filter(isOwn).map(({ key, entry, message }) =>
    draftOf("certora-conf", {
      file,
      at: file.spanOf(key, entry),
      message,
      subject: message.replace(/ Did you.*|\s/g, ""),
    }),
  );
}
