import type { Invariant, Rule, Use } from "../../../cvl/ast.js";
import type { Job } from "../../../cvl/project/job.js";
import type { Declared } from "../../../cvl/meaning/declarations.js";
import type { SpecFile } from "../../../cvl/project/spec-file.js";
import type { Suite } from "../../../cvl/project/suite.js";

/** Something that the Prover checks and reports by name. */
type Property = Rule | Invariant | Use;

export function propertiesIn(file: SpecFile): Declared<Property>[] {
  return file.declarations.flatMap((node) =>
    node.kind === "rule" || node.kind === "invariant" || node.kind === "use" ? { node, file } : [],
  );
}

/** The specs that a run verifies. Undefined unless all of them, and all that they import, were read. */
export function specsOf(suite: Suite, job: Job): SpecFile[] | undefined {
  const files = job.verified.flatMap(({ path }) => suite.specs.get(path) ?? []);
  const isWhole =
    files.length > 0 && files.length === job.verified.length && !files.some((file) => suite.hasGaps(file));
  return isWhole ? files : undefined;
}
