import { replace } from "../../../src/checks/detect/replacements.js";
import { defineRule } from "../../../src/checks/detect/rule.js";
import { runRules } from "../../../src/checks/detect/run-rules.js";
import { programOf, testRule } from "../../support/rules.js";

const anyCall = defineRule({
  id: "any-call",
  severity: "low",
  summary: "A call.",
  slitherIds: ["calls-loop"],
  check({ file, report }) {
    for (const call of file.nodes("FunctionCall"))
      report({ at: call, message: "A call.", fix: [replace(call, "0")] });
  },
});

const body = (statements: string) => `contract C { function f() public {\n${statements}\n} }`;

testRule(anyCall, {
  valid: {
    "the next line, with a reason": body("// solassay-disable-next-line any-call -- it is fine\nf();"),
    "a list of rules": body("/* solassay-disable-next-line other, any-call */\nf();"),
    "no rule, which means all": body("// solassay-disable-next-line -- why not\nf();"),
    "a statement that wraps": body("// solassay-disable-next-line any-call\nuint256 x =\n  g();"),
    "other comments in between": body(
      "// solassay-disable-next-line any-call\n// solhint-disable-next-line\nf();",
    ),
    "the same line": body("f(); // solassay-disable-line any-call"),
    "the rest of the file": `// solassay-disable any-call\n${body("f();\nf();")}`,
    "Slither's comment": body("// slither-disable-next-line reentrancy-eth,any-call\nf();"),
    "Slither's name for it": body("// slither-disable-next-line calls-loop\nf();"),
    "Slither's comment above the function":
      "contract C {\n// slither-disable-next-line any-call\nfunction f() public {\nf();\n} }",
    CRLF: body("// solassay-disable-next-line any-call\r\nf();\r"),
  },
  invalid: {
    "the line after next": body("// solassay-disable-next-line any-call\nf();\nf(); // !"),
    "another rule's comment": body("// solassay-disable-next-line other -- any-call\nf(); // !"),
    "a directive in a string": body('"// solassay-disable-next-line any-call";\nf(); // !'),
    "a mention in prose": body("// Never write solassay-disable-next-line here.\nf(); // !"),
    "what lies outside a region": body(
      "f(); // !\n// slither-disable-start any-call\nf();\n// slither-disable-end any-call\nf(); // !",
    ),
  },
});

test("a rule that throws is reported once, and the others still run", async () => {
  const broken = defineRule({
    ...anyCall,
    id: "broken",
    check() {
      throw new Error("oops");
    },
  });
  const program = await programOf({ "A.sol": body("f();"), "B.sol": body("f();") });
  const outcome = runRules([broken, anyCall], {
    head: { program, targets: { production: ["A.sol", "B.sol"], test: [] } },
  });
  expect(outcome.failures).toEqual([{ rule: "broken", file: "A.sol", message: "oops" }]);
  expect(outcome.head).toHaveLength(2);
});
