import { basename } from "node:path";
import type { Built } from "../build/compile.js";
import type { Witness } from "../job.js";
import type { Scenario } from "./scenario.js";
import { uint } from "./solidity.js";
import { testSource } from "./test-source.js";

/** The old side's expectation, with the slot that the new side keeps the same variable in. */
function oldBehaviour({ before, after }: Witness["scenarios"]): Scenario {
  const moved = "part" in after.expected ? { part: after.expected.part } : {};
  return {
    ...after,
    answers: before.answers,
    succeeds: before.succeeds,
    expected: { ...before.expected, ...moved },
  };
}

function deployment(
  { immutables }: Scenario,
  { contract, file, harness }: Built["origin"],
  testName: string,
): string[] {
  if (immutables.length === 0) return [`vm.etch(TARGET, type(${contract}).runtimeCode);`];
  const artifact = `${harness === undefined ? basename(file) : `${testName}.t.sol`}:${contract}`;
  const set = immutables.filter(({ value }) => value !== 0n);
  return [
    `bytes memory code = vm.getDeployedCode(${JSON.stringify(artifact)});`,
    ...(set.length > 0 ? ["// These offsets are those of the build that was reviewed."] : []),
    ...set.flatMap(({ name, value, starts }) =>
      starts.map((start) => `setImmutable(code, ${start}, ${uint(value)}); // ${name}`),
    ),
    "vm.etch(TARGET, code);",
  ];
}

/** A test of the project's own sources that fails as long as they differ from the old code in this way. */
export function offeredTest({ scenarios, summary }: Witness, { origin, version }: Built): string {
  const name = `${version.name.replace(/^_*(.)/, (_, first: string) => first.toUpperCase())}Behaviour`;
  const imported = origin.harness ?? `import {${origin.contract}} from ${JSON.stringify(origin.file)};`;
  return testSource(oldBehaviour(scenarios), {
    name: `${name}Test`,
    preamble: [`// Save as ${name}.t.sol among the tests.\n${imported}`],
    comment: summary.replaceAll("`", ""),
    deployment: deployment(scenarios.after, origin, name),
  });
}
