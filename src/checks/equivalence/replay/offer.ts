import { basename } from "node:path";
import { Interface } from "ethers/abi";
import satisfies from "semver/functions/satisfies.js";
import { actorLiteral, uintLiteral, type Literals } from "../../../forge/solidity/literals.js";
import { stringLiteral } from "../../../forge/solidity/source.js";
import { withState } from "../../../report/counterexample.js";
import type { Built } from "../build/compile.js";
import type { Sides, Witness } from "../job.js";
import type { Scenario } from "./scenario.js";
import { testSource } from "./test-source.js";

/** A library starts by comparing its address with the one that it was deployed at. */
const LIBRARY_CODE = /^(73.{40}3014|.{0,12}7f0{64}3014)/;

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
  { origin: { contract, file, harness }, version }: Built,
  testName: string,
  literals: Literals,
): string[] {
  const construct = (encoded: string): string[] => {
    const args = literals.encoded(new Interface(version.abi).deploy.inputs, encoded);
    const code = `type(${contract}).creationCode`;
    const initCode = encoded === "" ? code : `abi.encodePacked(${code}, ${args})`;
    return [...literals.takeStatements(), `vm.etch(TARGET, ${initCode});`];
  };
  if (constructorArguments !== undefined) return construct(constructorArguments);
  if (deployed) {
    return [
      ...construct(deployed.arguments),
      `vm.prank(${actorLiteral(deployed.sender)}, ${actorLiteral(deployed.sender)});`,
      '(, bytes memory code) = TARGET.call("");',
      "vm.etch(TARGET, code);",
    ];
  }
  if (immutables.length === 0) return [`vm.etch(TARGET, type(${contract}).runtimeCode);`];
  const artifact = `${harness === undefined ? basename(file) : `${testName}.t.sol`}:${contract}`;
  const set = immutables.filter(({ value }) => value !== 0n);
  return [
    `bytes memory code = vm.getDeployedCode(${stringLiteral(artifact)});`,
    ...(set.length > 0 ? ["// These offsets are those of the build that was reviewed."] : []),
    ...set.flatMap(({ name, value, starts }) =>
      starts.map((start) => `setWord(code, ${start}, ${uintLiteral(value)}); // ${name}`),
    ),
    "vm.etch(TARGET, code);",
  ];
}

/** The function as `abi.encodeCall` takes it, where that can be used. */
function pointerTo({ origin, version, referee }: Built): string | undefined {
  const called =
    version.selector === "" ? null : new Interface(version.abi).getFunction(`0x${version.selector}`);
  const namesakes = version.abi.filter(({ type, name }) => type === "function" && name === called?.name);
  const isUsable =
    namesakes.length === 1 && !LIBRARY_CODE.test(version.code) && satisfies(referee.solc, ">=0.8.13");
  return called && isUsable ? `${origin.contract}(payable(TARGET)).${called.name}` : undefined;
}

/** A test of the project's own sources that fails as long as they differ from the old code in this way. */
export function offeredTest(witness: Witness, { before, after: built }: Sides<Built>): string {
  const { scenarios } = witness;
  const { origin, version } = built;
  const name = `${version.name.replace(/^(?:new |_*)(.)/, (_, first: string) => first.toUpperCase())}Behaviour`;
  const imported = origin.harness ?? `import {${origin.contract}} from ${stringLiteral(origin.file)};`;
  // The test must still compile once a new function is taken out again.
  const pointer = before.version.isAbsent ? undefined : pointerTo(built);
  return testSource(oldBehaviour(scenarios), {
    name: `${name}Test`,
    preamble: [`// Save as ${name}.t.sol among the tests.\n${imported}`],
    comment: withState(witness).replaceAll("`", ""),
    deployment: (literals) => deployment(scenarios.after, built, name, literals),
    types: { abi: version.abi, called: version.facts.calledSignatures, pointer },
  });
}
