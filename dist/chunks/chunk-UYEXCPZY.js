import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  ARBITRARY_START,
  SURVIVOR_ADVICE,
  behaviourRows,
  behaviourSummary,
  byCause,
  complaintOf,
  needsAttention,
  proofSummary,
  shownSurvivors,
  survivorSentence,
  testProofs,
  unreachedRuns
} from "./chunk-AL37GELL.js";
import {
  block,
  bullets,
  clip,
  code,
  fenced,
  fold,
  paragraphs,
  present,
  prose,
  table,
  words
} from "./chunk-SZL6QFPR.js";
import {
  isUnfinished,
  overviewOf,
  verdictWords
} from "./chunk-INQ2XPAC.js";
import {
  memberName,
  rowNamer,
  shownCalls,
  shownContracts,
  shownMeasures,
  shownTests
} from "./chunk-MWOWSSER.js";
import {
  formatCost,
  formatDelta,
  formatFigure,
  formatNumber,
  formatPercent
} from "./chunk-CNQMKFYU.js";
import {
  scoreSentence,
  statusCounts
} from "./chunk-S7XUEFJ3.js";
import {
  groupBy
} from "./chunk-5UHZWB6T.js";
import {
  openBlockers,
  verdictOf,
  worstFirst
} from "./chunk-I7OHYGL7.js";
import {
  casesOf,
  coverageGaps,
  coverageSummary,
  tallyOf,
  worstResultsFirst
} from "./chunk-WFY4TNPW.js";
import {
  plural
} from "./chunk-RNFZID4C.js";

// src/report/acceptance.ts
function isAcceptable({ kind }) {
  return kind !== "test" && kind !== "build";
}
function withAcceptance(report, acceptor) {
  const blockers = report.blockers.map((blocker) => ({
    ...blocker,
    acceptedBy: isAcceptable(blocker) ? acceptor(blocker) : void 0
  }));
  const withBlockers = new Set(blockers.map(({ check }) => check));
  const failing = new Set(openBlockers({ blockers }).map(({ check }) => check));
  const checks = Object.fromEntries(
    Object.entries(report.checks).map(([name, check]) => {
      if (check.status === "error" || !withBlockers.has(name)) return [name, check];
      return [name, { ...check, status: failing.has(name) ? "fail" : "pass" }];
    })
  );
  return { ...report, blockers, checks, verdict: verdictOf({ error: report.error, blockers, checks }) };
}

// src/report/markdown/place.ts
var MAX_URL = 1e3;
function placeOf({ file, line }, options) {
  if (file === void 0) return "";
  if (line === void 0) return code(file);
  const place = options.locate?.(file, line) ?? { file, line, url: void 0 };
  const label = code(`${place.file}:${place.line}`);
  return place.url === void 0 || place.url.length > MAX_URL ? label : `[${label}](${place.url})`;
}

// src/report/markdown/finding.ts
var BADGES = {
  high: "\u{1F534} **High**",
  medium: "\u{1F7E0} **Medium**",
  low: "\u{1F7E1} **Low**",
  gas: "\u26FD **Gas waste**",
  info: "\u{1F535} **Info**"
};
var EVIDENCE = {
  reproduced: "**Reproduced on Forge.**",
  "not-reproduced": "**Not reproduced**, which does not clear the finding.",
  "not-reached": "**Not reached** by any test, so not tried."
};
var MAX_STATE_SHOWN = 5;
function title({ severity, rule, tool }) {
  return words(BADGES[severity], code(rule), tool !== void 0 && `(${prose(tool)})`);
}
function evidenceLine({ status, summary, test, gasLimits, stateChanged = [] }) {
  if (summary !== void 0) return words(EVIDENCE[status], prose(summary));
  const state = stateChanged.slice(0, MAX_STATE_SHOWN).map(code);
  if (stateChanged.length > state.length) state.push(plural(stateChanged.length - state.length, "other"));
  return words(
    EVIDENCE[status],
    test !== void 0 && `Test: ${code(memberName(test))}.`,
    gasLimits && `Gas limits ${formatNumber(gasLimits.from)} to ${formatNumber(gasLimits.to)} starve the call.`,
    state.length > 0 && `Left changed: ${state.join(", ")}.`
  );
}
function savingLine({ gasSaved, measuredIn, unmeasured }, severity) {
  if (gasSaved !== void 0) {
    const where = measuredIn === void 0 ? "" : ` in ${code(memberName(measuredIn))}`;
    return `\u{1F4A1} The fix saves ${formatNumber(gasSaved)} gas${where} (measured; all tests pass).`;
  }
  if (unmeasured !== void 0) return `\u{1F4A1} The fix is unmeasured: ${prose(unmeasured)}`;
  return severity === "gas" ? "\u{1F4A1} The fix is unmeasured." : "";
}
function support({ detail, evidence, fix, severity }) {
  return paragraphs(
    detail !== void 0 && block(detail),
    evidence && evidenceLine(evidence),
    fix && savingLine(fix, severity)
  );
}
function foldedFix(finding, options) {
  const suggestion = finding.fix?.suggestion;
  if (suggestion === void 0) return "";
  const lines = plural(suggestion.endLine - suggestion.line + 1, "line");
  const where = `${lines} at ${placeOf({ file: finding.file, line: suggestion.line }, options)}`;
  const body = suggestion.text === "" ? `Delete ${where}.` : paragraphs(`Replace ${where} with:`, block(suggestion.text, "solidity"));
  return fold("Suggested fix", body);
}
function findingItem(finding, options) {
  return paragraphs(
    `${title(finding)} in ${placeOf(finding, options)}: ${prose(finding.message)}`,
    support(finding),
    !options.suggestedInline?.has(finding.fingerprint) && foldedFix(finding, options)
  );
}
function findingComment(finding, replacement) {
  return paragraphs(
    `${title(finding)}: ${prose(finding.message)}`,
    support(finding),
    replacement !== void 0 && fenced(replacement, "suggestion")
  );
}

// src/report/markdown/section.ts
var PRIORITY = { detail: 1, context: 2, result: 3, verdict: 4 };
var VISIBLE = 10;
function fixedSection(markdown) {
  return { priority: PRIORITY.verdict, items: 0, render: () => markdown };
}
function foldedSections(summary, sections2) {
  return [fixedSection(`<details><summary>${summary}</summary>`), ...sections2, fixedSection("</details>")];
}
function listingSection(listing, options) {
  const { priority, items: items2, draw, frame = (body) => body, visible = VISIBLE } = listing;
  const where = options.fullReportUrl ? `[full report](${options.fullReportUrl})` : "JSON report";
  return {
    priority,
    items: items2.length,
    render(shown) {
      if (items2.length === 0) return "";
      const tail = items2.slice(visible, shown);
      return frame(
        paragraphs(
          draw(items2.slice(0, Math.min(visible, shown))),
          fold(plural(tail.length, "more", "more"), draw(tail)),
          shown < items2.length && `_${plural(items2.length - shown, "more", "more")} did not fit here: see the ${where}._`
        )
      );
    }
  };
}
function bulletSection(heading, priority, items2, options) {
  const frame = (body) => paragraphs(`#### ${heading}`, body);
  return listingSection({ priority, items: items2, draw: bullets, frame }, options);
}
function fit(sections2, limit) {
  const parts = sections2.map((section) => ({
    section,
    shown: section.items,
    text: section.render(section.items)
  }));
  const joined = () => `${paragraphs(...parts.map(({ text }) => text))}
`;
  const fits = () => Buffer.byteLength(joined()) <= limit;
  const leastImportantFirst = parts.toSorted((a, b) => a.section.priority - b.section.priority);
  for (const floor of [VISIBLE, 0]) {
    for (const part of leastImportantFirst) {
      while (part.shown > floor && !fits()) {
        part.shown = Math.max(floor, Math.floor(part.shown * 0.8));
        part.text = part.section.render(part.shown);
      }
    }
  }
  for (const part of parts.toSorted((a, b) => b.text.length - a.text.length)) {
    if (!fits()) part.text = "";
  }
  return joined();
}

// src/report/markdown/blockers.ts
var KINDS = {
  build: { badge: "\u{1F528} **Build**", remedy: "fix the build" },
  test: { badge: "\u{1F9EA} **Test**", remedy: "make the tests pass" },
  finding: { badge: "\u{1F534} **Finding**", remedy: "fix the code" },
  size: { badge: "\u{1F4E6} **Size**", remedy: "shrink the contract" },
  gas: { badge: "\u26FD **Gas**", remedy: "win the gas back" },
  proof: { badge: "\u{1F9EE} **Proof**", remedy: "make the proof hold" },
  score: { badge: "\u{1F4C9} **Score**", remedy: "add tests" }
};
var NAMED_REGRESSIONS = 5;
var ORDER = Object.keys(KINDS);
function blockerItem(blocker, options) {
  const place = placeOf(blocker, options);
  return paragraphs(
    `${words(KINDS[blocker.kind].badge, place && `in ${place}`)}: ${prose(blocker.message)}`,
    blocker.detail !== void 0 && block(blocker.detail)
  );
}
function causeItem(cause, options) {
  return `${causeComment(cause)} (${placeOf(cause, options)})`;
}
function causeComment(cause) {
  return words(cause.saving ? "\u{1F331} **Gas saved**" : KINDS.gas.badge, "\xB7", prose(cause.message));
}
function causesOf(report, blockers) {
  const ids = new Set(blockers.map(({ id }) => id));
  return (report.gas?.causes ?? []).filter(
    (cause) => cause.blocking && [cause.id, ...cause.tests].some((id) => ids.has(`gas:${id}`))
  );
}
function blockingCauses(report) {
  return causesOf(report, report.blockers);
}
function gasItems(report, blockers, options) {
  const causes = causesOf(report, blockers);
  const explained = new Set(causes.flatMap((cause) => [cause.id, ...cause.tests]).map((id) => `gas:${id}`));
  const rest = blockers.filter(({ id }) => !explained.has(id)).toSorted((a, b) => (b.figure ?? 0) - (a.figure ?? 0));
  const hidden = rest.length - NAMED_REGRESSIONS;
  return [
    ...causes.map((cause) => causeItem(cause, options)),
    ...rest.slice(0, NAMED_REGRESSIONS).map((blocker) => blockerItem(blocker, options)),
    ...hidden > 0 ? [`${KINDS.gas.badge}: ${plural(hidden, "more regression")}, marked under Gas below.`] : []
  ];
}
function testItems(blockers, options) {
  return [...groupBy(blockers, ({ id, detail }) => detail ?? id).values()].flatMap(([first, ...others]) => {
    if (!first) return [];
    const names = others.slice(0, NAMED_REGRESSIONS).map(({ id }) => `\`${memberName(id)}\``);
    const more = others.length > names.length ? ` and ${others.length - names.length} more` : "";
    const also = others.length > 0 ? ` For the same reason: ${names.join(", ")}${more}.` : "";
    return blockerItem({ ...first, message: first.message + also }, options);
  });
}
function findingItems(report, blockers, options) {
  const ids = new Set(blockers.map(({ id }) => id));
  const findings = report.findings.filter(({ fingerprint }) => ids.has(fingerprint)).toSorted(worstFirst);
  const told = new Set(findings.map(({ fingerprint }) => fingerprint));
  return [
    ...findings.map((finding) => findingItem(finding, options)),
    ...blockers.filter(({ id }) => !told.has(id)).map((blocker) => blockerItem(blocker, options))
  ];
}
function items(report, blockers, options) {
  return ORDER.flatMap((kind) => {
    const ofKind = blockers.filter((blocker) => blocker.kind === kind);
    if (kind === "gas") return gasItems(report, ofKind, options);
    if (kind === "test") return testItems(ofKind, options);
    if (kind === "finding") return findingItems(report, ofKind, options);
    return ofKind.map((blocker) => blockerItem(blocker, options));
  });
}
function howToClear(open, { acceptLabel, labelIsStale }) {
  if (open.length === 0) return "";
  const remedies = ORDER.filter((kind) => open.some((blocker) => blocker.kind === kind));
  const fix = `**To clear:** ${new Intl.ListFormat("en").format(remedies.map((kind) => KINDS[kind].remedy))}.`;
  if (acceptLabel === void 0) return fix;
  const label = code(acceptLabel);
  const accept = labelIsStale ? `The ${label} label does not cover what is new or worse since it was applied: remove it and apply it again to accept that too.` : `If this is intended, a maintainer can accept it with the label ${label}.`;
  return words(
    fix,
    open.some(isAcceptable) && accept,
    !open.every(isAcceptable) && "A failing test or a broken build cannot be accepted."
  );
}
function blockerSections(report, options) {
  const open = openBlockers(report);
  return [
    bulletSection("What blocks", PRIORITY.verdict, items(report, open, options), options),
    fixedSection(howToClear(open, options))
  ];
}
function acceptedSections(report, options) {
  const people = new Set(report.blockers.flatMap(({ acceptedBy }) => acceptedBy ?? []));
  return [...people].map((person) => {
    const accepted = report.blockers.filter(({ acceptedBy }) => acceptedBy === person);
    const heading = `Accepted by ${code(person)}`;
    return bulletSection(heading, PRIORITY.result, items(report, accepted, options), options);
  });
}

// src/report/markdown/behaviour.ts
var COLUMNS = [
  { title: "Function" },
  { title: "Gas", numeric: true },
  { title: "Result" },
  { title: "Detail" }
];
var VISIBLE_ROWS = 6;
var TESTS_IN_A_COMMENT = 3;
var LONGEST_TEST = 16e3;
function cells({ name, gas, status, verdict, detail }) {
  return [
    code(name),
    gas === void 0 ? "" : formatDelta(gas),
    status === "refuted" ? `**${verdict}**` : verdict,
    prose(detail)
  ];
}
function behaviourSections(report, options) {
  const rows = options.complete ? behaviourRows(report) : byCause(behaviourRows(report));
  const isNews = ({ status, gas, notes }) => status === "refuted" || status !== "unknown" && Boolean(gas ?? 0) || notes !== void 0;
  if (report.gas && !options.complete && !rows.some(isNews)) return [];
  const tests = rows.flatMap(
    ({ name, counterexample }) => counterexample?.test === void 0 || counterexample.test.length > LONGEST_TEST ? [] : [paragraphs(code(name), block(counterexample.test, "solidity"))]
  );
  const frame = (body) => paragraphs(
    "#### Behaviour",
    body,
    rows.some(({ status }) => status === "refuted") && `<sub>${ARBITRARY_START}</sub>`
  );
  return [
    listingSection(
      {
        priority: PRIORITY.result,
        items: rows,
        draw: (shown) => table(COLUMNS, shown.map(cells)),
        frame,
        visible: VISIBLE_ROWS
      },
      options
    ),
    listingSection(
      {
        priority: PRIORITY.detail,
        items: options.complete || !report.change ? tests : tests.slice(0, TESTS_IN_A_COMMENT),
        draw: (shown) => paragraphs(...shown),
        frame: (body) => fold("Foundry tests that hold the old behaviour", body),
        visible: Infinity
      },
      options
    )
  ];
}

// src/report/markdown/coverage.ts
function coverageSections({ coverage }, options) {
  if (!coverage) return [];
  const items2 = coverageGaps(coverage).map((gap) => `${placeOf(gap, options)}: ${gap.text}.`);
  return [bulletSection("Coverage", PRIORITY.context, items2, options)];
}

// src/report/markdown/mutation.ts
import { createHash } from "node:crypto";
function survivorItem(row, place) {
  return paragraphs(place + prose(survivorSentence(row)), row.diff !== void 0 && block(row.diff, "diff"));
}
function mutationSections(report, options) {
  const { mutation } = report;
  const { shown, hidden } = shownSurvivors(report);
  const runs = unreachedRuns(report);
  if (!mutation?.mutants.length || shown.length + runs.length === 0 && !options.complete) return [];
  const listing = (items2) => listingSection({ priority: PRIORITY.result, items: items2, draw: bullets }, options);
  const more = hidden > 0 && `_${plural(hidden, "more survivor is", "more survivors are")} in the JSON report._`;
  return [
    fixedSection(
      paragraphs("#### Would the tests notice?", options.complete && `Mutants: ${statusCounts(mutation)}.`)
    ),
    listing([
      ...shown.map((row) => survivorItem(row, `${placeOf(row, options)}: `)),
      ...runs.map((run) => `${placeOf(run, options)}: ${prose(run.message)}`)
    ]),
    fixedSection(paragraphs(more, shown.length > 0 && SURVIVOR_ADVICE))
  ];
}
function survivorId({ file, scope, diff = "" }) {
  const content = JSON.stringify([file, scope, diff.replace(/\s/g, "")]);
  return `mutant-${createHash("sha256").update(content).digest("hex").slice(0, 16)}`;
}
function mutantComments(report) {
  return shownSurvivors(report).shown.map((row) => ({
    id: survivorId(row),
    file: row.file,
    line: row.line,
    endLine: row.line,
    markdown: paragraphs(survivorItem(row, ""), SURVIVOR_ADVICE)
  }));
}

// src/report/markdown/proofs.ts
function item(proof, name, options) {
  const { kind, counterexample, notes = [] } = proof;
  const place = placeOf(proof, options);
  const said = needsAttention(proof) ? [complaintOf(proof), ...notes] : notes;
  const calls = kind === "invariant" ? counterexample?.calls ?? [] : [];
  return paragraphs(
    words(`${code(name)}${place && ` (${place})`}:`, ...said.map(prose)),
    calls.length > 0 && block(calls.join("\n")),
    counterexample?.test !== void 0 && fold("A regression test to paste", block(counterexample.test, "solidity"))
  );
}
function proofsSections(report, options) {
  const proofs = testProofs(report);
  if (proofs.length === 0) return [];
  const nameOf = rowNamer(proofs.map(({ subject }) => ({ id: subject })));
  const isComplete = options.complete === true || !report.change;
  const items2 = proofs.filter((proof) => needsAttention(proof) || isComplete && proof.notes?.length).map((proof) => item(proof, nameOf(proof.subject), options));
  const rows = (isComplete ? proofs : []).filter((proof) => !needsAttention(proof)).map(({ subject, status, reason = "" }) => [code(nameOf(subject)), status, prose(reason)]);
  const columns = [{ title: "Test" }, { title: "Result" }, { title: "Reason" }];
  return [
    fixedSection(items2.length + rows.length > 0 ? "#### Proofs" : ""),
    listingSection({ priority: PRIORITY.result, items: items2, draw: bullets }, options),
    listingSection(
      {
        priority: PRIORITY.detail,
        items: rows,
        draw: (shown) => table(columns, shown)
      },
      options
    )
  ];
}

// src/report/markdown/specs.ts
var LABELS = {
  violated: "\u274C violated",
  vacuous: "\u26A0\uFE0F vacuous",
  timeout: "\u26A0\uFE0F timeout",
  unknown: "\u26A0\uFE0F unknown",
  verified: "\u2705 verified"
};
var COLUMNS2 = ["Rule", "Result", "Where", "Detail"].map((title2) => ({ title: title2 }));
function specsSections({ specs }, options) {
  if (!specs) return [];
  const row = (result) => [
    code(result.rule),
    LABELS[result.status],
    placeOf(result, options),
    present([casesOf(result, code), result.message !== void 0 && prose(result.message)]).join(": ")
  ];
  const draw = (items2) => table(COLUMNS2, items2.map(row));
  const results = worstResultsFirst(specs);
  const verified = results.filter(({ status }) => status === "verified");
  const frame = (body) => fold(plural(verified.length, "verified rule"), body);
  return [
    fixedSection(`#### Certora run: ${tallyOf(specs)}`),
    listingSection(
      { priority: PRIORITY.result, items: results.filter(({ status }) => status !== "verified"), draw },
      options
    ),
    listingSection({ priority: PRIORITY.detail, items: verified, draw, frame, visible: Infinity }, options)
  ];
}

// src/report/markdown/gas-tables.ts
var GATES = { blocks: "\u274C blocks", accepted: "accepted" };
var MAX_UNIT = 20;
function figureColumns(subject, cost) {
  const figures = ["Before", "After", "Change", `Cost (${prose(clip(cost?.unit ?? "", MAX_UNIT))})`];
  return [{ title: subject }, ...figures.map((title2) => ({ title: title2, numeric: true })), { title: "Note" }];
}
var unbroken = (text) => text.replace(" ", "\xA0");
function formatChange(base, head) {
  return unbroken(`${formatDelta(head - base)} (${formatPercent(base, head).replace("<", "&lt;")})`);
}
function noteCell({ gate, marks, fails }) {
  return present([unbroken(fails ? "\u274C fails" : gate ? GATES[gate] : ""), ...marks]).join(", ");
}
function figureCells(row, cost) {
  const { name, base, head } = row;
  const move = base === null || head === null || base === head ? ["", ""] : [formatChange(base, head), cost ? formatCost((head - base) * cost.perGas) : ""];
  return [code(name), formatFigure(base), formatFigure(head), ...move, noteCell(row)];
}
function pairCell({ base, head }) {
  if (base === null && head === null) return "";
  if (base === null || head === null || base === head) return formatFigure(head ?? base);
  return `${formatFigure(head)}<br>${formatChange(base, head)}`;
}
function contractTable(rows) {
  const figures = ["Runtime bytes", "Init code bytes", "Deployment gas"];
  return table(
    [{ title: "Contract" }, ...figures.map((title2) => ({ title: title2, numeric: true })), { title: "Note" }],
    rows.map((row) => [code(row.name), ...[row, row.init, row.deployment].map(pairCell), noteCell(row)])
  );
}

// src/report/markdown/gas.ts
function testsTable(rows, cost, hasGroups) {
  const title2 = ({ cause }) => cause ? `**Through** ${code(memberName(cause.id))}` : "**Other tests**";
  return table(
    figureColumns("Test", cost),
    rows.flatMap((row, index) => {
      const startsGroup = hasGroups && rows[index - 1]?.cause !== row.cause;
      return startsGroup ? [[title2(row)], figureCells(row, cost)] : [figureCells(row, cost)];
    })
  );
}
function tableSection({ rows: items2, draw, folded, visible }, options) {
  if (!folded) return listingSection({ priority: PRIORITY.result, items: items2, draw, visible }, options);
  const frame = (body) => fold(`${plural(items2.length, folded)} changed`, body);
  return listingSection({ priority: PRIORITY.detail, items: items2, draw, frame, visible: Infinity }, options);
}
var isGated = ({ gate }) => gate !== void 0;
var isUrgent = (row) => isGated(row) || row.limit !== void 0;
var ROUTINE_MARKS = ["fuzz", "new"];
var SLIGHT = { gas: 100, share: 0.01 };
function isNotable(row) {
  const { base, head, marks, fails } = row;
  if (isGated(row) || fails || marks.some((mark) => !ROUTINE_MARKS.includes(mark))) return true;
  return base !== null && head !== null && Math.abs(head - base) > Math.max(SLIGHT.gas, base * SLIGHT.share);
}
function worthSeeing(rows) {
  const count = rows.findLastIndex(isNotable) + 1;
  return count > 0 && count < VISIBLE && rows.length - count > 2 ? count : void 0;
}
function figuresTable({ cost }, subject) {
  return (rows) => table(
    figureColumns(subject, cost),
    rows.map((row) => figureCells(row, cost))
  );
}
function measuresSection(gas, subject, rows, options) {
  const folded = gas.tests.length > 0 && !rows.some(isGated) && subject.toLowerCase();
  return tableSection({ rows, draw: figuresTable(gas, subject), folded }, options);
}
function needsAttention2({ blockers }, { id, fails, marks }) {
  return fails || marks.includes("now skipped") || blockers.some((blocker) => blocker.id === `gas:${id}`);
}
function gasSections(report, options) {
  const { gas } = report;
  if (gas === void 0) return [];
  const told = new Set(blockingCauses(report));
  const causes = gas.causes.filter((cause) => !told.has(cause)).map((cause) => causeItem(cause, options));
  const [calls, tests] = [shownCalls(report, gas), shownTests(report, gas)];
  const [functions, named] = [
    shownMeasures(report, gas, "functions"),
    shownMeasures(report, gas, "sections")
  ];
  const contracts = shownContracts(report, gas);
  const urgent = contracts.some(isUrgent);
  const rows = [...calls, ...tests, ...functions, ...named];
  if (rows.length === 0 && !urgent && !(options.complete && contracts.length > 0)) return [];
  const areTotalsAside = gas.calls !== void 0 && !tests.some((row) => needsAttention2(report, row));
  const hasGroups = gas.calls === void 0 && new Set(tests.map(({ cause }) => cause)).size > 1;
  const drawTests = (shown) => testsTable(shown, gas.cost, hasGroups);
  const sections2 = [
    listingSection({ priority: PRIORITY.context, items: causes, draw: bullets }, options),
    tableSection({ rows: calls, draw: figuresTable(gas, "Call"), visible: worthSeeing(calls) }, options),
    tableSection(
      { rows: tests, draw: drawTests, visible: worthSeeing(tests), folded: areTotalsAside && "test total" },
      options
    ),
    measuresSection(gas, "Function", functions, options),
    measuresSection(gas, "Section", named, options),
    tableSection({ rows: contracts, draw: contractTable, folded: !urgent && "contract size" }, options)
  ];
  const hasNews = areTotalsAside ? rows.some(isGated) || named.some(isNotable) : rows.some(isNotable);
  if (options.complete || urgent || causes.length > 0 || hasNews)
    return [fixedSection("#### Gas"), ...sections2];
  return foldedSections(
    areTotalsAside ? "Gas figures: no call moved much" : "Gas figures: nothing moved much",
    sections2
  );
}

// src/report/markdown/status.ts
var MAX_NAME = 100;
function verdictOf2(report, { pending = [] }) {
  if (report.verdict === "pass" && pending.length > 0)
    return { icon: "\u23F3", verdict: "nothing blocks so far" };
  const passed = Object.values(report.checks).some(isUnfinished) ? "\u26A0\uFE0F" : "\u2705";
  return { icon: { pass: passed, fail: "\u274C", error: "\u26A0\uFE0F" }[report.verdict], verdict: verdictWords(report) };
}
function headline(report, options) {
  const { icon, verdict } = verdictOf2(report, options);
  const name = words("Solassay", options.id && `(${code(clip(options.id, MAX_NAME))})`);
  return `### ${icon} ${name}: ${verdict}`;
}
function explanation(text) {
  const [first = "", ...rest] = text.trim().split("\n");
  return paragraphs(prose(first), rest.length > 0 && block(rest.join("\n")));
}
function overview(report, { pending = [] }) {
  if (report.error !== void 0) return explanation(report.error);
  const running = pending.length > 0 && `Still running: ${pending.map(code).join(", ")}.`;
  return words(prose(overviewOf({ ...report, mutation: void 0 })), running);
}
function tallies(report, hasBehaviourTable) {
  const { mutation } = report.checks;
  return words(
    !hasBehaviourTable && prose(behaviourSummary(report)),
    proofSummary(testProofs(report)),
    !(mutation && isUnfinished(mutation)) && scoreSentence(report.mutation),
    report.coverage?.lines.length ? `${coverageSummary(report.coverage)}.` : ""
  );
}
function complaint({ status, advisory, reason = "no reason was given." }) {
  const state = status === "error" ? "could not run" : "could not be completed";
  const weight = status === "error" && advisory && "(advisory, so the verdict stands)";
  return `${words(state, weight)}: ${explanation(reason)}`;
}
function uncheckedSection(report, options) {
  const unfinished = Object.entries(report.checks).filter(([, check]) => isUnfinished(check));
  const items2 = [...groupBy(unfinished, ([, check]) => complaint(check))].map(
    ([text, checks]) => `${checks.map(([name]) => code(name)).join(", ")} ${text}`
  );
  return bulletSection("Not checked", PRIORITY.verdict, items2, options);
}
function footer({ change, tools }, options) {
  const short = (commit) => code(commit.slice(0, 7));
  const version = (tool, number) => number !== void 0 && `${tool} ${prose(clip(number, MAX_NAME))}`;
  const head = options.commit ?? change?.head ?? "";
  const parts = present([
    change && `${head === change.base ? "The working tree" : short(head)} against ${short(change.base)}`,
    version("Solassay", tools.solassay),
    version("Forge", tools.forge),
    version("solc", tools.solc),
    options.fullReportUrl && `[Full report](${options.fullReportUrl})`
  ]);
  return `<sub>${parts.join(" \xB7 ")}</sub>`;
}

// src/report/markdown/render.ts
function findingsSection(report, options) {
  const blocking = new Set(report.blockers.filter(({ kind }) => kind === "finding").map(({ id }) => id));
  const items2 = report.findings.filter(({ fingerprint }) => !blocking.has(fingerprint)).toSorted(worstFirst).map((finding) => findingItem(finding, options));
  return bulletSection(blocking.size > 0 ? "Other findings" : "Findings", PRIORITY.result, items2, options);
}
function suppressionItem(suppression, options) {
  const rules = suppression.rules.length === 0 ? "Every rule" : code(suppression.rules.join(", "));
  const reason = suppression.reason ? prose(suppression.reason) : "no reason is given.";
  return `${rules} in ${placeOf(suppression, options)}: ${reason}`;
}
function noteItem(note, options) {
  const place = placeOf(note, options);
  return paragraphs(
    words(note.level === "warning" && "\u26A0\uFE0F", prose(note.message), place && `(${place})`),
    note.detail !== void 0 && block(note.detail)
  );
}
function sections(report, options) {
  const { fixed = [], problems = [] } = options;
  const suppressions = report.suppressions.map((suppression) => suppressionItem(suppression, options));
  const notes = report.notes.toSorted((a, b) => Number(b.level === "warning") - Number(a.level === "warning")).map((note) => noteItem(note, options));
  const behaviour = behaviourSections(report, options);
  const [unchecked, blockers] = [uncheckedSection(report, options), blockerSections(report, options)];
  const body = [
    ...report.verdict === "error" ? [unchecked, ...blockers] : [...blockers, unchecked],
    ...acceptedSections(report, options),
    bulletSection("Fixed since the last run", PRIORITY.context, fixed.map(prose), options),
    findingsSection(report, options),
    ...gasSections(report, options),
    ...behaviour,
    ...proofsSections(report, options),
    ...mutationSections(report, options),
    ...coverageSections(report, options),
    ...specsSections(report, options),
    bulletSection("Suppressions added", PRIORITY.result, suppressions, options),
    bulletSection("Notes", PRIORITY.context, notes, options),
    bulletSection("Trouble with GitHub", PRIORITY.context, problems.map(prose), options)
  ];
  const tally = tallies(report, behaviour.length > 0);
  const isLong = report.error !== void 0 || body.some(({ items: items2 }) => items2 > 0);
  return [
    fixedSection(headline(report, options)),
    fixedSection(words(overview(report, options), !isLong && tally)),
    ...body,
    fixedSection(isLong && tally !== "" ? `---

${tally}` : ""),
    fixedSection(footer(report, options))
  ];
}
function renderMarkdown(report, options = {}) {
  return fit(sections(report, options), options.limit ?? Infinity);
}

export {
  isAcceptable,
  withAcceptance,
  findingComment,
  causeComment,
  survivorId,
  mutantComments,
  renderMarkdown
};
