import { startOf } from "../../../../solidity/ast.js";
import { isEntryPoint } from "../../../../solidity/declarations.js";
import { linearize, sameSignature } from "../../../../solidity/inheritance.js";
import type { SourceFile } from "../../../../solidity/source-file.js";
import { defineRule } from "../../rule.js";

/** The offsets of the code that follows each documentation comment. */
function documentedOffsets({ code, comments }: SourceFile): Set<number | undefined> {
  const next = /\S/g;
  return new Set(
    comments
      .filter(({ text }) => /^(\/\/\/|\/\*\*(?!\/))/.test(text))
      .map(({ end }) => {
        next.lastIndex = end;
        return next.exec(code)?.index;
      }),
  );
}

export const missingNatspec = defineRule({
  id: "missing-natspec",
  group: "Quality",
  severity: "info",
  offByDefault: true,
  summary: "A public or external function has no NatSpec comment.",
  scenario: "Wallets, block explorers and auditors have nothing but its name to go by.",
  remedy: "Write a `///` comment that says what it does.",
  exclusions: "A function that overrides or implements another, and so inherits its comment.",
  examples: {
    bad: `
      contract Bell {
          event Rung();

          function ring() external {
              emit Rung();
          }
      }`,
    good: `
      contract Bell {
          event Rung();

          /// @notice Tells every listener that the bell has rung.
          function ring() external {
              emit Rung();
          }
      }`,
  },
  check({ file, contracts, report }) {
    const documented = documentedOffsets(file);
    for (const contract of contracts) {
      const inherited = linearize(contract).flatMap((base) => (base === contract ? [] : base.callables));
      for (const callable of contract.callables.filter(isEntryPoint)) {
        const { form, name, node } = callable;
        if (form !== "function" || node.override || documented.has(startOf(node))) continue;
        if (inherited.some((other) => sameSignature(other, callable))) continue;
        report({
          at: node,
          message: `\`${name}\` has no NatSpec comment. Say what it does in a \`///\` comment.`,
        });
      }
    }
  },
});
