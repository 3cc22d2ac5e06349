import { startNode } from "../support/bundle.js";

test("`npm start` shows a named function, a measured fix and a reproduced attack, and exits 0", async () => {
  const { code, stdout } = await startNode(["examples/start.js"], ".").done;
  expect(stdout).toMatch(/`transfer`: [\d,]+ → [\d,]+ \(\+[\d.]+%\), seen in 3 tests/);
  expect(stdout).toMatch(/saves 2,\d{3} gas in `test\w+` \(measured; it breaks no test\)/);
  expect(stdout).toMatch(/gas-griefing[^]*Reproduced on Forge\. Given [\d,]+ to [\d,]+ gas/);
  expect(stdout).toContain("Solassay: this change is blocked");
  expect(stdout).not.toContain("Not checked");
  expect(code).toBe(0);
});
