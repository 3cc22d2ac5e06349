import fc from "fast-check";
import { compiledFields } from "../../../src/checks/layout/compiled-storage.js";
import { digestOf } from "../../../src/checks/layout/model.js";
import { sourceStorage } from "../../../src/checks/layout/source-storage.js";
import { storageLayoutSchema } from "../../../src/forge/storage-layout.js";
import { solidity } from "../../support/forge.js";
import { programOf } from "../../support/rules.js";
import { analyse } from "./support.js";

const VALUES = [
  "bool",
  "address payable",
  "uint24",
  "int128",
  "uint",
  "bytes3",
  "bytes17",
  "string",
  "Kind",
  "Price",
  "IToken",
];
const FUNCTIONS = ["function() external", "function(uint) internal"];

const typeFrom = (names: string[]) =>
  fc.letrec<{ type: string }>((tie) => ({
    type: fc.oneof(
      { maxDepth: 3 },
      { weight: 4, arbitrary: fc.constantFrom(...names) },
      fc
        .tuple(tie("type"), fc.constantFrom("", "1", "3", "N * 11"))
        .map(([type, length]) => `${type}[${length}]`),
      tie("type").map((type) => `mapping(address => ${type})`),
    ),
  })).type;

const variables = (prefix: string, names: string[]) =>
  fc
    .array(typeFrom(names), { minLength: 1, maxLength: 6 })
    .map((types) => types.map((type, index) => `${type} ${prefix}${index};`).join(" "));

it("lays out random contracts exactly as solc does", async () => {
  const inContract = (prefix: string) => variables(prefix, [...VALUES, "S", "S"]);
  const parts = fc.tuple(
    variables("m", [...VALUES, ...FUNCTIONS]),
    inContract("a"),
    inContract("b"),
    inContract("c"),
  );
  const files = fc.sample(parts, 100).map(([members, a, b, c], index) => [
    `src/F${index}.sol`,
    solidity(`uint constant N = 3; enum Kind { X } type Price is uint96; interface IToken {}
      struct S { ${members} mapping(uint => S) more; uint8 last; }
      contract A { ${a} } contract B is A { ${b} } contract D is A { uint8 d; } contract C is D, B { ${c} }`),
  ]);
  const sources = Object.fromEntries(files);
  const { output } = analyse(sources);
  const { contracts } = await programOf(sources);

  expect.hasAssertions();
  for (const contract of contracts.filter(({ name }) => name === "C")) {
    const storage = sourceStorage(contract);
    const layout = storageLayoutSchema.parse(output.contracts[contract.file.path].C.storageLayout);
    const fields = compiledFields(layout, storage.fields);
    expect(digestOf(storage)).toBe(digestOf({ fields, namespaces: [], unknowns: [] }));
    expect(storage.fields.map(({ type }) => type.bytes)).toEqual(fields.map(({ type }) => type.bytes));
  }
});

it("works out the slot that ERC-7201 gives as its example, through an overridden getter", async () => {
  const { contracts } = await programOf(`
    contract C is P { function at() internal pure override returns (bytes32) {
      return keccak256(abi.encode(uint256(keccak256(bytes("example.main"))) - 1)) & ~bytes32(uint256(0xff)); } }
    contract P { struct S { uint a; }
      function at() internal pure virtual returns (bytes32) { return 0; }
      function get() internal pure returns (S storage s) { bytes32 slot = at(); assembly { s.slot := slot } } }`);
  expect(sourceStorage(contracts[0]!).namespaces.map(({ slot }) => slot)).toEqual([
    0x183a6125c38840424c4a85fa12bab2ab606c4b6d0e7cc73c0c06ba5300eab500n,
  ]);
});

it("starts at the slot after `layout at`, and leaves out transient variables", async () => {
  const { contracts } = await programOf("contract C layout at 2 ** 4 { uint transient t; uint a; }");
  expect(sourceStorage(contracts[0]!).fields.map(({ name, start }) => [name, start / 32n])).toEqual([
    ["a", 16n],
  ]);
});
