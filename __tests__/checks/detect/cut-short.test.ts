import { reportOf } from "../../support/bundle.js";
import { createRepository } from "../../support/repository.js";

const doubling = Array.from(
  { length: 13 },
  (_, level) => `function f${level}() private { f${level + 1}(); f${level + 1}(); }`,
);
const HUGE = `contract Huge {
  uint256 public total;
  function run(address to) external { f0(); (bool ok,) = to.call(""); require(ok); }
  ${doubling.join("\n")}
  function f13() private { total++; }
}`;

test.each(["review", "scan"])("%s says when a function is too large to follow", async (command) => {
  const repository = createRepository({ "README.md": "" });
  repository.write({ "src/Huge.sol": HUGE });
  const { report } = await reportOf(repository.root, [command]);
  expect(report.notes).toContainEqual(
    expect.objectContaining({ detail: expect.stringContaining("src/Huge.sol: run") }),
  );
});
