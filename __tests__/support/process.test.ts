import { tmpdir } from "node:os";
import { untrustedEnvironment } from "../../src/support/environment.js";
import { run } from "../../src/support/process.js";
import { isRunning, until } from "./waiting.js";

const cwd = tmpdir();

test("arguments reach the program as they are, with no shell between", async () => {
  const argument = "$(echo a); `b` * 'c'";
  const { stdout } = await run(process.execPath, ["-p", "process.argv[1]", argument], { cwd });
  expect(stdout.toString().trim()).toBe(argument);
});

test("a program that is stopped takes its children with it", async () => {
  const parent = `const { pid } = require("child_process").spawn(process.execPath, ["-e", "setInterval(() => {}, 1000)"]);
    console.log(String(pid));`;
  const stop = new AbortController();
  let child = 0;
  const onOutput = (chunk: Buffer) => {
    child = Number(chunk);
    stop.abort(new Error("Enough."));
  };
  await expect(run(process.execPath, ["-e", parent], { cwd, onOutput, signal: stop.signal })).rejects.toThrow(
    "Enough.",
  );
  expect(child).toBeGreaterThan(0);
  await until(() => !isRunning(child));
});

test("a program that does not exist is named", async () => {
  await expect(run("no-such-program", [], { cwd })).rejects.toThrow(
    "Could not start no-such-program: it was not found.",
  );
});

test("code under review gets the user's settings and no token, under any name", () => {
  const token = `ghs_${"a".repeat(36)}`;
  const kept = { PATH: "/bin", FOUNDRY_PROFILE: "ci", USDC_TOKEN: `0x${"1".repeat(40)}` };
  const dropped = {
    GITHUB_TOKEN: "an-opaque-secret",
    "INPUT_GITHUB-TOKEN": token,
    ACTIONS_RUNTIME_TOKEN: "runtime-secret",
    GITHUB_OUTPUT: "/runner/output",
    REMOTE: "https://x:an-opaque-secret@example.invalid",
    INNOCENT: token,
  };
  expect(untrustedEnvironment({ ...kept, ...dropped })).toEqual(kept);
});
