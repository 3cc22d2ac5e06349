import { readStorageLayout } from "../../src/forge/storage-layout.js";
import { Notation } from "../../src/report/notation.js";
import { slotExpression } from "../../src/slots/expression.js";
import { Fields } from "../../src/slots/fields.js";
import { SlotNames, knownPreimage } from "../../src/slots/names.js";
import { hash } from "../../src/symbolic/terms/hash.js";
import { noteSlot } from "../../src/symbolic/terms/landmarks.js";
import { Model } from "../../src/symbolic/terms/model.js";
import type { TermOf } from "../../src/symbolic/terms/shape.js";
import { add } from "../../src/symbolic/terms/sum.js";
import { constant, symbol } from "../../src/symbolic/terms/term.js";
import { forgeProject, solidity } from "../support/forge.js";

const BOB = 0xb0b0bn;
const notation = new Notation({ preimageOf: knownPreimage });
let fields: Fields;

beforeAll(async () => {
  const forge = await forgeProject({
    "src/Book.sol": solidity(`contract Book {
      struct Market { uint256 total; uint128 lastUpdate; int64 drift; address[] members; }
      mapping(bytes32 => Market) market;
    }`),
  });
  const build = await forge.build();
  if (!build.ok) throw new Error(build.errors[0]?.message);
  fields = new Fields(readStorageLayout(build.contracts[0]!)!);
});

test("names a slot by its variable, its fields and what its key is the hash of", () => {
  const user = symbol("user", 160) as TermOf<"symbol">;
  const key = hash("keccak256", 64, [user, constant(7)]);
  const slot = add(hash("keccak256", 64, [key, constant(0)]), constant(1));
  const names = new SlotNames(fields, notation, new Model().with([[user, BOB]]));
  expect(names.holdings(slot, ((2n ** 64n - 1n) << 128n) + 2n ** 128n - 1n)).toEqual([
    "market[keccak256(bob, 7)].lastUpdate = 2**128 - 1",
    "market[keccak256(bob, 7)].drift = -1",
  ]);
});

test("names an array's length and items", () => {
  const names = new SlotNames(fields, notation);
  const members = noteSlot(1n, 0n) + 2n;
  expect(names.changes(constant(members), 0n, 4n)).toEqual(["market[bytes32(1)].members.length: 0 → 4"]);
  expect(names.holdings(constant(noteSlot(members) + 3n), BOB)).toEqual([
    "market[bytes32(1)].members[3] = bob",
  ]);
});

test("falls back on what was hashed, where the layout does not explain a slot", () => {
  const slot = noteSlot(BOB, 9n) + 2n;
  expect(new SlotNames(fields, notation).holdings(constant(slot), 1n)).toEqual([
    "storage[keccak256(bob, 9) + 2] = 1",
  ]);
  expect(slotExpression(slot)).toBe("bytes32(uint256(keccak256(abi.encode(bob, 9))) + 2)");
});
