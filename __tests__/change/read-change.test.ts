import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readChange } from "../../src/change/read-change.js";
import { createRepository, openRepository, temporaryFolder } from "../support/repository.js";

const contract = (name: string) => `contract ${name} {\n${`    uint256 ${name};\n`.repeat(8)}}\n`;

test("committed, staged, unstaged and untracked edits all count, and the index is left alone", async () => {
  const repository = createRepository({
    "Kept.sol": contract("Kept"),
    "Edited.sol": contract("Edited"),
    "Gone.sol": contract("Gone"),
    "Old name.sol": contract("Moved"),
  });
  repository.commit({ "Gone.sol": null });
  repository.write({ "Staged.sol": contract("Staged") });
  repository.git("add", "Staged.sol");
  repository.write({
    "Edited.sol": "// new",
    "Old name.sol": null,
    "é/New name.sol": contract("Moved"),
    "notes.txt": "",
  });
  const index = readFileSync(join(repository.root, ".git/index"));

  const change = await readChange(repository.root, {});

  expect(change.files.map(({ status, path, basePath }) => [status, path, basePath]).sort()).toEqual([
    ["added", "Staged.sol", undefined],
    ["added", "notes.txt", undefined],
    ["deleted", "Gone.sol", "Gone.sol"],
    ["modified", "Edited.sol", "Edited.sol"],
    ["renamed", "é/New name.sol", "Old name.sol"],
  ]);
  expect(String(change.base.read("Edited.sol"))).toBe(contract("Edited"));
  expect(String(change.base.read("Old name.sol"))).toBe(contract("Moved"));
  expect(change.base.read("Staged.sol")).toBeUndefined();
  expect(readFileSync(join(repository.root, ".git/index"))).toEqual(index);
});

test("what landed on the default branch after the fork is no part of the change", async () => {
  const repository = createRepository({ "A.sol": contract("A") });
  repository.commit({ "B.sol": contract("B") });
  repository.git("switch", "--quiet", "main");
  repository.commit({ "C.sol": contract("C") });
  repository.git("switch", "--quiet", "feature");

  const change = await readChange(repository.root, {});

  expect(change.baseCommit).toBe(repository.base);
  expect(change.files.map(({ path }) => path)).toEqual(["B.sol"]);
});

test("a clone's default branch is the one that its remote names", async () => {
  const origin = createRepository({ "A.sol": contract("A") });
  origin.git("branch", "--move", "release");
  const release = origin.commit({ "B.sol": contract("B") });
  const clone = openRepository(temporaryFolder());
  clone.git("clone", "--quiet", origin.root, ".");
  clone.git("switch", "--quiet", "--create", "topic");
  clone.commit({ "C.sol": contract("C") });

  expect((await readChange(clone.root, {})).baseCommit).toBe(release);
});

test("a base that does not exist is named, with the nearest branch", async () => {
  const { root } = createRepository({ "A.sol": contract("A") });
  await expect(readChange(root, { base: "mian" })).rejects.toThrow(/"mian" is not a commit.*main/);
});
