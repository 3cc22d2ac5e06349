import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  unknownRules
} from "./chunk-GAAVPQH2.js";
import {
  runRules
} from "./chunk-NLUOY2DV.js";
import {
  runPlugins
} from "./chunk-FFAXQQ6Z.js";
import {
  detectors
} from "./chunk-YCTBJMQQ.js";
import {
  configured,
  isEnabled
} from "./chunk-ZDEMP6MD.js";
import {
  findingBlockers
} from "./chunk-TLX2EZRU.js";
import {
  plural
} from "./chunk-RNFZID4C.js";
import {
  wasCutShort
} from "./chunk-6LLQW3VT.js";
import {
  callablesIn
} from "./chunk-R644BEK4.js";

// src/checks/detect/analyse.ts
var LISTED = 3;
async function analyse(source, sides) {
  const { config } = source;
  const plugins = await runPlugins(source, sides);
  const own = runRules(
    detectors.filter((rule) => isEnabled(config, rule)),
    sides
  );
  return {
    head: configured(config, [...own.head, ...plugins.head]),
    base: configured(config, [...own.base, ...plugins.base]),
    failures: [...own.failures, ...plugins.failures],
    errors: plugins.errors.length > 0 ? plugins.errors : unknownRules(source, plugins.rules)
  };
}
function missingImportNotes({ program, targets }) {
  const missing = [...program.withImports([...targets.production, ...targets.test])].flatMap((path) => {
    const file = program.files.get(path);
    return (file?.imports ?? []).filter((each) => each.path === void 0).map(({ node }) => node.path);
  });
  const names = [...new Set(missing)];
  if (names.length === 0) return [];
  const listed = names.slice(0, LISTED).map((name) => `\`${name.replaceAll("`", "'")}\``);
  const rest = names.length > LISTED ? ` and ${names.length - LISTED} more` : "";
  const message = `${plural(names.length, "import")} could not be found: ${listed.join(", ")}${rest}. Rules that depend on the missing code stay quiet, so install the dependencies or check the remappings.`;
  return [{ level: "warning", message }];
}
var describeProblem = ({ path, line, column, cause }) => `${path}:${line}:${column} could not be parsed: ${cause}.`;
var describeFailure = ({ rule, file, message }) => `The rule \`${rule}\` failed${file === void 0 ? "" : ` on ${file}`}: ${message.replace(/\.?$/, ".")}`;
function conclude(config, head, findings, analysis) {
  const reported = /* @__PURE__ */ new Set([...head.targets.production, ...head.targets.test]);
  const problems = [...head.program.withImports(reported)].flatMap(
    (path) => head.program.problems.get(path) ?? []
  );
  const errors = [
    ...problems.filter(({ path }) => reported.has(path)).map(describeProblem),
    ...analysis.errors,
    ...analysis.failures.map(describeFailure)
  ];
  const unread = problems.filter(({ path }) => !reported.has(path)).map((problem) => ({
    level: "warning",
    message: `${describeProblem(problem)} Rules that depend on it stay quiet.`,
    file: problem.path,
    line: problem.line
  }));
  return {
    ...errors.length > 0 && { state: { status: "error", reason: errors.join("\n") } },
    findings,
    blockers: findingBlockers("detect", findings, config["fail-on"]),
    notes: [...unread, ...missingImportNotes(head)]
  };
}

// src/checks/detect/cut-short.ts
var LISTED2 = 10;
function cutShortNotes(program, paths) {
  const names = paths.flatMap((path) => program.files.get(path) ?? []).flatMap(
    (file) => callablesIn(file).filter(wasCutShort).map(({ name }) => `${file.path}: ${name}`)
  );
  if (names.length === 0) return [];
  const message = `The rules did not follow every call in ${plural(names.length, "very large function")}, so a fault deep inside may be missed.`;
  return [{ level: "info", message, detail: names.slice(0, LISTED2).join("\n") }];
}

export {
  analyse,
  conclude,
  cutShortNotes
};
