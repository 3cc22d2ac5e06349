import type { Command } from "commander";
import { configOnDisk } from "../../config/load.js";
import { UserError } from "../../support/errors.js";
import { didYouMean } from "../../support/nearest.js";
import { withCommonOptions, type CommonOptions, type Session } from "../command.js";
import { locate } from "../locate.js";
import { emit } from "../output.js";
import { markdownList, markdownPage, textList, textPage, type ListedRule } from "../rule-pages.js";
import { ruleSummaries } from "../../review/rule-summaries.js";
import { colorsFor } from "../terminal.js";

/** The built-in rules and the plugins', as the project's config sets them. */
async function rulesInForce(options: CommonOptions): Promise<ListedRule[]> {
  const { repository, project } = await locate(options.root);
  const config = configOnDisk(repository, project, options.config);
  const { runPlugins } = await import("../../checks/detect/plugins/client.js");
  const { isEnabled, severityOf } = await import("../../checks/findings/settings.js");
  const plugins = await runPlugins({ repository, project, config });
  if (plugins.errors.length > 0) throw new UserError(plugins.errors.join("\n"));
  return [...(await ruleSummaries()), ...plugins.rules].map((rule) => ({
    ...rule,
    severity: severityOf(config, rule.id) ?? rule.severity,
    enabled: isEnabled(config, rule),
  }));
}

function render(rules: ListedRule[], id: string | undefined, { format, output }: CommonOptions): string {
  const rule = rules.find((each) => each.id === id);
  if (id !== undefined && !rule) {
    throw new UserError(
      `There is no rule "${id}". ${didYouMean(
        id,
        rules.map((each) => each.id),
      )}`,
    );
  }
  if (format === "json") return JSON.stringify(rule ?? rules, undefined, 2);
  if (format === "markdown") return rule ? markdownPage(rule) : markdownList(rules);
  if (format !== "text") throw new UserError("The rules can be shown as text, json or markdown.");
  const colors = colorsFor(output === undefined ? process.stdout : undefined);
  return rule ? textPage(rule, colors) : textList(rules, colors);
}

export function addRules(program: Command, session: Session): void {
  withCommonOptions(program.command("rules"))
    .description("list the rules, or explain one")
    .argument("[id]", "the rule to explain")
    .action(async (id: string | undefined, options: CommonOptions) => {
      emit(render(await rulesInForce(options), id, options), options.output);
      session.finish(0);
    });
}
