// Small random contracts. Their keys and their planted input come from one pool, so that accesses meet.
import { AbiCoder } from "ethers/abi";
import { keccak256 } from "ethers/crypto";
import fc from "fast-check";

const INPUTS = ["a", "b", "c"];
const POOL = 3;

/** Each with the slots that it takes. */
const VARIABLES = [
  ["mapping(uint256 => uint256) plain;", 1],
  ["mapping(bytes32 => uint256) named;", 1],
  ["mapping(uint256 => mapping(address => uint256)) nested;", 1],
  ["mapping(uint256 => Record) records;", 1],
  ["mapping(uint256 => uint256[]) lists;", 1],
  ["uint256[] items;", 1],
  ["uint16[] narrow;", 1],
  ["Record[] rows;", 1],
  ["uint256[3] trio;", 3],
  ["uint8 small; int16 signed; address owner;", 1],
  ["uint256[300] gap;", 300],
];

const slotOf = (key, slot) =>
  keccak256(AbiCoder.defaultAbiCoder().encode(["uint256", "uint256"], [key, slot]));
const fill = (write, ...parts) => fc.tuple(...parts).map((each) => write(...each));
const oneOf = (...values) => fc.constantFrom(...values);

/** Places as `[text, type]`. */
function places(key) {
  const index = key.map((each) => `${each} % 3`);
  const member = oneOf([".low", "uint128"], [".high", "uint64"], [".whole", "uint256"]);
  const at = (write, type, ...parts) => fill((...each) => [write(...each), type], ...parts);
  return fc.oneof(
    { arbitrary: at((k) => `plain[${k}]`, "uint256", key), weight: 3 },
    { arbitrary: at((k, j) => `nested[${k}][address(uint160(${j}))]`, "uint256", key, key), weight: 2 },
    at((k) => `named[bytes32(${k})]`, "uint256", key),
    fill((k, [name, type]) => [`records[${k}]${name}`, type], key, member),
    fill((i, [name, type]) => [`rows[${i}]${name}`, type], index, member),
    at((i, j) => `lists[${i}][${j} % 2]`, "uint256", index, key),
    at((i) => `items[${i}]`, "uint256", index),
    at((i) => `narrow[${i} * 8]`, "uint16", index),
    at((i) => `trio[${i}]`, "uint256", index),
    oneOf(["small", "uint8"]),
  );
}

function statementsOver(pool, plainSlot, inputs) {
  const known = oneOf(...pool.map((each) => `uint256(${each})`));
  const key = inputs.length > 0 ? fc.oneof(oneOf(...inputs), oneOf(...inputs), known) : known;
  const place = places(key);
  const read = place.map(([text]) => `uint256(${text})`);
  const literal = fc.integer({ min: 1, max: 250 }).map((each) => `uint256(${each})`);
  const operator = oneOf("+", "-", "^", "|", "&");
  const value = fc.oneof(
    literal,
    literal,
    key,
    read,
    fill((x, op, y) => `(${x} ${op} ${y})`, key, operator, literal),
  );
  const write = fill(([text, type], given) => `${text} = ${type}(${given});`, place, value);
  const note = (seen) => `sum = sum * 257 + ${seen};`;
  const hashed = (k) =>
    `uint256 key = ${k}; assembly { mstore(0, key) mstore(32, plain.slot) key := keccak256(0, 64) }`;
  const simple = fc.oneof(
    { arbitrary: write, weight: 6 },
    { arbitrary: read.map(note), weight: 3 },
    key.map((k) => `delete records[${k}];`),
    value.map((given) => `items.push(${given}); ${note("items[items.length - 1]")}`),
    value.map((given) => `signed = int16(uint16(${given})); ${note("uint256(int256(signed) >> 3)")}`),
    fill(
      (k, given) => `{ ${hashed(k)} uint256 given = ${given}; assembly { sstore(key, given) } }`,
      key,
      value,
    ),
    key.map((k) => `{ ${hashed(k)} assembly { key := sload(key) } ${note("key")} }`),
    oneOf(...pool).map((k) => `assembly { sstore(${slotOf(k, plainSlot)}, 251) }`),
    fill(
      (k, j) =>
        `{ (uint256 x, uint256 y) = (${k}, ${j}); assembly { tstore(x, 7) x := tload(y) } ${note("x")} }`,
      key,
      key,
    ),
    fill((k, given) => `try this.attempt(${k}, ${given}) {} catch { ${note("1")} }`, key, value),
    fill((k, given) => note(`helper.swap(${k}, ${given})`), key, value),
    fill(
      (k, gas) => `try helper.swap{gas: ${gas}}(${k}, 9) {} catch { ${note("2")} }`,
      key,
      oneOf(2000, 200_000),
    ),
    key.map((k) => note(`(payable(${k} % 2 == 0 ? address(helper) : address(0x1234)).send(0) ? 3 : 4)`)),
  );
  const condition = fill((x, op, y) => `${x} ${op} ${y}`, key, oneOf("==", "!=", "<"), fc.oneof(key, read));
  const statement = fc.oneof(
    { arbitrary: simple, weight: 8 },
    fill((test, then) => `if (${test}) { ${then} }`, condition, simple),
    fill((test, then) => `if (${test}) { ${then} } else if (sum == 1) revert();`, condition, simple),
  );
  return { statement, observation: read.map(note) };
}

function sourceOf(name, variables, first, second) {
  const body = (statements) => `unchecked {\n            ${statements.join("\n            ")}\n        }`;
  return `contract ${name} {
    ${variables.map(([text]) => text).join("\n    ")}
    Helper immutable helper = new Helper();

    constructor() {
        for (uint256 i; i < 3; i++) { items.push(i); rows.push(); lists[i].push(i); lists[i].push(); }
        for (uint256 i; i < 17; i++) narrow.push();
    }

    function attempt(uint256 key, uint256 value) external {
        plain[key] = value;
        require(value % 2 == 0);
    }

    function prepare() external returns (uint256 sum) {
        ${body(first)}
    }

    function run(uint256 a, uint256 b, uint256 c) external returns (uint256 sum) {
        ${body(second)}
    }
}`;
}

export const PRELUDE = `// SPDX-License-Identifier: MIT
pragma solidity 0.8.26;

struct Record { uint128 low; uint64 high; bool flag; uint256 whole; }

contract Helper {
    mapping(uint256 => uint256) kept;
    function swap(uint256 key, uint256 value) external returns (uint256 was) { (was, kept[key]) = (kept[key], value); }
    receive() external payable { kept[0]++; }
}
`;

const keys = fc.oneof(
  fc.bigInt(0n, 5n),
  fc.bigInt(0n, 100_000n),
  fc.bigInt(0n, 2n ** 160n - 1n),
  fc.bigInt(0n, 2n ** 256n - 1n),
);

const programs = fc
  .tuple(
    fc.uniqueArray(keys, { minLength: POOL, maxLength: POOL }),
    fc.shuffledSubarray(VARIABLES, { minLength: VARIABLES.length }),
  )
  .chain(([pool, variables]) => {
    const before = variables.slice(0, variables.indexOf(VARIABLES[0]));
    const plainSlot = before.reduce((total, [, slots]) => total + slots, 0);
    const [constant, open] = [[], INPUTS].map((inputs) => statementsOver(pool, plainSlot, inputs));
    const some = (arbitrary, minLength, maxLength) => fc.array(arbitrary, { minLength, maxLength });
    return fc.record({
      variables: fc.constant(variables),
      first: some(constant.statement, 3, 7),
      second: some(open.statement, 1, 4),
      last: some(open.observation, 2, 4),
      input: fc.tuple(...INPUTS.map(() => oneOf(...pool))),
      preparesInSetUp: fc.boolean(),
    });
  });

/** `count` programs, the same for the same seed. */
export function samplePrograms(seed, count) {
  return fc
    .sample(programs, { seed, numRuns: count })
    .map(({ variables, first, second, last, ...rest }, index) => {
      const name = `Program${index}`;
      return { name, source: sourceOf(name, variables, first, [...second, ...last]), ...rest };
    });
}
