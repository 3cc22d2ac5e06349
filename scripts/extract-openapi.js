// Copies the operations that Solassay calls out of GitHub's OpenAPI description, for the tests' stand-in.
// The whole package unpacks to 400 MB, so it is not a dependency:
//   npm install --prefix /tmp/openapi @octokit/openapi
//   node scripts/extract-openapi.js /tmp/openapi/node_modules/@octokit/openapi
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const OPERATIONS = [
  "actions/download-artifact",
  "actions/get-actions-cache-list",
  "actions/list-workflow-run-artifacts",
  "checks/create",
  "checks/list-for-ref",
  "checks/update",
  "issues/create-comment",
  "issues/delete-comment",
  "issues/list-comments",
  "issues/list-events",
  "issues/update-comment",
  "pulls/create-review",
  "pulls/delete-review-comment",
  "pulls/get",
  "pulls/list-review-comments",
  "pulls/update-review-comment",
  "repos/list-pull-requests-associated-with-commit",
  "users/get-authenticated",
];
const PROSE = ["description", "title", "example", "examples", "deprecated", "discriminator"];

const folder = process.argv[2];
if (!folder) throw new Error("Give the folder of the package @octokit/openapi.");
const read = (file) => JSON.parse(readFileSync(join(folder, file), "utf8"));
const description = read("generated/api.github.com.json");
const follow = (node) =>
  node.$ref
    ? node.$ref
        .split("/")
        .slice(1)
        .reduce((parent, key) => parent[key], description)
    : node;

const schemas = {};
function withoutProse(node, keysAreNames = false) {
  if (Array.isArray(node)) return node.map((item) => withoutProse(item));
  if (typeof node !== "object" || node === null) return node;
  if (node.$ref) {
    const name = node.$ref.split("/").at(-1);
    if (!(name in schemas)) {
      schemas[name] = {};
      schemas[name] = withoutProse(follow(node));
    }
    return { $ref: `github#/$defs/${name}` };
  }
  const kept = Object.entries(node).filter(
    ([key]) =>
      keysAreNames || !(PROSE.includes(key) || key.startsWith("x-") || (key === "nullable" && !node.type)),
  );
  return Object.fromEntries(
    kept.map(([key, value]) => [key, withoutProse(value, !keysAreNames && key === "properties")]),
  );
}

const operations = {};
for (const [path, methods] of Object.entries(description.paths)) {
  for (const [method, operation] of Object.entries(methods)) {
    if (!OPERATIONS.includes(operation.operationId)) continue;
    const [status, reply] = Object.entries(operation.responses)[0];
    const parameters = (operation.parameters ?? []).map(follow);
    operations[operation.operationId] = {
      method: method.toUpperCase(),
      path,
      query: parameters.filter((parameter) => parameter.in === "query").map(({ name }) => name),
      request: withoutProse(operation.requestBody?.content["application/json"].schema),
      status: Number(status),
      reply: withoutProse(follow(reply).content?.["application/json"].schema),
    };
  }
}

const { name, version, license } = read("package.json");
const source = `GitHub's REST API description, from ${name} ${version} (${license}, copyright GitHub)`;
const target = join(import.meta.dirname, "../__tests__/support/github/openapi.json");
writeFileSync(target, `${JSON.stringify({ source, operations, schemas })}\n`);
