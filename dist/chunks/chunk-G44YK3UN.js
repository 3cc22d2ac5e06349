import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);

// src/checks/layout/descriptions.ts
var vault = (variables) => `import {Initializable} from "./Initializable.sol";

contract Vault is Initializable {
${variables}

    function initialize(address first) external initializer {
        owner = first;
    }
}
`;
var STORAGE_LAYOUT = {
  id: "storage-layout",
  group: "Upgrades",
  severity: "high",
  summary: "The change moves, retypes or removes stored data of an upgradeable contract.",
  scenario: "A proxy keeps its storage when its code is replaced. If a variable lies in another slot afterwards, the new code reads what the old code wrote for something else: an amount becomes the owner, or every balance becomes zero.",
  remedy: "Keep the order and types of existing variables, parents and struct members. Add new ones at the end, or before a `__gap` that shrinks by as many slots. Rename a variable that is no longer needed, and leave it in place.",
  exclusions: "Appending, renaming, using up a `__gap`, and adding members to the end of an enum, a namespace or a struct in a mapping. Contracts that are not upgradeable are not compared.",
  examples: {
    before: vault("    address owner;\n    uint256 total;"),
    bad: vault("    address owner;\n    uint256 fee;\n    uint256 total;"),
    good: vault("    address owner;\n    uint256 total;\n    uint256 fee;")
  }
};
var layoutRules = [STORAGE_LAYOUT];

export {
  STORAGE_LAYOUT,
  layoutRules
};
