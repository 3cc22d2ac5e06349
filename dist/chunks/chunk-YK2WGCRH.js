import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);

// src/checks/findings/suppressions.ts
var DIRECTIVE = /^[\s/*]*(solassay|slither)-disable(?:-(next-line|line|start|end))?(?![\w-])(.*?)(?:\s--+(?:\s(.*))?)?$/s;
function reach(file, comment, form) {
  const { line } = file.lines.positionAt(comment.start);
  if (form === "line") return [line, line];
  if (form !== "next-line") return [line, Infinity];
  const code = /\S/g;
  code.lastIndex = file.lines.startOf(file.lines.positionAt(comment.end).line + 1);
  const next = file.lines.positionAt(code.exec(file.code)?.index ?? file.code.length).line;
  return [next, next];
}
function directivesIn(file) {
  const directives = [];
  for (const comment of file.comments) {
    if (!comment.text.includes("-disable")) continue;
    const body = comment.text.replace(/\*\/$/, "").replace(/\s+/g, " ").trim();
    const [, tool, form, listed = "", reason] = DIRECTIVE.exec(body) ?? [];
    if (tool !== "solassay" && (tool !== "slither" || form === void 0)) continue;
    const { line } = file.lines.positionAt(comment.start);
    const named = listed.split(/[\s,]+/).filter(Boolean);
    const rules = named.includes("all") ? [] : named;
    if (form === "end") {
      const closed = directives.filter(
        (open) => open.to === Infinity && open.tool === tool && (rules.length === 0 || open.rules.some((rule) => rules.includes(rule)))
      );
      for (const region of closed) region.to = line;
    } else {
      const [from, to] = reach(file, comment, form);
      directives.push({ file: file.path, line, rules, reason, tool, from, to });
    }
  }
  return directives;
}
function isSuppressed({ finding, anchors = [], functionLine }, directives, slitherIds = []) {
  return directives.some(({ tool, rules, from, to }) => {
    const ids = tool === "slither" ? [finding.rule, ...slitherIds] : [finding.rule];
    const isNamed = rules.length === 0 || rules.some((rule) => ids.includes(rule));
    const above = tool === "slither" && functionLine !== void 0 ? [functionLine] : [];
    return isNamed && [finding.line, ...anchors, ...above].some((line) => from <= line && line <= to);
  });
}
function described(file) {
  if (!file) return [];
  return directivesIn(file).map((directive) => {
    const { from, to, rules } = directive;
    const covered = from === to ? file.code.slice(file.lines.startOf(from), file.lines.endOf(to)) : "region";
    return { directive, key: `${rules.toSorted().join()} ${covered.replace(/\s/g, "")}` };
  });
}
function addedSuppressions(before, after) {
  const known = described(before).map(({ key }) => key);
  return described(after).flatMap(({ directive: { file, line, rules, reason }, key }) => {
    const index = known.includes(key) ? known.indexOf(key) : known.findIndex((old) => key.startsWith(old) || old.startsWith(key));
    if (index < 0) return { file, line, rules, reason };
    known.splice(index, 1);
    return [];
  });
}

export {
  directivesIn,
  isSuppressed,
  addedSuppressions
};
