import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);

// src/checks/specs/descriptions.ts
var lines = (...each) => `${each.join("\n")}
`;
var rule = (...body) => lines("rule withdrawal(env e, uint256 amount) {", ...body.map((line) => `    ${line}`), "}");
var WITHDRAW = "withdraw(e, amount);";
var PAID = "assert balanceOf(e, e.msg.sender) >= amount;";
var RULES = {
  "cvl-syntax": {
    severity: "high",
    summary: "A spec does not parse.",
    scenario: "The Prover rejects the whole spec, so none of its rules is checked.",
    remedy: "Correct the spec at the position given.",
    exclusions: "A `.spec` file that is plainly not CVL, such as one for RPM or PyInstaller; stray characters, which the Prover skips.",
    examples: { bad: rule("withdraw(e, amount)", PAID), good: rule(WITHDRAW, PAID) }
  },
  "cvl-vacuous-rule": {
    severity: "high",
    summary: "The assumptions of a rule or a `preserved` block contradict each other.",
    scenario: "No run of the contract gets past them, so the Prover passes the rule whatever it asserts.",
    remedy: "Correct or remove one of the assumptions named. They are the fewest that conflict.",
    exclusions: "Assumptions on either side of a call that may change state; `require false` in a branch or a `preserved` block.",
    examples: {
      bad: rule("require amount > 100;", "require amount < 10;", WITHDRAW, PAID),
      good: rule("require amount > 10;", "require amount < 100;", WITHDRAW, PAID)
    }
  },
  "cvl-tautology": {
    severity: "medium",
    summary: "An assertion or an invariant holds whatever the contract does.",
    scenario: "It reads as a guarantee about the contract, and no bug can make it fail.",
    remedy: "Assert something about the state after the call.",
    exclusions: "`assert true` closing a rule that asserts elsewhere; what follows from a `requireInvariant`.",
    examples: {
      bad: rule(WITHDRAW, "uint256 balance = balanceOf(e, e.msg.sender);", "assert balance >= 0;"),
      good: rule(WITHDRAW, PAID)
    }
  },
  "cvl-redundant-require": {
    severity: "low",
    summary: "A `require` follows from the types, or from the assumptions before it.",
    scenario: "It rules nothing out, so it is often not what its author meant to write.",
    remedy: "Remove it, or tighten it.",
    exclusions: "A `require` in a function, which other callers may need.",
    examples: {
      bad: rule("require amount > 100;", "require amount > 10;", WITHDRAW, PAID),
      good: rule("require amount > 100;", WITHDRAW, PAID)
    }
  },
  "cvl-no-assertion": {
    severity: "high",
    summary: "A rule has no `assert` or `satisfy`, in itself or in the functions that it calls.",
    scenario: "The rule checks nothing.",
    remedy: "End the rule with what it is meant to prove.",
    exclusions: "A rule that calls a function from a missing import, or one that another spec overrides.",
    examples: { bad: rule(WITHDRAW), good: rule(WITHDRAW, PAID) }
  },
  "cvl-stale-last-reverted": {
    severity: "high",
    summary: "`lastReverted` is read after a call without `@withrevert`, which leaves it false.",
    scenario: "Every contract call sets `lastReverted`, so the rule no longer sees the revert that it is about.",
    remedy: "Add `@withrevert` to the call, and save `lastReverted` in a variable straight after it.",
    exclusions: "A call that is made only where `lastReverted` is false already, as in `!lastReverted => f() > 0`.",
    examples: {
      bad: rule("withdraw@withrevert(e, amount);", "assert paused(e) => lastReverted;"),
      good: rule(
        "withdraw@withrevert(e, amount);",
        "bool reverted = lastReverted;",
        "assert paused(e) => reverted;"
      )
    }
  },
  "cvl-unexplained-assumption": {
    severity: "low",
    summary: "The change adds a `require` or a `require_*` cast and gives no reason.",
    scenario: "The Prover ignores every run that breaks an assumption, and the bug may be in one of them.",
    remedy: "Say why it is safe, in the message of the `require` or in a comment on or above its line.",
    exclusions: "`requireInvariant`, and an assumption that is only moved or reformatted.",
    examples: {
      before: rule(WITHDRAW, PAID),
      bad: rule("require e.msg.sender != currentContract;", WITHDRAW, PAID),
      good: rule('require e.msg.sender != currentContract, "the vault never calls itself";', WITHDRAW, PAID)
    }
  },
  "cvl-rule-removed": {
    severity: "medium",
    summary: "The change drops a rule, an invariant or an assertion.",
    scenario: "The Prover's run stays green, and a property that used to be proved no longer is.",
    remedy: "Put it back, or say in the pull request why it no longer applies.",
    exclusions: "What is renamed, moved to another rule or spec, or rewritten in place.",
    examples: {
      before: rule(WITHDRAW, "assert amount > 0;", PAID),
      bad: rule(WITHDRAW, PAID),
      good: rule(WITHDRAW, PAID, "assert amount > 0;")
    }
  },
  "cvl-stale-method": {
    severity: "high",
    summary: "A `methods` entry names a function that the verified contract lacks, or gives it other types.",
    scenario: "The Prover rejects the spec, or a summary no longer applies. A change to the Solidity alone can cause this.",
    remedy: "Update the entry, or mark it `optional` if not every contract has the function.",
    exclusions: "Wildcard and `optional` entries, and a contract with a base that is not installed."
  },
  "cvl1-syntax": {
    severity: "medium",
    summary: "A spec uses syntax from CVL 1.",
    scenario: "The Prover has not accepted it since version 4.",
    remedy: "Run `solassay scan --fix`, and migrate by hand what is left.",
    examples: { bad: rule(`sinvoke ${WITHDRAW}`, `static_${PAID}`), good: rule(WITHDRAW, PAID) }
  },
  "certora-conf": {
    severity: "high",
    summary: "A `.conf` names something that is not there, or the change makes it prove less.",
    scenario: "A missing file, contract, rule or link target stops the run. With `rule_sanity` off, an `optimistic_*` flag on, a lower `loop_iter` or rules left out, the run stays green and covers less; those findings are `medium`.",
    remedy: "Correct the name, or say in the pull request why the weaker setting is safe.",
    exclusions: "A file in a generated folder or a dependency that is not installed; the settings of a new conf."
  }
};
var specRules = Object.entries(RULES).map(([id, description]) => ({
  id,
  group: "Certora specs",
  ...description,
  ..."examples" in description && { examples: { ...description.examples, language: "cvl" } }
}));
function severityOf(id) {
  return RULES[id].severity;
}

export {
  specRules,
  severityOf
};
