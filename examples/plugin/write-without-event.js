import { defineRule, entryPointsOf, findAll, reachedFrom, stateVariablesOf, usesOf } from "solassay";

export default defineRule({
  id: "write-without-event",
  severity: "low",
  summary: "A function changes a public state variable and emits no event.",
  remedy: "Emit an event, so that monitors and indexers see the change.",
  check({ contracts, report }) {
    for (const contract of contracts) {
      const watched = stateVariablesOf(contract).filter((variable) => variable.visibility === "public");
      for (const entry of entryPointsOf(contract)) {
        const reached = [...reachedFrom(entry, contract)];
        if (reached.some(({ node }) => findAll(node, "EmitStatement").length > 0)) continue;
        const changed = watched.find((variable) =>
          usesOf(variable).some(({ kind, callable }) => kind === "write" && reached.includes(callable)),
        );
        if (changed) {
          report({
            at: entry.node,
            message: `\`${entry.name}\` changes \`${changed.name}\` and emits no event. Emit one.`,
          });
        }
      }
    }
  },
});
