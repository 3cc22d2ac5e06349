import * as z from "zod";
import type { FileTree } from "../../support/file-tree.js";
import { UserError, messageOf } from "../../support/errors.js";
import { joinPaths } from "../../support/paths.js";
import { decodeText } from "../../support/text.js";

export const NPM_MANIFEST =
  /(^|\/)(package\.json|package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?)$/;

const specs = z.record(z.string(), z.string()).nullish();
const manifestSchema = z.object({
  name: z.string().optional(),
  version: z.string().optional(),
  packageManager: z.string().optional(),
  dependencies: specs,
  devDependencies: specs,
  optionalDependencies: specs,
});

function reasonOf(error: unknown, text: string): string {
  if (/^<{7} /m.test(text)) return "it has an unresolved merge conflict";
  const [issue] = error instanceof z.ZodError ? error.issues : [];
  if (!issue) return messageOf(error).replace(/:?\n[^]*/, "");
  return issue.path.length === 0 ? issue.message : `${issue.message}, at \`${issue.path.join(".")}\``;
}

/** Undefined if there is no such file. What `parse` throws becomes an error that names the file. */
export function readParsed<T>(tree: FileTree, path: string, parse: (text: string) => T): T | undefined {
  const bytes = tree.read(path);
  if (!bytes) return undefined;
  const text = decodeText(bytes, path).text.replaceAll(/\r\n?/g, "\n");
  try {
    return parse(text);
  } catch (error) {
    throw new UserError(`${path} is not valid: ${reasonOf(error, text)}.`);
  }
}

export function readManifest(tree: FileTree, folder: string): z.infer<typeof manifestSchema> | undefined {
  return readParsed(tree, joinPaths(folder, "package.json"), (text) =>
    manifestSchema.parse(JSON.parse(text)),
  );
}
