import { startAfresh } from "../../../src/symbolic/terms/forget.js";
import { hash, preimageOf } from "../../../src/symbolic/terms/hash.js";
import { ZERO, constant, symbol } from "../../../src/symbolic/terms/term.js";

test("a job finds nothing of the terms and hashes of the one before it", () => {
  startAfresh();
  const { id } = symbol("x");
  const { min: slot } = hash("keccak256", 64, [constant(7), constant(8)]);
  expect(preimageOf(constant(slot))).toBeDefined();

  startAfresh();
  expect(symbol("y").id).toBe(id);
  expect(preimageOf(constant(slot))).toBeUndefined();
  expect(constant(0)).toBe(ZERO);
});
