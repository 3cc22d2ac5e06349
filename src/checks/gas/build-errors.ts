import { posix } from "node:path";
import type { CompileError } from "../../forge/compile-errors.js";
import { typeCheck } from "../../forge/type-check.js";
import type { Blocker } from "../../report/schema.js";
import { UserError } from "../../support/errors.js";
import { joinPaths } from "../../support/paths.js";
import type { CheckContext } from "../check.js";
import { reviewScope, type ForgeSide, type SideName } from "../sides/side.js";

const SHOWN_ERRORS = 10;

/** The errors in what is built, or else in what the change could break of the rest. */
export async function errorsOn(
  context: CheckContext,
  name: SideName,
  side: ForgeSide,
  signal: AbortSignal,
): Promise<CompileError[]> {
  const build = await side.build(signal);
  if (!build.ok) return build.errors;
  const files = (await context.shared(reviewScope))?.[name].typeChecked ?? [];
  if (files.length > 0) context.progress(`Checking the types of what else imports the change on the ${name}`);
  const inProject = files.map((path) => posix.relative(`/${context.project}`, `/${path}`));
  return typeCheck(side.forge, inProject, signal);
}

function adviceFor({ detail }: CompileError): string {
  if (/vyper/i.test(detail)) return "Install Vyper before this step, and put it on the PATH.";
  const missing = /Source "([^"]+)" not found/.exec(detail)?.[1];
  if (missing === undefined) return "Mend the base, or the set-up of this job.";
  const name = /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(missing)?.[1];
  return name === undefined
    ? `Install the dependency that holds \`${missing}\` before this step.`
    : `Install the npm package \`${name}\` before this step, or commit a lockfile that lists it.`;
}

/** The head's errors that the base does not have. Throws when there are none: then the change is not at fault. */
export function ownErrors(head: readonly CompileError[], base: readonly CompileError[]): CompileError[] {
  // A message may name the scratch copy, which differs between the sides.
  const keyOf = ({ file, message }: CompileError): string =>
    `${file ?? ""} ${message.replaceAll(/"\/[^"]*"/g, "")}`;
  const known = new Set(base.map(keyOf));
  const own = head.filter((error) => !known.has(keyOf(error)));
  const [first] = head;
  if (own.length > 0 || !first) return own;
  throw new UserError(
    `Neither the base nor the head builds, for the same reason. ${adviceFor(first)}\n${first.detail}`,
  );
}

export function buildBlockers({ project }: CheckContext, errors: readonly CompileError[]): Blocker[] {
  return errors.slice(0, SHOWN_ERRORS).map(({ message, detail, file, line }, index) => ({
    id: `build:${index}:${message}`,
    check: "gas",
    kind: "build",
    message: `The change does not compile: ${message}`,
    detail,
    ...(file !== undefined && { file: joinPaths(project, file), line }),
  }));
}
