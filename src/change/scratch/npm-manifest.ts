import * as z from "zod";
import type { FileTree } from "../../support/file-tree.js";
import { UserError } from "../../support/errors.js";
import { joinPaths } from "../../support/paths.js";
import { decodeText } from "../../support/text.js";

export const NPM_MANIFEST =
  /(^|\/)(package\.json|package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?)$/;

const specs = z.record(z.string(), z.string()).optional();
const manifestSchema = z.object({
  name: z.string().optional(),
  version: z.string().optional(),
  packageManager: z.string().optional(),
  dependencies: specs,
  devDependencies: specs,
  optionalDependencies: specs,
});

export function readText(tree: FileTree, path: string): string | undefined {
  const bytes = tree.read(path);
  return bytes && decodeText(bytes, path).text.replaceAll("\r\n", "\n");
}

export function readJson<T>(tree: FileTree, path: string, schema: z.ZodType<T>): T | undefined {
  const text = readText(tree, path);
  try {
    return text === undefined ? undefined : schema.parse(JSON.parse(text));
  } catch {
    throw new UserError(`${path} is not valid.`);
  }
}

export function readManifest(tree: FileTree, folder: string): z.infer<typeof manifestSchema> | undefined {
  return readJson(tree, joinPaths(folder, "package.json"), manifestSchema);
}
