import type { Draft } from "../../findings/draft.js";
import type { Scope } from "../project/scope.js";
import { draftOf } from "./draft.js";

export function noAssertion(scope: Scope): Draft[] {
  const { file } = scope;
  return file.declarations.flatMap((rule) => {
    if (rule.kind !== "rule" || scope.reachedFrom([rule.body], "assert", "satisfy").length > 0) return [];
    if (scope.reachedFrom([rule.body], "call").some((call) => scope.calleeOf(call) === "unknown")) return [];
    return draftOf("cvl-no-assertion", {
      file,
      at: { start: rule.start, end: rule.nameEnd },
      message: `Rule \`${rule.name}\` checks nothing: neither it nor a function that it calls has an \`assert\` or a \`satisfy\`.`,
      subject: "",
    });
  });
}
