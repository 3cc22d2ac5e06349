import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readChange } from "../../src/change/read-change.js";
import { copySide } from "../../src/change/scratch/working-copy.js";
import { createRepository, openRepository, packedPackage, temporaryFolder } from "../support/repository.js";

async function copy(root: string, side: "base" | "head") {
  const folder = temporaryFolder();
  const plan = { side, project: "", outputFolders: ["out"], dependencyFolders: ["lib"] };
  const problems = await copySide(await readChange(root, {}), plan, folder);
  const read = (path: string) =>
    existsSync(join(folder, path)) ? readFileSync(join(folder, path), "utf8") : undefined;
  return { folder, problems, read };
}

test("each side has its own files, with what git ignores but without build output", async () => {
  const repository = createRepository({ ".gitignore": "out\n.env\n", "A.sol": "old", "Gone.sol": "gone" });
  repository.write({ "A.sol": "new", "Gone.sol": null, "B.sol": "added", ".env": "X=1", "out/A.json": "{}" });
  const [base, head] = [await copy(repository.root, "base"), await copy(repository.root, "head")];
  const paths = ["A.sol", "Gone.sol", "B.sol", ".env", "out/A.json"];

  expect(paths.map(base.read)).toEqual(["old", "gone", undefined, "X=1", undefined]);
  expect(paths.map(head.read)).toEqual(["new", undefined, "added", "X=1", undefined]);
  writeFileSync(join(head.folder, "A.sol"), "scribbled");
  expect(readFileSync(join(repository.root, "A.sol"), "utf8")).toBe("new");
});

test("git works in each copy, at that side's commit, and nothing done there reaches the repository", async () => {
  const repository = createRepository({ "A.sol": "old" });
  repository.git("tag", "v1");
  repository.git("remote", "add", "origin", repository.root);
  const tip = repository.commit({ "A.sol": "new" });
  const state = () => ["for-each-ref", "count-objects", "status"].map((command) => repository.git(command));
  const before = state();
  const [base, head] = [await copy(repository.root, "base"), await copy(repository.root, "head")].map(
    ({ folder }) => openRepository(folder),
  );

  expect([base.git("rev-parse", "HEAD"), head.git("rev-parse", "HEAD")]).toEqual([repository.base, tip]);
  expect([base.git("describe", "--tags", "--dirty"), base.git("status", "--short")]).toEqual(["v1", ""]);
  expect([head.git("branch", "--show-current"), head.git("remote")]).toEqual(["feature", ""]);
  head.commit({ "B.sol": "" });
  head.git("tag", "--delete", "v1");
  head.git("branch", "--delete", "main");
  head.git("gc", "--quiet", "--prune=now");
  expect(state()).toEqual(before);
});

test("a bumped or removed submodule is at the base's own commit on the base", async () => {
  const library = createRepository({ "Lib.sol": "v1" });
  const repository = createRepository({ "A.sol": "" });
  repository.git("switch", "--quiet", "main");
  for (const path of ["lib/bumped", "lib/removed"])
    repository.git("submodule", "--quiet", "add", library.root, path);
  repository.commit();
  repository.git("switch", "--quiet", "--force-create", "feature");
  library.commit({ "Lib.sol": "v2" });
  repository.git("-C", "lib/bumped", "pull", "--quiet");
  repository.git("rm", "--quiet", "lib/removed");
  repository.commit();

  const [base, head] = [await copy(repository.root, "base"), await copy(repository.root, "head")];

  expect([base.read("lib/bumped/Lib.sol"), base.read("lib/removed/Lib.sol")]).toEqual(["v1", "v1"]);
  expect([head.read("lib/bumped/Lib.sol"), head.read("lib/removed/Lib.sol")]).toEqual(["v2", undefined]);
  expect(repository.git("status", "--porcelain")).toBe("");
});

test("a bumped npm package is at the base's own version on the base", async () => {
  const manifest = (version: string) =>
    JSON.stringify({ dependencies: { maths: `file:maths-${version}.tgz` } });
  const repository = createRepository({
    ".gitignore": "node_modules\n",
    "package.json": manifest("1.0.0"),
    "maths-1.0.0.tgz": packedPackage("maths", "1.0.0", { "Lib.sol": "v1" }),
  });
  repository.commit({
    "package.json": manifest("2.0.0"),
    "node_modules/maths/package.json": '{ "version": "2.0.0" }',
    "node_modules/maths/Lib.sol": "v2",
  });

  expect((await copy(repository.root, "base")).read("node_modules/maths/Lib.sol")).toBe("v1");
  expect((await copy(repository.root, "head")).read("node_modules/maths/Lib.sol")).toBe("v2");
  expect(readFileSync(join(repository.root, "node_modules/maths/Lib.sol"), "utf8")).toBe("v2");
});
