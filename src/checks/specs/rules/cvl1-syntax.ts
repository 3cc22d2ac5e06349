import type { OldSpelling } from "../../../cvl/ast.js";
import { nodesIn } from "../../../cvl/walk.js";
import type { Draft } from "../../findings/draft.js";
import type { Scope } from "../project/scope.js";
import { quote } from "../../../cvl/project/spec-file.js";
import { draftOf, type Replacement } from "./draft.js";
import { oldEntry } from "./old-entry.js";

const REMOVED_FUNCTIONS = new Map([
  ["invoke_fallback", "call a `method` variable for which `isFallback` holds"],
  ["invoke_whole", "call a `method` variable with a `calldataarg`"],
  ["to_uint256", "choose `assert_uint256` or `require_uint256`"],
  ["to_int256", "choose `assert_int256` or `require_int256`"],
]);

interface Migration {
  message: string;
  fix?: Replacement[];
}

function migrationOf(scope: Scope, old: OldSpelling): Migration {
  const { file } = scope;
  const { start, end } = old;
  const replace = (text: string, from = start, to = end): Replacement[] => [{ start: from, end: to, text }];
  switch (old.kind) {
    case "static_assert":
    case "static_require": {
      const word = old.kind.replace("static_", "");
      return { message: `\`${old.kind}\` is \`${word}\` in CVL 2.`, fix: replace(word) };
    }
    case "sinvoke":
    case "call":
      return {
        message: `CVL 2 calls a function without ${quote(file, old)}.`,
        fix: replace(""),
      };
    case "invoke":
      return {
        message: "`invoke f()` is `f@withrevert()` in CVL 2.",
        fix: [...replace(""), ...replace("@withrevert", old.nameEnd, old.nameEnd)],
      };
    case "no-sig":
      if (old.name === "certorafallback")
        return { message: "CVL 2 has no `certorafallback()`: test `f.isFallback`." };
      return {
        message: `The method literal ${quote(file, old)} needs \`sig:\` in CVL 2.`,
        fix: replace("sig:", start, start),
      };
    case "no-rule":
      return {
        message: `Rule ${quote(file, old)} needs the keyword \`rule\` in CVL 2.`,
        fix: replace("rule ", start, start),
      };
    case "no-semicolon":
      return {
        message: `${quote(file, old, 50)} needs a closing \`;\` in CVL 2.`,
        fix: replace(";", end, end),
      };
    case "method-entry":
      return oldEntry(scope, old);
    case "STORAGE":
      return { message: "A hook no longer takes `STORAGE`.", fix: replace("") };
    case "pragma":
    case "events":
      return { message: `CVL 2 has no \`${old.kind}\`.`, fix: replace("") };
    case "dontsummarize":
      return {
        message: "CVL 2 has no `@dontsummarize`: a call from a spec is never summarised.",
        fix: replace(""),
      };
    case "sighash":
      return { message: "CVL 2 cannot name a method by its selector: give its name and types." };
  }
}

/** `config().selector` is a method literal unless `config` returns a struct. */
function isReallyCall(scope: Scope, old: OldSpelling): boolean {
  if (old.kind !== "no-sig") return false;
  const returnsStruct = scope.entries.some(
    ({ pattern, returns }) =>
      pattern.method.name === old.name &&
      returns?.values.some(({ type }) => type.kind === "named-type" && /^[A-Z]/.test(type.name)),
  );
  const isOwn = scope.merged.some(({ declarations }) =>
    declarations.some(
      (each) => (each.kind === "function" || each.kind === "definition") && each.name === old.name,
    ),
  );
  return (returnsStruct || isOwn) && /\(\s*\)$/.test(scope.file.code.slice(old.start, old.end));
}

export function cvl1Syntax(scope: Scope): Draft[] {
  const { file } = scope;
  const found = file.oldSpellings.filter((old) => !isReallyCall(scope, old));
  // CVL 2 kept `STORAGE` for its first three versions, so alone it is no sign of CVL 1.
  const spellings = found.some(({ kind }) => kind !== "STORAGE") ? found : [];
  const removed = file.declarations
    .flatMap((declaration) => nodesIn(declaration, "call"))
    .flatMap((call) => {
      const advice = REMOVED_FUNCTIONS.get(call.name);
      if (advice === undefined || call.receiver || scope.calleeOf(call) || scope.entriesFor(call).length > 0)
        return [];
      return draftOf("cvl1-syntax", { file, at: call, message: `CVL 2 has no \`${call.name}\`: ${advice}.` });
    });
  return [
    ...spellings.map((old) => draftOf("cvl1-syntax", { file, at: old, ...migrationOf(scope, old) })),
    ...removed,
  ];
}
