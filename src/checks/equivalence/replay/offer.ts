import { basename } from "node:path";
import type { Built } from "../build/compile.js";
import { importLiteral } from "../build/harness.js";
import type { Witness } from "../job.js";
import type { Scenario } from "./scenario.js";
import { address, hex, uint } from "./solidity.js";
import { testSource } from "./test-source.js";

/** The old side's expectation, with the slot that the new side keeps the same variable in. */
function oldBehaviour({ before, after }: Witness["scenarios"]): Scenario {
  const moved = "part" in after.expected ? { part: after.expected.part } : {};
  return {
    ...after,
    // A constructor may leave other values than zero.
    slots: after.slots.filter(({ value, isDeployed }) => (after.deployment ? !isDeployed : value !== 0n)),
    answers: before.answers,
    succeeds: before.succeeds,
    expected: { ...before.expected, ...moved },
  };
}

function deployment(
  { immutables, constructorArguments, deployment: deployed }: Scenario,
  { contract, file, harness }: Built["origin"],
  testName: string,
): string[] {
  const construct = (encoded: string): string =>
    `vm.etch(TARGET, abi.encodePacked(type(${contract}).creationCode, ${hex(encoded)}));`;
  if (constructorArguments !== undefined) return [construct(constructorArguments)];
  if (deployed) {
    return [
      construct(deployed.arguments),
      `vm.prank(${address(deployed.sender)}, ${address(deployed.sender)});`,
      '(, bytes memory code) = TARGET.call("");',
      "vm.etch(TARGET, code);",
    ];
  }
  if (immutables.length === 0) return [`vm.etch(TARGET, type(${contract}).runtimeCode);`];
  const artifact = `${harness === undefined ? basename(file) : `${testName}.t.sol`}:${contract}`;
  const set = immutables.filter(({ value }) => value !== 0n);
  return [
    `bytes memory code = vm.getDeployedCode(${importLiteral(artifact)});`,
    ...(set.length > 0 ? ["// These offsets are those of the build that was reviewed."] : []),
    ...set.flatMap(({ name, value, starts }) =>
      starts.map((start) => `setWord(code, ${start}, ${uint(value)}); // ${name}`),
    ),
    "vm.etch(TARGET, code);",
  ];
}

/** A test of the project's own sources that fails as long as they differ from the old code in this way. */
export function offeredTest({ scenarios, summary }: Witness, { origin, version }: Built): string {
  const name = `${version.name.replace(/^(?:new |_*)(.)/, (_, first: string) => first.toUpperCase())}Behaviour`;
  const imported = origin.harness ?? `import {${origin.contract}} from ${importLiteral(origin.file)};`;
  return testSource(oldBehaviour(scenarios), {
    name: `${name}Test`,
    preamble: [`// Save as ${name}.t.sol among the tests.\n${imported}`],
    comment: summary.replaceAll("`", ""),
    deployment: deployment(scenarios.after, origin, name),
  });
}
