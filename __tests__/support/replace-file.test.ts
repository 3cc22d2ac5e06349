import { readFileSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { replaceFile } from "../../src/support/replace-file.js";
import { temporaryFolder } from "./repository.js";

test("a link in the copy is replaced or refused, and what it points to stays", () => {
  const [copy, original] = [temporaryFolder(), temporaryFolder({ "a.sol": "mine" })];
  symlinkSync(join(original, "a.sol"), join(copy, "a.sol"));
  symlinkSync(original, join(copy, "test"));

  replaceFile(copy, join(copy, "a.sol"), "edited");
  expect(() => replaceFile(copy, join(copy, "test/new/b.sol"), "edited")).toThrow(
    "leads outside the project",
  );

  expect(readFileSync(join(copy, "a.sol"), "utf8")).toBe("edited");
  expect(readdirSync(original)).toEqual(["a.sol"]);
  expect(readFileSync(join(original, "a.sol"), "utf8")).toBe("mine");
});
