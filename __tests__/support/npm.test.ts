import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unpackPackage } from "../../src/support/npm.js";
import { packedPackage, temporaryFolder } from "./repository.js";

test("a package is unpacked only when its hash is the expected one", async () => {
  const tarball = packedPackage("tool", "1.0.0", { "bin/tool": "content" });
  const folder = temporaryFolder({ "tool.tgz": tarball });
  const spec = join(folder, "tool.tgz");
  const hash = (bytes: Buffer) => `sha512-${createHash("sha512").update(bytes).digest("base64")}`;

  await expect(
    unpackPackage({ spec, integrity: hash(Buffer.from("other")) }, join(folder, "bad")),
  ).rejects.toThrow("failed its integrity check");
  expect(existsSync(join(folder, "bad"))).toBe(false);

  await unpackPackage({ spec, integrity: hash(tarball) }, join(folder, "good"));
  expect(readFileSync(join(folder, "good/bin/tool"), "utf8")).toBe("content");
});
