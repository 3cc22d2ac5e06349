import type { Call, Node } from "../../../cvl/ast.js";
import { nodesIn } from "../../../cvl/walk.js";
import { memoize } from "../../../solidity/memo.js";
import type { Scope } from "./scope.js";

const ACTIONS = new Set(
  `accept accrue add advance allocate append apply approve bid borrow bump burn buy call cancel change claim clear
  close collect commit compound consume create dec decrease decrement delegate delete deploy deposit dequeue disable
  distribute do donate draw enable enqueue enter execute exit fill finalize flash flip fund generate grant harvest inc
  increase increment init initialize insert issue join liquidate lock make migrate mint move next open pause pay permit
  place poke pop process propose pull push put queue rand random rebalance record redeem refresh refund register release
  remove renounce repay request reset revoke roll run schedule sell send set settle skim spend stake start step stop
  store submit supply swap sweep sync take tick toggle transfer trigger try unlock unpause unstake unwrap update use
  vote withdraw wrap write`.split(/\s+/),
);
const GETTER =
  /^(get|is|has|can|total|max|min|preview|convertTo|balance|allowance|owner|decimals)(?![a-z])|[a-z]Of$/;

/** The names of the functions that the specs call in conditions or as statements, and that they summarise. */
export const usage = memoize((scope: Scope) => {
  const declarations = scope.merged.flatMap((file) => file.declarations);
  const all = <Kind extends Node["kind"]>(...kinds: Kind[]): ReturnType<typeof nodesIn<Kind>> =>
    declarations.flatMap((declaration) => nodesIn(declaration, ...kinds));
  const conditions = [
    ...all("require", "assert", "satisfy", "invariant").map(({ condition }) => condition),
    ...all("definition"),
  ];
  return {
    inConditions: new Set(conditions.flatMap((node) => nodesIn(node, "call")).map(({ name }) => name)),
    asStatements: new Set(
      all("call-statement").flatMap(({ call }) => (call.tag === "withrevert" ? [] : call.name)),
    ),
    summarised: new Set(
      scope.entries.flatMap(({ pattern, summary }) =>
        summary && !(summary.kind === "named-summary" && summary.name === "DISPATCHER")
          ? pattern.method.name
          : [],
      ),
    ),
    replacedInside: new Set(
      scope.entries.flatMap(({ pattern, summary, visibility }) =>
        summary && visibility !== "external" ? pattern.method.name : [],
      ),
    ),
  };
});

/** With no Solidity to read, the spec's own use of a function and its name are all there is to go by. */
export function looksLikeGetter(scope: Scope, call: Call): boolean {
  const { inConditions, asStatements } = usage(scope);
  const words = call.name
    .replace(/([a-z\d])([A-Z])/g, "$1_$2")
    .toLowerCase()
    .split(/[_\d]+/)
    .filter(Boolean);
  const verbs = words.filter(
    (_, index) => index === 0 || ["and", "safe", "unsafe"].includes(words[index - 1] ?? ""),
  );
  if (asStatements.has(call.name) || verbs.some((word) => ACTIONS.has(word))) return false;
  return (
    GETTER.test(call.name) ||
    inConditions.has(call.name) ||
    scope.entriesFor(call).some(({ envfree }) => envfree)
  );
}
