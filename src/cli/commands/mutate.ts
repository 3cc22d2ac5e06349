import type { Command } from "commander";
import type { Shard } from "../../checks/check.js";
import type { Report } from "../../report/schema.js";
import { runStandalone } from "../../review/standalone.js";
import { diskTree } from "../../support/file-tree.js";
import {
  parseSeconds,
  requestFrom,
  resolvePath,
  shardOption,
  withCommonOptions,
  withOverrides,
  type CommonOptions,
  type Session,
} from "../command.js";
import { EXIT_CODES, deliver, emit } from "../output.js";
import { progressBar } from "../terminal.js";

interface MutateOptions extends CommonOptions {
  contract?: string[];
  function?: string[];
  operator?: string[];
  budget?: number;
  shard?: Shard;
  fresh?: boolean;
  prove?: boolean;
  mutationReport?: string;
}

function names(typed: string, earlier: string[] = []): string[] {
  return [...earlier, ...typed.split(/[\s,]+/).filter(Boolean)];
}

/** `--format html` is the viewer, except when there is only an error to show. */
async function deliverMutants(report: Report, options: MutateOptions, repository: string): Promise<number> {
  const { mutation, verdict } = report;
  const wantsViewer = options.format === "html" && verdict !== "error";
  if (!mutation || (!wantsViewer && options.mutationReport === undefined))
    return deliver(report, options, repository);
  const { toMutationSchema } = await import("../../report/mutation-schema-json.js");
  const document = toMutationSchema(mutation, diskTree(repository));
  if (options.mutationReport !== undefined)
    emit(JSON.stringify(document, undefined, 2), options.mutationReport);
  if (!wantsViewer) return deliver(report, options, repository);
  emit((await import("../../report/mutation-viewer.js")).renderViewer(document), options.output);
  return EXIT_CODES[verdict];
}

export function addMutate(program: Command, session: Session): void {
  const command = withCommonOptions(program.command("mutate"))
    .description("mutation-test whole files, to find faults that the tests would not notice")
    .argument("[path...]", "files or folders (default: all production code)")
    .option("--contract <a,b>", "mutate only these contracts and libraries", names)
    .option("--function <a,b>", "mutate only these functions and modifiers", names)
    .option("--operator <a,b>", "use only these mutation operators", names)
    .option("--budget <seconds>", "stop after this long (default: no limit)", parseSeconds)
    .addOption(shardOption())
    .option("--prove", "compare the survivors with the original even when there are many")
    .option("--fresh", "ignore the results of earlier runs")
    .option("--mutation-report <file>", "also write JSON in the mutation-testing-report-schema");
  const overrides = withOverrides(command, [
    ...(["min-score", "profile", "timeout", "match-test", "no-match-test"] as const),
    ...(["match-contract", "no-match-contract", "match-path", "no-match-path"] as const),
  ]);

  command.action(async (given: string[], options: MutateOptions) => {
    const { mutateFiles } = await import("../../checks/mutation/whole-files.js");
    const bar = progressBar(session.progress);
    const progress = (message: string): void => {
      bar.clear();
      session.progress(message);
    };
    const request = { ...(await requestFrom(options, overrides, session)), shard: options.shard, progress };
    const report = await runStandalone(request, {
      mutation: (context) =>
        mutateFiles(context, {
          paths: given.map((path) => resolvePath(request, path)),
          contracts: options.contract ?? [],
          functions: options.function ?? [],
          operators: options.operator ?? [],
          budget: options.budget ?? Infinity,
          fresh: options.fresh ?? false,
          prove: options.prove ?? false,
          onProgress(verdicts, total) {
            const survivors = [...verdicts.values()].filter(({ status }) => status === "survived");
            bar.show(verdicts.size, total, `mutants, ${survivors.length} survived`);
          },
        }),
    });
    bar.clear();
    session.finish(await deliverMutants(report, options, request.repository));
  });
}
