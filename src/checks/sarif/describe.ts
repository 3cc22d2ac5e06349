import type { Severity } from "../../report/schema.js";
import type { SarifResult, SarifRule, SarifRun } from "./read.js";

interface Description {
  rule: string;
  severity: Severity;
  message: string;
}

const LEVELS = { error: "high", warning: "medium", note: "low", none: "info" } as const;
/** Slither's ids are `IMPACT-CONFIDENCE-name`, its impacts numbered in this order. */
const SLITHER_IMPACTS: Severity[] = ["high", "medium", "low", "info", "gas"];
const SLITHER_ID = /^([0-4])-\d-(.+)$/;
const MAX_MESSAGE = 600;

function ruleOf({ tool }: SarifRun, result: SarifResult): SarifRule | undefined {
  const id = result.ruleId ?? result.rule?.id;
  if (id === undefined) return tool.driver.rules[result.ruleIndex ?? -1];
  return [tool.driver, ...tool.extensions].flatMap(({ rules }) => rules).find((rule) => rule.id === id);
}

/** The bands are those of GitHub's code scanning. */
function severityOf(result: SarifResult, rule: SarifRule | undefined): Severity {
  const score = Number(result.properties?.["security-severity"] ?? rule?.properties?.["security-severity"]);
  if (score >= 7) return "high";
  if (score >= 4) return "medium";
  if (score > 0) return "low";
  return LEVELS[result.level ?? rule?.defaultConfiguration?.level ?? "warning"];
}

function textOf({ message }: SarifResult, rule: SarifRule | undefined): string {
  const template =
    message.text ?? rule?.messageStrings?.[message.id ?? ""]?.text ?? rule?.shortDescription?.text;
  const text = (template ?? "The tool gave no message.")
    .slice(0, MAX_MESSAGE * 10)
    .replace(/\{(\d+)\}/g, (placeholder, index: string) => message.arguments?.[Number(index)] ?? placeholder)
    .replace(/\[([^[\]]+)\]\([^\s()]+\)/g, "$1")
    .replace(/\s+/g, " ")
    .trim();
  return text.length > MAX_MESSAGE ? `${text.slice(0, MAX_MESSAGE)}…` : text;
}

/** Whether the result reports a problem that nobody has waived. */
export function isProblem({ kind = "fail", baselineState, suppressions }: SarifResult): boolean {
  const waived = suppressions.some(({ status = "accepted" }) => status === "accepted");
  return ["fail", "open", "review"].includes(kind) && baselineState !== "absent" && !waived;
}

export function describe(run: SarifRun, result: SarifResult): Description {
  const rule = ruleOf(run, result);
  const id = result.ruleId ?? result.rule?.id ?? rule?.id ?? "unnamed";
  const [, impact, name = id] = (/slither/i.test(run.tool.driver.name) && SLITHER_ID.exec(id)) || [];
  return {
    rule: name,
    severity: SLITHER_IMPACTS[Number(impact)] ?? severityOf(result, rule),
    message: textOf(result, rule),
  };
}
