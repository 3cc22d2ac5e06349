import { defineRule } from "../../rule.js";

const CLOSED_AT_ONCE =
  /^(?:[\u202A\u202B][^\n"'*\u202A-\u202E]*\u202C|[\u2066-\u2068][^\n"'*\u2066-\u2068]*\u2069)/;

export const rtlo = defineRule({
  id: "rtlo",
  group: "Security",
  severity: "high",
  summary: "An invisible character changes the order in which the source is shown.",
  scenario:
    "A right-to-left override in a comment or a string makes an editor show arguments or statements in another order than the compiler reads them, so reviewers approve code that does something else.",
  remedy: "Remove the character. In a string, write it as an escape such as `\\u202E`.",
  exclusions:
    "Right-to-left text itself, and embeddings or isolates that are closed before any code follows.",
  examples: {
    bad: `contract Note {
    // Pays the owner \u202E first
}
`,
    good: `contract Note {
    // Pays the owner first
}
`,
  },
  check({ file, report }) {
    for (const { 0: mark, index: start } of file.text.matchAll(/[\u202A\u202B\u202D\u202E\u2066-\u2068]/g)) {
      if (!/[\u202D\u202E]/.test(mark) && CLOSED_AT_ONCE.test(file.text.slice(start, start + 1_000)))
        continue;
      const code = `U+${mark.charCodeAt(0).toString(16).toUpperCase()}`;
      report({
        at: { file, start, end: start + 1 },
        key: code,
        message: `The invisible character ${code} reorders how this line is shown, so it may not do what it appears to. Remove it.`,
      });
    }
  },
});
