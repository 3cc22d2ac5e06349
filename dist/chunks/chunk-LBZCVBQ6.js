import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  ALLOW_WARNINGS
} from "./chunk-Z22MP7BW.js";
import {
  installZ3
} from "./chunk-TLRELXAP.js";
import {
  footprintOf,
  homeOf,
  needsWrapper,
  projectPath,
  usesAssembly
} from "./chunk-2OAIUCQ4.js";
import {
  readStorageLayout
} from "./chunk-WWVJSUSR.js";
import {
  editableCopy
} from "./chunk-EL472VP3.js";
import {
  erc7201
} from "./chunk-QOKXM6Z7.js";
import {
  HEIR,
  UNIMPLEMENTED
} from "./chunk-JRRJV3RW.js";
import {
  Catalogue
} from "./chunk-BMFZDE3B.js";
import {
  TARGET,
  hexOf,
  lowBits
} from "./chunk-WFWWGWDQ.js";
import {
  AbiCoder,
  Interface,
  getAddress,
  id,
  keccak256,
  runJobs
} from "./chunk-VPWGRXLV.js";
import {
  startBudget
} from "./chunk-4PRHNRLW.js";
import {
  array,
  number,
  object,
  record,
  string
} from "./chunk-35PUR3DK.js";
import {
  writesOf
} from "./chunk-OMCJS3U5.js";
import {
  reachedFrom
} from "./chunk-IS5T7ZAI.js";
import {
  abiSignature,
  constantValue,
  declaredType,
  functionsOf,
  heirsOf,
  isReferenceType,
  linearize,
  sameSignature,
  stateVariablesOf
} from "./chunk-VO3RDUUE.js";
import {
  canonicalText,
  contractAround,
  fileOf,
  memoize
} from "./chunk-R644BEK4.js";
import {
  messageOf
} from "./chunk-T33RERRH.js";
import {
  findAll,
  parentOf
} from "./chunk-5KWNWU3C.js";

// src/checks/equivalence/build/compile.ts
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

// src/checks/equivalence/build/heir.ts
function construction(contract, namer) {
  const bases = linearize(contract);
  const lastName = (path) => path.split(".").at(-1);
  const given = bases.flatMap(({ node, callables }) => [
    ...node.baseContracts.filter((base) => base.arguments.length > 0).map(({ baseName }) => lastName(baseName.namePath)),
    ...callables.filter(({ form }) => form === "constructor").flatMap(({ modifiers }) => modifiers.map(({ name }) => lastName(name)))
  ]);
  const helpers = [];
  const invocations = bases.flatMap((base) => {
    const parameters = base.callables.find(({ form }) => form === "constructor")?.parameters ?? [];
    if (parameters.length === 0 || given.includes(base.name)) return [];
    const values = parameters.map((parameter) => {
      const name = `solassayDefault${helpers.length}`;
      helpers.push(`function ${name}() private pure returns (${namer.typed(parameter, "memory")} value) {}`);
      return `${name}()`;
    });
    return [`${namer.name(base)}(${values.join(", ")})`];
  });
  return invocations.length === 0 ? [] : [`constructor() ${invocations.join(" ")} {}`, ...helpers];
}
var GIVE_UP = `assembly { mstore(0, ${UNIMPLEMENTED}) revert(0, 32) }`;
function stubBody(missing, namer) {
  const { parameters, returns, mutability } = missing;
  const isPointer = ({ location }) => location !== void 0;
  if (mutability === "pure" || [...parameters, ...returns].some(isPointer)) return GIVE_UP;
  const data = [
    JSON.stringify(abiSignature(missing)),
    ...parameters.map((_, index) => `solassay${index}`)
  ].join(", ");
  const call = `address(${HEIR}).${mutability === "view" ? "staticcall" : "call"}(abi.encodeWithSignature(${data}))`;
  if (returns.length === 0) return `(bool solassayOk,) = ${call}; require(solassayOk);`;
  const types = returns.map((variable) => namer.typed(variable)).join(", ");
  return `(bool solassayOk, bytes memory solassayData) = ${call}; require(solassayOk); return abi.decode(solassayData, (${types}));`;
}
function stub(missing, contract, namer) {
  const declarers = linearize(contract).filter(
    ({ callables }) => callables.some((each) => sameSignature(each, missing))
  );
  const nearest = declarers.filter(
    (base) => !declarers.some((other) => other !== base && linearize(other).includes(base))
  );
  const overrides = `override(${nearest.map((base) => namer.name(base)).join(", ")})`;
  const parameters = missing.parameters.map((variable, index) => `${namer.typed(variable)} solassay${index}`).join(", ");
  if (missing.form === "modifier")
    return `modifier ${missing.name}(${parameters}) ${overrides} { ${GIVE_UP} _; }`;
  const mutability = missing.mutability === "nonpayable" ? "" : ` ${missing.mutability}`;
  const results = missing.returns.map((variable) => namer.typed(variable)).join(", ");
  const heading = `function ${missing.name}(${parameters}) ${missing.visibility}${mutability} ${overrides}`;
  return `${heading}${results && ` returns (${results})`} { ${stubBody(missing, namer)} }`;
}
function stubs(contract, namer) {
  const getters = stateVariablesOf(contract).map(({ name }) => name);
  return functionsOf(contract).filter(({ body, name }) => !body && !getters.includes(name)).map((missing) => stub(missing, contract, namer));
}

// src/checks/equivalence/build/namer.ts
var Unwrappable = class extends Error {
};
var Namer = class {
  files = [];
  name(declaration2) {
    const file = fileOf(declaration2.node);
    if (!this.files.includes(file)) this.files.push(file);
    const owner = declaration2.kind === "contract" ? void 0 : contractAround(declaration2.node);
    return [`File${this.files.indexOf(file)}`, owner?.name, declaration2.name].filter(Boolean).join(".");
  }
  type(type) {
    switch (type.kind) {
      case "elementary":
        return type.name;
      case "declared":
        return this.name(type.declaration);
      case "mapping":
        return `mapping(${this.type(type.key)} => ${this.type(type.value)})`;
      case "array":
        return `${this.type(type.element)}[${type.length ? String(constantValue(type.length)) : ""}]`;
      default:
        throw new Unwrappable(
          `it takes or returns a ${type.kind === "function" ? "function" : "type that could not be found"}`
        );
    }
  }
  /** A variable's type, with a location if it needs one. */
  typed(variable, location = variable.location) {
    const { typeName } = variable.node;
    const isPayable = typeName?.type === "ElementaryTypeName" && typeName.stateMutability === "payable";
    const type = declaredType(variable);
    return isPayable ? "address payable" : this.type(type) + (location && isReferenceType(type) ? ` ${location}` : "");
  }
};

// src/checks/equivalence/build/harness.ts
var HARNESS = "SolassayHarness";
var WRAPPER = "solassayCall";
var MEMORY_CHECK = [
  "event LeavesMemoryUnsafe();",
  "function solassayCheckMemory() private {",
  "    bool isUnsafe;",
  "    /// @solidity memory-safe-assembly",
  "    assembly { isUnsafe := or(gt(mload(0x60), 0), gt(sub(mload(0x40), 0x80), 0xffffffff)) }",
  "    if (isUnsafe) emit LeavesMemoryUnsafe();",
  "}"
];
function wrapper(entry, subject, namer) {
  const { contract, isPlain } = subject;
  const checksMemory = !isPlain && usesAssembly(subject);
  if (entry.returns.some(({ location }) => location === "storage"))
    throw new Unwrappable("it returns a storage pointer");
  const parameters = entry.parameters.map((variable, index) => {
    const isStored = variable.location === "storage";
    const ownsNoState = !contract || contract.form === "library";
    if (isStored && !ownsNoState) throw new Unwrappable("it takes a pointer into the contract's own storage");
    return {
      variable,
      isStored,
      name: isStored && variable.name !== "" ? variable.name : `solassay${index}`
    };
  });
  const passed = parameters.filter(({ isStored }) => !isStored);
  const echoed = isPlain ? [] : passed.filter(({ variable }) => variable.location !== void 0);
  const results = [...entry.returns, ...echoed.map(({ variable }) => variable)].map(
    (variable, index) => `${namer.typed(variable, "memory")} result${index}`
  );
  const callee = contract && contract.form !== "library" ? entry.name : namer.name(entry);
  const assigned = entry.returns.length === 0 ? "" : `(${entry.returns.map((_, index) => `result${index}`).join(", ")}) = `;
  const signature = `function ${WRAPPER}(${passed.map(({ variable, name }) => `${namer.typed(variable)} ${name}`).join(", ")})`;
  return [
    ...parameters.filter(({ isStored }) => isStored).map(({ variable, name }) => `${namer.type(declaredType(variable))} ${name};`),
    `${signature} external${isPlain ? "" : " payable"}${results.length === 0 ? "" : ` returns (${results.join(", ")})`} {`,
    `    ${assigned}${callee}(${parameters.map(({ name }) => name).join(", ")});`,
    ...echoed.map(({ name }, index) => `    result${entry.returns.length + index} = ${name};`),
    ...checksMemory ? ["    solassayCheckMemory();", "}", ...MEMORY_CHECK] : ["}"]
  ];
}
function harnessFor(subject, importPath) {
  const { contract, entry } = subject;
  const wraps = entry.kind === "callable" && needsWrapper(subject);
  if (!wraps && contract?.form !== "abstract") return void 0;
  const namer = new Namer();
  const parent = contract?.form === "library" ? void 0 : contract;
  const heading = parent ? ` is ${namer.name(parent)}` : "";
  const members = [
    ...parent ? [...construction(parent, namer), ...stubs(parent, namer)] : [],
    ...wraps ? wrapper(entry, subject, namer) : []
  ];
  const imports = namer.files.map(
    (file, index) => `import * as File${index} from ${JSON.stringify(importPath(file))};`
  );
  return `${imports.join("\n")}

contract ${HARNESS}${heading} {
${members.map((line) => `    ${line}
`).join("")}}`;
}

// src/forge/immutables.ts
import { readFileSync } from "node:fs";
var declaration = object({
  id: number(),
  name: string().optional(),
  typeDescriptions: object({ typeString: string().nullish() }).optional()
});
var withAst = object({
  ast: object({ nodes: array(object({ nodes: array(declaration).default([]) })) }).optional()
});
var withReferences = object({
  deployedBytecode: object({
    immutableReferences: record(string(), array(object({ start: number() }))).default({})
  })
});
var readJson = ({ artifactPath }) => JSON.parse(readFileSync(artifactPath, "utf8"));
function readImmutables(contract, bases) {
  const references = Object.entries(
    withReferences.parse(readJson(contract)).deployedBytecode.immutableReferences
  );
  const members = references.length === 0 ? [] : bases.flatMap((base) => withAst.parse(readJson(base)).ast?.nodes ?? []).flatMap(({ nodes }) => nodes);
  return references.map(([id2, places]) => {
    const { name, typeDescriptions } = members.find((member) => String(member.id) === id2) ?? {};
    const declared = name === void 0 ? void 0 : { name, type: typeDescriptions?.typeString ?? "" };
    return { declared, starts: places.map(({ start }) => start) };
  });
}

// src/checks/equivalence/build/facts.ts
var HASH_LITERAL = /\b0x[0-9a-f]{56,64}\b/gi;
var LONGEST_SLOT_NAME = 200;
var TOKEN_SIGNATURES = [
  "transfer(address,uint256)",
  "transferFrom(address,address,uint256)",
  "approve(address,uint256)",
  "balanceOf(address)"
];
var runnableText = memoize((contract) => {
  const deployed = contract.form === "abstract" ? heirsOf(contract) : [contract];
  const callables = deployed.flatMap(
    (each) => functionsOf(each).flatMap((callable) => [...reachedFrom(callable, each)])
  );
  return [...new Set(callables)].map(({ node }) => canonicalText(node)).join("\n");
});
function neverWritten(contract) {
  const isOpenToHeirs = (visibility) => contract.form === "abstract" && visibility !== "private";
  const writesAnywhere = /\b(sstore|delegatecall|callcode)\b|\. slot : =/.test(runnableText(contract));
  return stateVariablesOf(contract).filter((variable) => {
    if (variable.mutability !== "mutable") return true;
    if (writesAnywhere || isOpenToHeirs(variable.visibility)) return false;
    return writesOf(variable).every(
      ({ callable, kind }) => kind === "write" && (callable?.form ?? "constructor") === "constructor"
    );
  }).map(({ name }) => name);
}
function sourcesOf(immutable) {
  const assignments = writesOf(immutable).map(({ access }) => parentOf(access));
  const values = assignments.map((each) => each?.type === "BinaryOperation" ? each.right : each);
  return [immutable.initialValue, ...values].flatMap((value) => value ? [canonicalText(value).replaceAll("_", "")] : []).join();
}
function unlistedLayout(contract, footprint) {
  const transients = (contract ? stateVariablesOf(contract) : []).filter(
    ({ mutability }) => mutability === "transient"
  );
  const structs = footprint.filter(({ kind }) => kind === "struct");
  return new Map([
    ["the transient variables", transients.map(({ node }) => canonicalText(node)).join()],
    ...structs.map(({ name, node }) => [`\`${name}\``, canonicalText(node)])
  ]);
}
function factsOf(subject) {
  const { contract } = subject;
  const variables = contract ? stateVariablesOf(contract) : [];
  const missing = contract?.form === "abstract" ? functionsOf(contract).filter(({ body }) => !body) : [];
  const footprint = [...footprintOf(subject)];
  const strings = footprint.flatMap(({ node }) => findAll(node, "StringLiteral")).flatMap(({ value }) => value.length <= LONGEST_SLOT_NAME ? [value] : []);
  const literals = footprint.flatMap(({ node }) => canonicalText(node).match(HASH_LITERAL) ?? []);
  const text = contract ? runnableText(contract) : "";
  const members = footprint.flatMap(
    ({ node }) => findAll(node, "MemberAccess").map(({ memberName }) => memberName)
  );
  const known = homeOf(subject).program.contracts.flatMap(({ callables }) => callables);
  const callable = known.filter(
    ({ name, visibility }) => members.includes(name) && visibility !== "internal" && visibility !== "private"
  );
  return {
    constants: variables.filter(({ mutability }) => mutability === "constant").map(({ name }) => name),
    initialValues: new Map(
      variables.flatMap(({ name, initialValue }) => {
        const value = initialValue && constantValue(initialValue);
        return value === void 0 ? [] : [[name, value]];
      })
    ),
    immutableSources: new Map(
      variables.filter(({ mutability }) => mutability === "immutable").map((each) => [each.name, sourcesOf(each)])
    ),
    hasStubs: missing.length > 0,
    neverWritten: contract ? neverWritten(contract) : [],
    enumSizes: new Map(
      footprint.flatMap((each) => each.kind === "enum" ? [[each.name, each.node.members.length]] : [])
    ),
    writesRawSlots: /\bsstore\b/.test(text) && /\. slot\b(?! : =)|\bsstore \( \d/.test(text),
    unlistedLayout: unlistedLayout(contract, footprint),
    strings,
    slotLiterals: [...literals.map(BigInt), ...strings.map(erc7201)],
    calledSignatures: [
      .../* @__PURE__ */ new Set([...[...callable, ...missing].map(abiSignature), ...TOKEN_SIGNATURES])
    ].filter((signature) => !signature.includes("?"))
  };
}

// src/checks/equivalence/build/version.ts
var SOURCE_HASH = /(?<=a264697066735822)[0-9a-f]{68}|(?<=a265627a7a72315820)[0-9a-f]{64}/g;
var OWN_ADDRESS = /^730{40}/;
var libraryAddress = (library) => BigInt(id(library.slice(library.lastIndexOf(":") + 1)).slice(0, 42));
function linked({ runtime }) {
  const code = Buffer.from(
    runtime.hex.replaceAll(SOURCE_HASH, (hash) => "0".repeat(hash.length)),
    "hex"
  );
  for (const [library, starts] of runtime.links)
    for (const start of starts) code.write(hexOf(libraryAddress(library), 20), start, "hex");
  return code.toString("hex");
}
function librariesOf(entry, catalogue) {
  const needed = new Set(entry.runtime.links.keys());
  const libraries = [];
  for (const name of needed) {
    const library = catalogue.get(name);
    if (!library) throw new Unwrappable(`the library \`${name}\` was not built`);
    for (const further of library.runtime.links.keys()) needed.add(further);
    const address2 = libraryAddress(name);
    libraries.push({ address: address2, code: linked(library).replace(OWN_ADDRESS, `73${hexOf(address2, 20)}`) });
  }
  return libraries;
}
function callOf(subject, abi) {
  const { entry } = subject;
  if (entry.form === "receive" || entry.form === "fallback")
    return { selector: "", inputs: entry.form === "receive" ? [] : "fallback" };
  const wanted = needsWrapper(subject) ? WRAPPER : abiSignature(entry);
  const fragment = wanted.includes("?") ? null : new Interface(abi).getFunction(wanted);
  if (!fragment) throw new Unwrappable(`the build has no function \`${wanted}\``);
  return {
    selector: fragment.selector.slice(2),
    inputs: JSON.parse(fragment.format("json")).inputs
  };
}
function versionOf(subject, built, bases, catalogue) {
  const entry = catalogue.get(built.id);
  if (!entry?.runtime.hex) throw new Unwrappable("the compiler gave no code for it");
  const { selector, inputs } = callOf(subject, entry.abi);
  const immutables = readImmutables(built, bases).map(({ declared, starts }) => {
    if (!declared) throw new Unwrappable("the compiler did not name its immutables");
    return { ...declared, starts };
  });
  const version = {
    name: subject.entry.name,
    selector,
    abi: entry.abi,
    code: linked(entry),
    libraries: librariesOf(entry, catalogue),
    immutables,
    layout: readStorageLayout(built),
    facts: factsOf(subject)
  };
  return { version, inputs };
}

// src/checks/equivalence/build/compile.ts
var MOST_ATTEMPTS = 4;
var PRAGMAS = "// SPDX-License-Identifier: UNLICENSED\npragma solidity >=0.6.2;\npragma experimental ABIEncoderV2;";
var Compiler = class {
  constructor(forge, project) {
    this.forge = forge;
    this.project = project;
  }
  forge;
  project;
  results = /* @__PURE__ */ new Map();
  written = /* @__PURE__ */ new Map();
  /** Writes a text once, however many subjects need it. */
  generate(text, name) {
    const key = `${name(0)}
${text}`;
    const path = this.written.get(key) ?? name(this.written.size);
    if (!this.written.has(key)) writeFileSync(join(this.forge.root, path), text);
    this.written.set(key, path);
    return path;
  }
  attempt(subject, work) {
    try {
      return [work()];
    } catch (error) {
      if (!(error instanceof Unwrappable)) throw error;
      this.results.set(subject, { problem: error.message });
      return [];
    }
  }
  plan(subject) {
    const { variant, contract } = subject;
    const own = projectPath(this.project, homeOf(subject));
    const home = variant === void 0 ? own : this.generate(variant, (number2) => own.replace(/\.sol$/, `.solassay${number2}.sol`));
    const pathOf = (file2) => file2 === homeOf(subject) ? home : projectPath(this.project, file2);
    const generated = home === own ? [] : [home];
    const harness = harnessFor(subject, (file2) => `./${pathOf(file2)}`);
    if (harness === void 0)
      return { subject, file: home, contract: contract?.name ?? "", generated, pathOf };
    const file = this.generate(`${PRAGMAS}
${harness}
`, (number2) => `${HARNESS}${number2}.sol`);
    return { subject, file, contract: HARNESS, generated: [file, ...generated], pathOf };
  }
  read(plan, { contracts }, catalogue) {
    const { subject, file, contract, pathOf } = plan;
    const built = contracts.findLast(({ id: id2 }) => id2 === `${file}:${contract}`);
    if (!built) throw new Unwrappable(`Forge did not build \`${file}\``);
    const ids = (subject.contract ? linearize(subject.contract) : []).map(
      (base) => `${pathOf(base.file)}:${base.name}`
    );
    const bases = contracts.filter(({ id: id2, solc }) => ids.includes(id2) && solc === built.solc);
    return {
      ...versionOf(subject, built, bases, catalogue),
      origin: { file, contract, harness: harnessFor(subject, pathOf) },
      referee: { forge: this.forge, solc: built.solc }
    };
  }
  /** Gives up on the generated files that the errors blame, or on all if they blame none, and returns the rest. */
  withoutBlamed(plans, errors, isLastChance) {
    const blame = (plan) => errors.find(({ detail }) => plan.generated.some((path) => detail.includes(path)));
    const generated = plans.filter((plan) => plan.generated.length > 0);
    const blamed = isLastChance ? [] : generated.filter(blame);
    const failed = blamed.length > 0 ? blamed : generated.length > 0 ? generated : plans;
    for (const plan of failed) {
      const what = blame(plan) ? "the code generated for it" : "the code";
      this.results.set(plan.subject, {
        problem: `${what} does not compile: ${(blame(plan) ?? errors[0])?.message ?? ""}`
      });
      for (const path of plan.generated.slice(0, 1)) rmSync(join(this.forge.root, path), { force: true });
    }
    return plans.filter((plan) => !failed.includes(plan));
  }
  async compile(subjects, signal) {
    let plans = subjects.flatMap((subject) => this.attempt(subject, () => this.plan(subject)));
    const hasImmutables = subjects.some(
      ({ contract }) => contract && stateVariablesOf(contract).some(({ mutability }) => mutability === "immutable")
    );
    for (let attempt = 1; plans.length > 0; attempt++) {
      const args = [
        ...hasImmutables ? ["--ast", "--force"] : [],
        ...new Set(plans.map(({ file }) => `./${file}`))
      ];
      const build = await this.forge.build({ signal, env: ALLOW_WARNINGS }, args);
      if (build.ok) {
        const catalogue = new Catalogue(build.contracts, this.forge.root, await this.forge.config());
        for (const plan of plans)
          this.attempt(plan.subject, () => this.results.set(plan.subject, this.read(plan, build, catalogue)));
        return;
      }
      plans = this.withoutBlamed(plans, build.errors, attempt >= MOST_ATTEMPTS);
    }
  }
};
async function compileSubjects(context, side, subjects, signal) {
  const compiler = new Compiler((await editableCopy(context, side)).forge, context.project);
  await compiler.compile(subjects, signal);
  return (subject) => compiler.results.get(subject) ?? { problem: "it was not compiled" };
}

// src/checks/equivalence/replay/offer.ts
import { basename } from "node:path";

// src/checks/equivalence/replay/solidity.ts
var address = (value) => value < 1n << 64n ? `address(0x${value.toString(16).toUpperCase()})` : getAddress(`0x${hexOf(value, 20)}`);
var uint = (value) => value < 1n << 64n ? String(value) : `0x${hexOf(value)}`;
var bytes32 = (value) => value < 1n << 64n ? `bytes32(uint256(${value}))` : `0x${hexOf(value)}`;
var hex = (digits) => `hex"${digits}"`;
var TSTORE_CODE = "6020356000355d";
var TLOAD_CODE = "6000355c60005260206000f3";
var CHEATCODES = {
  etch: "(address, bytes calldata) external view",
  store: "(address, bytes32, bytes32) external view",
  load: "(address, bytes32) external view returns (bytes32)",
  deal: "(address, uint256) external view",
  prank: "(address, address) external view",
  warp: "(uint256) external view",
  roll: "(uint256) external view",
  fee: "(uint256) external view",
  chainId: "(uint256) external view",
  txGasPrice: "(uint256) external view",
  blobBaseFee: "(uint256) external view",
  coinbase: "(address) external view",
  prevrandao: "(bytes32) external view",
  setBlockhash: "(uint256, bytes32) external view",
  getDeployedCode: "(string calldata) external view returns (bytes memory)",
  mockCall: "(address, bytes calldata, bytes calldata) external view",
  mockCalls: "(address, bytes calldata, bytes[] calldata) external view",
  expectCall: "(address, bytes calldata) external view",
  pauseGasMetering: "() external view",
  recordLogs: "() external view",
  getRecordedLogs: "() external view returns (Log[] memory)",
  startStateDiffRecording: "() external view",
  stopAndReturnStateDiff: "() external view returns (Access[] memory)"
};
var STRUCTS = {
  "Cheats.Log": "struct Log { bytes32[] topics; bytes data; address emitter; }",
  "Cheats.Access": "struct Access { uint256[2] chain; uint8 kind; address account; uint256[5] unused; uint256 value; bytes data; }"
};
var FUNCTIONS = {
  "withCode(": `function withCode(bytes memory code, bytes memory input) returns (bytes memory output) {
    bytes memory own = TARGET.code;
    vm.etch(TARGET, code);
    (, output) = TARGET.call(input);
    vm.etch(TARGET, own);
}`,
  "setImmutable(": `function setImmutable(bytes memory code, uint256 start, uint256 value) pure {
    assembly { mstore(add(add(code, 32), start), value) }
}`
};
var storeTransient = (slot, value) => `withCode(${hex(TSTORE_CODE)}, abi.encode(${bytes32(slot)}, ${bytes32(value)}));`;
var loadTransient = (slot) => `bytes32(withCode(${hex(TLOAD_CODE)}, abi.encode(${bytes32(slot)})))`;
var indented = (lines, depth = 1) => lines.map((line) => line && " ".repeat(4 * depth) + line).join("\n");
function preludeFor(body) {
  const used = (table) => Object.entries(table).flatMap(([name, text]) => body.includes(name) ? [text] : []);
  const functions = used(FUNCTIONS);
  const cheats = Object.entries(CHEATCODES).filter(([name]) => [body, ...functions].some((text) => text.includes(`vm.${name}(`))).map(([name, rest]) => `function ${name}${rest};`);
  return [
    `interface Cheats {
${indented([...used(STRUCTS), ...cheats])}
}`,
    "Cheats constant vm = Cheats(0x7109709ECfa91a80626fF3989D68f67F5b1DD12D);",
    ...functions
  ];
}

// src/checks/equivalence/replay/test-source.ts
var SETTERS = {
  "block.timestamp": (value) => `warp(${value})`,
  "block.number": (value) => `roll(${value})`,
  "block.basefee": (value) => `fee(${value})`,
  "block.chainid": (value) => `chainId(${value})`,
  "block.blobbasefee": (value) => `blobBaseFee(${value})`,
  "block.coinbase": (value) => `coinbase(${address(value)})`,
  "block.prevrandao": (value) => `prevrandao(${bytes32(value)})`,
  "tx.gasprice": (value) => `txGasPrice(${value})`
};
var ACCESS_KINDS = {
  call: 0,
  delegatecall: 1,
  callcode: 2,
  staticcall: 3,
  create: 4,
  create2: 4,
  selfdestruct: 5
};
var SCRIPT = "address(0x5C2197)";
function reading({ space, slot, low, width }) {
  const word = `uint256(${space === "storage" ? `vm.load(TARGET, ${bytes32(slot)})` : loadTransient(slot)})`;
  return width === 256 ? word : `(${word}${low === 0 ? "" : ` >> ${low}`}) & ${lowBits(width)}`;
}
function calleeContract({ expected }) {
  const looks = expected.kind === "seen" ? [`if (number == ${expected.answer}) ${SCRIPT}.staticcall(abi.encode(${reading(expected.part)}));`] : [];
  return `/// Stands in for every other contract, and gives the scripted answers in turn.
contract Callee {
    fallback(bytes calldata) external payable returns (bytes memory) {
${indented(
    [
      `(, bytes memory next) = ${SCRIPT}.staticcall("next");`,
      `(${looks.length > 0 ? "uint256 number" : ""}, bool ok, bytes memory answer) = abi.decode(next, (uint256, bool, bytes));`,
      ...looks,
      "if (ok) return answer;",
      "assembly { revert(add(answer, 32), mload(answer)) }"
    ],
    2
  )}
    }
}`;
}
function calleeSetUp({ callees, answers }) {
  const etches = callees.map((each) => `vm.etch(${address(each)}, type(Callee).runtimeCode);`);
  if (answers.length === 0) return etches;
  return [
    ...etches,
    `bytes[] memory answers = new bytes[](${answers.length});`,
    ...answers.map(
      ({ success, data }, index) => `answers[${index}] = abi.encode(${index}, ${String(success)}, ${hex(data)});`
    ),
    `vm.mockCalls(${SCRIPT}, "next", answers);`,
    // A callee must work on the 2,300 gas that `transfer` gives it, for which the script has to be warm.
    `require(${SCRIPT}.balance == 0);`,
    "vm.pauseGasMetering();"
  ];
}
function setUp(scenario) {
  const { slots, balances, environment, blockHashes, signers } = scenario;
  return [
    ...slots.map(
      ({ space, slot, value, label }) => space === "storage" ? `vm.store(TARGET, ${bytes32(slot)}, ${bytes32(value)}); // ${label}` : storeTransient(slot, value)
    ),
    ...balances.map((each) => `vm.deal(${address(each.address)}, ${uint(each.value)});`),
    ...[...environment].flatMap(([name, value]) => SETTERS[name] ? [`vm.${SETTERS[name](value)};`] : []),
    ...[...blockHashes].flatMap(
      ([number2, hash]) => hash === 0n ? [] : [`vm.setBlockhash(${uint(number2)}, ${bytes32(hash)});`]
    ),
    ...signers.map(
      ({ input, signer }) => `vm.mockCall(address(1), ${hex(input)}, abi.encode(${address(signer)}));`
    ),
    ...calleeSetUp(scenario)
  ];
}
function trailOf(types, rows) {
  const encode = (trail, row) => keccak256(AbiCoder.defaultAbiCoder().encode(["bytes32", ...types], [trail, ...row]));
  return rows.reduce(encode, `0x${hexOf(0n)}`);
}
function callChecks({ calls, watched }) {
  const rows = calls.map(({ kind, to, value, data }) => [
    ACCESS_KINDS[kind],
    to,
    kind === "delegatecall" ? 0n : value,
    `0x${data}`
  ]);
  const isWatched = watched.map((each) => `each.account == ${address(each)}`).join(" || ");
  return [
    "Cheats.Access[] memory accesses = vm.stopAndReturnStateDiff();",
    "bytes32 trail;",
    "for (uint256 i = 1; i < accesses.length; i++) {",
    "    Cheats.Access memory each = accesses[i];",
    `    if (each.kind > 5 || !(each.kind == 4 || ${isWatched})) continue;`,
    "    address to = each.kind == 4 ? address(0) : each.account;",
    "    trail = keccak256(abi.encode(trail, each.kind, to, each.kind == 1 ? 0 : each.value, each.data));",
    "}",
    `require(trail == ${trailOf(["uint8", "uint256", "uint256", "bytes"], rows)}, "it made other calls");`
  ];
}
function observation(expected) {
  switch (expected.kind) {
    case "outcome":
      return { start: [], checks: [] };
    case "returned":
      return {
        start: [],
        checks: [`require(keccak256(result) == keccak256(${hex(expected.data)}), "it returned other data");`]
      };
    case "stored":
      return {
        start: [],
        checks: [`require(${reading(expected.part)} == ${uint(expected.value)}, "it stored another value");`]
      };
    case "seen":
      return {
        start: [`vm.expectCall(${SCRIPT}, abi.encode(uint256(${uint(expected.value)})));`],
        checks: []
      };
    case "logged": {
      const rows = expected.logs.map(({ topics, data }) => [topics, `0x${data}`]);
      return {
        start: ["vm.recordLogs();"],
        checks: [
          "Cheats.Log[] memory logs = vm.getRecordedLogs();",
          "bytes32 trail;",
          "for (uint256 i; i < logs.length; i++) trail = keccak256(abi.encode(trail, logs[i].topics, logs[i].data));",
          `require(trail == ${trailOf(["uint256[]", "bytes"], rows)}, "it emitted other events");`
        ]
      };
    }
    case "called":
      return { start: ["vm.startStateDiffRecording();"], checks: callChecks(expected) };
  }
}
function testSource(scenario, { name, preamble, comment, deployment: deployment2 }) {
  const { sender, value, calldata, succeeds, expected, environment } = scenario;
  const { start, checks } = observation(expected);
  const statements = [
    ...deployment2,
    ...setUp(scenario),
    "",
    ...start,
    `vm.prank(${address(sender)}, ${address(environment.get("tx.origin") ?? sender)});`,
    `(bool ok,${expected.kind === "returned" ? " bytes memory result" : ""}) = TARGET.call${value === 0n ? "" : `{value: ${value}}`}(${hex(calldata)});`,
    succeeds ? 'require(ok, "it reverted");' : 'require(!ok, "it did not revert");',
    ...checks
  ];
  const contracts = [
    ...scenario.callees.length > 0 ? [calleeContract(scenario)] : [],
    `contract ${name} {
${indented([`// ${comment}`, "function test_behaviour() public {"])}
${indented(statements, 2)}
    }
}`
  ];
  const header = "// SPDX-License-Identifier: UNLICENSED\npragma solidity >=0.8.5;";
  const target = `address constant TARGET = ${address(TARGET)};`;
  return `${[header, ...preamble, target, ...preludeFor(contracts.join()), ...contracts].join("\n\n")}
`;
}

// src/checks/equivalence/replay/offer.ts
function oldBehaviour({ before, after }) {
  const moved = "part" in after.expected ? { part: after.expected.part } : {};
  return {
    ...after,
    answers: before.answers,
    succeeds: before.succeeds,
    expected: { ...before.expected, ...moved }
  };
}
function deployment({ immutables }, { contract, file, harness }, testName) {
  if (immutables.length === 0) return [`vm.etch(TARGET, type(${contract}).runtimeCode);`];
  const artifact = `${harness === void 0 ? basename(file) : `${testName}.t.sol`}:${contract}`;
  const set = immutables.filter(({ value }) => value !== 0n);
  return [
    `bytes memory code = vm.getDeployedCode(${JSON.stringify(artifact)});`,
    ...set.length > 0 ? ["// These offsets are those of the build that was reviewed."] : [],
    ...set.flatMap(
      ({ name, value, starts }) => starts.map((start) => `setImmutable(code, ${start}, ${uint(value)}); // ${name}`)
    ),
    "vm.etch(TARGET, code);"
  ];
}
function offeredTest({ scenarios, summary }, { origin, version }) {
  const name = `${version.name.replace(/^_*(.)/, (_, first) => first.toUpperCase())}Behaviour`;
  const imported = origin.harness ?? `import {${origin.contract}} from ${JSON.stringify(origin.file)};`;
  return testSource(oldBehaviour(scenarios), {
    name: `${name}Test`,
    preamble: [`// Save as ${name}.t.sol among the tests.
${imported}`],
    comment: summary.replaceAll("`", ""),
    deployment: deployment(scenarios.after, origin, name)
  });
}

// src/checks/equivalence/replay/replay.ts
import { mkdirSync, writeFileSync as writeFileSync2 } from "node:fs";
import { join as join2 } from "node:path";
var SIDES = ["before", "after"];
var SOLC_FOR_OLD_PROJECTS = "0.8.26";
function replaySource(scenario) {
  const deployment2 = [
    `vm.etch(TARGET, ${hex(scenario.code)});`,
    ...scenario.libraries.map((library) => `vm.etch(${address(library.address)}, ${hex(library.code)});`)
  ];
  return testSource(scenario, { name: "Replay", preamble: [], comment: "Generated.", deployment: deployment2 });
}
function plainEnvironment() {
  const own = Object.keys(process.env).filter((name) => /^(FOUNDRY|DAPP)_(?!OFFLINE$|SOLC$)/.test(name));
  return {
    ...Object.fromEntries(own.map((name) => [name, void 0])),
    ...ALLOW_WARNINGS,
    FOUNDRY_PROFILE: "default",
    FOUNDRY_OUT: "out",
    FOUNDRY_CACHE_PATH: "cache"
  };
}
async function failures(context, witnesses, referee, signal) {
  const root = context.temporaryFolder();
  mkdirSync(join2(root, "test"));
  const solc = /^0\.([0-7]\.|8\.[0-4]$)/.test(referee.solc) ? SOLC_FOR_OLD_PROJECTS : referee.solc;
  writeFileSync2(
    join2(root, "foundry.toml"),
    `[profile.default]
solc = "${solc}"
isolate = false
dynamic_test_linking = false
`
  );
  for (const [index, { scenarios }] of witnesses.entries()) {
    for (const side of SIDES)
      writeFileSync2(join2(root, "test", `${side}${index}.sol`), replaySource(scenarios[side]));
  }
  const forge = referee.forge.movedTo(root, context.temporaryFolder());
  const invocation = { signal, env: plainEnvironment() };
  const build = await forge.build(invocation);
  if (!build.ok) throw new Error(build.errors[0]?.message);
  const results = await forge.test(invocation);
  return new Map(
    results.map(({ id: id2, outcome, reason }) => [
      id2.slice("test/".length, id2.indexOf(".sol")),
      outcome === "passed" ? void 0 : reason ?? outcome
    ])
  );
}
async function replayAll(context, witnesses, referee, signal) {
  if (witnesses.length === 0) return [];
  try {
    const found = await failures(context, witnesses, referee, signal);
    return witnesses.map(
      (_, index) => SIDES.map(
        (side) => found.has(`${side}${index}`) ? found.get(`${side}${index}`) : "it did not run"
      ).find((failure) => failure !== void 0)
    );
  } catch (error) {
    return witnesses.map(() => messageOf(error));
  }
}

// src/checks/equivalence/judge.ts
var ARBITRARY_START = "the starting state is arbitrary and may not be reachable";
var REPLAY = { share: 0.25, mostSeconds: 20 };
function jobOf({ before, after }, { config: { equivalence } }) {
  const arrays = Array.from({ length: equivalence["array-length"] + 1 }, (_, length) => length);
  const lengths = { arrays, bytes: equivalence["byte-lengths"] };
  return {
    before: before.version,
    after: after.version,
    inputs: after.inputs,
    loopBound: equivalence["loop-bound"],
    lengths
  };
}
function aliasingBound(subject) {
  const { entry } = subject;
  const pointers = entry.kind === "callable" && needsWrapper(subject) ? entry.parameters.map(({ location }) => location) : [];
  const mayAlias = ["storage", "memory"].some(
    (location) => pointers.filter((each) => each === location).length > 1
  );
  return mayAlias ? ["arguments that do not point to the same place"] : [];
}
function withoutDifference({ doubts, bounds, notes, seconds }, subject) {
  const reached = [...bounds, ...aliasingBound(subject)];
  const common = { notes: notes.length > 0 ? notes : void 0, seconds };
  if (doubts.length > 0) return { status: "unknown", reason: doubts.slice(0, 2).join("; "), ...common };
  return reached.length > 0 ? { status: "bounded", reason: reached.join("; "), ...common } : { status: "proved", ...common };
}
function builtSides({ compiled: { before, after } }) {
  if ("problem" in after) return after;
  return "problem" in before ? { problem: `before the change, ${before.problem}` } : { before, after };
}
async function judge(context, candidates, budget, maxSeconds) {
  const all = candidates.map((candidate) => ({
    subject: candidate.subjects.after,
    sides: builtSides(candidate)
  }));
  const ready = all.flatMap(({ sides }) => "problem" in sides ? [] : [sides]);
  const z3 = ready.length === 0 ? { problem: "" } : await installZ3(context.progress);
  const left = budget.secondsLeft();
  const outcomes = await runJobs(
    ready.map((sides) => jobOf(sides, context)),
    {
      worker: "equivalence",
      z3,
      budget: startBudget(left - Math.min(left * REPLAY.share, REPLAY.mostSeconds)),
      wantsMoreTime: ({ timedOut }) => timedOut,
      maxSeconds
    }
  );
  const witnesses = outcomes.flatMap(
    (outcome) => "result" in outcome && outcome.result.witness ? [outcome.result.witness] : []
  );
  const replays = ready[0] ? await replayAll(context, witnesses, ready[0].after.referee, budget.signal) : [];
  return all.map(({ subject, sides }) => {
    if ("problem" in sides) return { status: "unknown", reason: sides.problem };
    const outcome = outcomes[ready.indexOf(sides)] ?? {
      problem: "it was not compared"
    };
    if ("problem" in outcome) return { status: "unknown", reason: outcome.problem };
    const { witness, seconds } = outcome.result;
    if (!witness) return withoutDifference(outcome.result, subject);
    const failure = replays[witnesses.indexOf(witness)];
    if (failure !== void 0)
      return {
        status: "unknown",
        reason: `Forge did not confirm a possible difference at \`${witness.call}\`: ${failure}`,
        seconds
      };
    const { summary, call, state } = witness;
    const counterexample = { summary, calls: [call], state, test: offeredTest(witness, sides.after) };
    return { status: "refuted", reason: ARBITRARY_START, counterexample, seconds };
  });
}

export {
  compileSubjects,
  judge
};
