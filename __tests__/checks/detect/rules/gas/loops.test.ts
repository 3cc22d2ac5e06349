import { cacheArrayLength } from "../../../../../src/checks/detect/rules/gas/cache-array-length.js";
import { costlyLoop } from "../../../../../src/checks/detect/rules/gas/costly-loop.js";
import { narrowLoopCounter } from "../../../../../src/checks/detect/rules/gas/narrow-loop-counter.js";
import { repeatedStorageRead } from "../../../../../src/checks/detect/rules/gas/repeated-storage-read.js";
import { storageReadInLoop } from "../../../../../src/checks/detect/rules/gas/storage-read-in-loop.js";
import { uncheckedIncrement } from "../../../../../src/checks/detect/rules/gas/unchecked-increment.js";
import { testRule } from "../../../../support/rules.js";

/** `body` is that of `f`. */
const inFunction = (body: string, members = "", pragma = "^0.8.22") => `pragma solidity ${pragma};
interface Hook { function poke() external; function peek() external view returns (uint256); }
contract C {
  struct User { uint256 debt; uint256 rate; }
  uint256 total; uint256 price; uint256[] list; mapping(uint256 => uint256) scores; mapping(uint256 => User) users;
  ${members}
  function f(uint256 n, Hook hook) external returns (uint256 sum) {
    ${body}
  }
}`;
const inLoop = (body: string, members = "") =>
  inFunction(`for (uint256 i; i < n; ++i) { ${body}\n}`, members);

testRule(costlyLoop, {
  valid: {
    "a different slot on each turn": inLoop("scores[i] += 1;"),
    "a key that the loop changes": inLoop("scores[n] += 1; n--;"),
    "a pointer that the loop declares": inLoop("User storage user = users[i]; user.debt += 1;"),
    "a write that ends the loop": inLoop("if (i == 7) { total = i; break; }"),
    "a write that a call could see": inLoop("total += i; hook.peek();"),
    "a write that a helper reads": inLoop(
      "total += i; sum = g();",
      "function g() private view returns (uint256) { return total; }",
    ),
    "another key that may be the same slot": inLoop("scores[0] += scores[i];"),
    "a push": inLoop("list.push(i);"),
    "a local that shadows a state variable": inFunction("uint256 total; while (total < n) total++;"),
  },
  invalid: {
    "a running total": {
      code: inFunction("for (uint256 i; i < n; ++i) total += i; // !"),
      covers: "total",
      fixed: inFunction(
        "uint256 cachedTotal = total;\n    for (uint256 i; i < n; ++i) cachedTotal += i;\n    total = cachedTotal;",
      ),
    },
    "a mapping entry with a fixed key": inLoop("scores[n]++; // !"),
    "a field behind a pointer": inFunction(
      "User storage user = users[n];\nwhile (n-- > 0) user.debt += user.rate; // !",
    ),
    "nested loops once": inLoop("for (uint256 j; j < n; ++j) total++; // !"),
    "a loop that may return, without a fix": {
      code: inLoop("total++; // !\nif (i == 9) return 1;"),
      fixed: null,
    },
    "a write in a branch, without a fix": {
      code: inLoop("if (i % 2 == 0) total++; // !"),
      message: "can be written",
      fixed: null,
    },
    "an array element, without a fix that could revert sooner": {
      code: inLoop("list[0] += i; // !"),
      fixed: null,
    },
  },
});

testRule(storageReadInLoop, {
  valid: {
    "constants and immutables": inLoop("sum += A + B;", "uint256 constant A = 1; uint256 immutable B = 2;"),
    "a slot that the loop writes": inLoop("sum += price; price = i;"),
    "a slot that a helper writes": inLoop("sum += price; bump();", "function bump() private { price++; }"),
    "a helper that a derived contract may replace": inLoop(
      "sum += price; hookIn();",
      "function hookIn() internal virtual {}",
    ),
    "a call that may come back in": inLoop("sum += price; hook.poke();"),
    "a write through another pointer": inLoop(
      "User storage other = users[i]; other.rate = 0; sum += users[n].rate;",
    ),
    "a write in assembly": inLoop("sum += price; assembly { sstore(1, i) }"),
    "a read in the initialiser": inFunction("for (uint256 i = price; i < n; ++i) sum++;"),
    "a read in a branch": inLoop("if (i == 1000) sum += price;"),
    "a key that is itself in storage": inLoop("sum += scores[total++];"),
  },
  invalid: {
    "an unchanging variable, keeping a comment with its loop": {
      code: inFunction("// Sums.\n    for (uint256 i; i < n; ++i) sum += price; // !"),
      fixed: inFunction(
        "uint256 cachedPrice = price;\n    // Sums.\n    for (uint256 i; i < n; ++i) sum += cachedPrice;",
      ),
    },
    "with a name that is free": {
      code: inFunction("while (sum < price) sum++; // !", "uint256 cachedPrice;"),
      fixed: inFunction(
        "uint256 cachedPrice2 = price;\n    while (sum < cachedPrice2) sum++;",
        "uint256 cachedPrice;",
      ),
    },
    "despite a view call": inLoop("sum += price * hook.peek(); // !"),
    "despite a write to another field": inLoop("users[i].debt = users[n].rate; // !"),
    "a crowded stack, without a fix": {
      code: inLoop("uint a; uint b; uint c; uint d; uint e; uint g; sum += price; // !"),
      fixed: null,
    },
  },
});

testRule(cacheArrayLength, {
  valid: {
    "a memory array": inFunction(
      "uint256[] memory copy = list; for (uint256 i; i < copy.length; ++i) sum++;",
    ),
    "a loop that pops": inFunction("while (list.length > 0) list.pop();"),
    "a push through a pointer": inFunction(
      "uint256[] storage same = list; for (uint256 i; i < list.length; ++i) same.push(1);",
    ),
    "a push in a helper": inFunction(
      "for (uint256 i; i < list.length; ++i) g(list);",
      "function g(uint256[] storage a) private { a.push(); }",
    ),
    "a fixed length": inFunction("for (uint256 i; i < three.length; ++i) sum++;", "uint256[3] three;"),
  },
  invalid: {
    "a loop that writes elements": {
      code: inFunction("for (uint256 i; i < list.length; ++i) list[i] = 0; // !"),
      covers: "list.length",
      fixed: inFunction(
        "uint256 cachedListLength = list.length;\n    for (uint256 i; i < cachedListLength; ++i) list[i] = 0;",
      ),
    },
  },
});

testRule(repeatedStorageRead, {
  valid: {
    "a check and then an update": inFunction("require(total >= n); total -= n;"),
    "a write in between": inFunction("sum = price; price = n; sum += price;"),
    "a call in between": inFunction("sum = price; hook.poke(); sum += price;"),
    "a key that changes in between": inFunction("sum = scores[n]; n++; sum += scores[n];"),
    "one read in each branch": inFunction("if (n > 0) { sum = price; } else { sum = price + 1; }"),
    "a read for an error": inFunction("if (price > n) revert Dear(price);", "error Dear(uint256);"),
    "two operands of one operator": inFunction("sum = price * price;"),
    "a write elsewhere in the same expression": inFunction(
      "sum = price + g() + price;",
      "function g() private returns (uint256) { return ++price; }",
    ),
    "the two sides of a modifier": "contract C { uint x; modifier m() { uint a = x; _; require(x == a); } }",
  },
  invalid: {
    "reads up to a write, and not past it": {
      code: inFunction("require(price > 0); // !\n    price = price + n;\n    sum = price;"),
      message: "up to 2 times",
      fixed: inFunction(
        "uint256 cachedPrice = price;\n    require(cachedPrice > 0);\n    price = cachedPrice + n;\n    sum = price;",
      ),
    },
    "a mapping's field": inFunction("sum = users[n].rate * 2 + users[n].rate / 3; // !"),
  },
});

testRule(narrowLoopCounter, {
  valid: {
    "a full word": inLoop("sum++;"),
    "a counter passed on as it is": inFunction(
      "for (uint8 i; i < 9; i++) g(i);",
      "function g(uint8) private {}",
    ),
    "a counter that wraps with another value": inFunction(
      "for (uint128 i; i < 9; i++) sum += first + i;",
      "uint128 first;",
    ),
  },
  invalid: {
    "a constant bound": {
      code: inFunction("for (uint8 i = 0; i < 9; i++) sum += list[i]; // !"),
      fixed: inFunction("for (uint256 i = 0; i < 9; i++) sum += list[i];"),
    },
    "a bound that it can overflow, without a fix": {
      code: inFunction("for (uint8 i; i < n; i++) sum++; // !"),
      fixed: null,
    },
    "arithmetic that would widen, without a fix": {
      code: inFunction("for (uint8 i; i < 9; i++) sum += i * 40; // !"),
      fixed: null,
    },
  },
});

const old = (body: string) => inFunction(body, "", "0.8.19");

testRule(uncheckedIncrement, {
  valid: {
    "a pragma that allows 0.8.22": inFunction("for (uint256 i; i < n; i++) {}", "", "^0.8.0"),
    "a compiler with no checks": inFunction("for (uint256 i; i < n; i++) {}", "", "0.7.6"),
    "an inclusive bound": old("for (uint256 i; i <= n; i++) {}"),
    "a counter that the body changes": old("for (uint256 i; i < n; i++) { i += n; }"),
    "a narrow counter under a wide bound": old("for (uint8 i; i < n; i++) {}"),
    "a loop that is unchecked": old("unchecked { for (uint256 i; i < n; i++) {} }"),
  },
  invalid: {
    "a checked step": {
      code: old("for (uint256 i; i < n; i++) { // !\n      sum += i; // Add.\n    }"),
      fixed: old("for (uint256 i; i < n; ) {\n      sum += i; // Add.\n      unchecked { ++i; }\n    }"),
    },
    "a compiler that foundry.toml pins": {
      code: {
        "foundry.toml": '[profile.default]\nsolc = "0.8.20"',
        "src/C.sol": inFunction("for (uint256 i; i < n; i += 1) {} // !", "", "^0.8.0"),
      },
    },
    "a loop that continues, without a fix": {
      code: old("for (uint256 i; i < n; ++i) { if (i == 1) continue; } // !"),
      fixed: null,
    },
  },
});
