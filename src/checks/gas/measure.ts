import * as z from "zod";
import type { BuildOutput } from "../../forge/artifacts.js";
import { Catalogue, isDeployable } from "../../forge/catalogue.js";
import { compilerSettings } from "../../forge/config.js";
import { onlyTests, testPattern } from "../../forge/filters.js";
import { gasReportSchema, type GasFigures } from "../../forge/gas-report.js";
import { ConfigRejected, TOKEN_INVARIANTS } from "../../forge/project.js";
import { testResultSchema, type TestResult } from "../../forge/test-results.js";
import { UserError } from "../../support/errors.js";
import { isUnder } from "../../support/paths.js";
import type { CheckContext } from "../check.js";
import { toolchain, type ForgeSide, type SideName } from "../sides/side.js";
import { testFilters } from "../test-filters.js";
import { Baseline } from "./baseline.js";
import { contentKey } from "../sides/content-key.js";
import { inRepository, splitId } from "../ids.js";

const factsSchema = z.object({
  solc: z.array(z.string()),
  settings: z.record(z.string(), z.string()),
  sizeLimit: z.number(),
  /** In bytes, for every deployable contract. */
  sizes: z.record(z.string(), z.object({ runtime: z.number(), init: z.number() })),
});
export type BuildFacts = z.infer<typeof factsSchema>;

const resultsSchema = z.array(testResultSchema);
const DEFAULT_SIZE_LIMIT = 24_576;
const INVARIANT_NAME = "^(invariant|statefulFuzz)";

/** Measures one side with Forge, building it only if the baseline lacks what is asked for. Ids are the report's. */
export class Measurer {
  private constructor(
    private readonly context: CheckContext,
    private readonly name: SideName,
    readonly side: ForgeSide,
    readonly baseline: Baseline,
  ) {}

  /** The head is always measured afresh, and saved for the day when it is a base. */
  static async open(context: CheckContext, name: SideName, side: ForgeSide): Promise<Measurer> {
    const settings = await side.forge.config().catch((error: unknown) => {
      if (!(error instanceof ConfigRejected)) throw error;
    });
    const baseline = new Baseline(context, {
      content: contentKey(side.folder),
      project: context.project,
      forge: (await context.shared(toolchain)).build,
      settings: JSON.stringify(settings ?? null).replaceAll(side.folder, ""),
      filters: testFilters(context),
    });
    if (name === "base") await baseline.load();
    return new Measurer(context, name, side, baseline);
  }

  cachedFacts(): BuildFacts | undefined {
    return this.baseline.recall("facts", factsSchema);
  }

  facts(): Promise<BuildFacts> {
    return this.measure("facts", factsSchema, async ({ contracts }) => {
      const config = await this.side.forge.config();
      const catalogue = new Catalogue(contracts);
      const sizes = contracts
        .filter(({ file }) => !/\.[ts]\.sol$/.test(file) && !isUnder("lib/forge-std", file))
        .flatMap(({ id }) => catalogue.get(id) ?? [])
        .filter(isDeployable)
        .map(
          ({ id, runtime, init }) =>
            [id, { runtime: runtime.hex.length / 2, init: init.hex.length / 2 }] as const,
        );
      return {
        solc: [...new Set(contracts.map(({ solc }) => solc))].sort(),
        settings: compilerSettings(config),
        sizeLimit: config.code_size_limit ?? DEFAULT_SIZE_LIMIT,
        sizes: this.rekeyed(Object.fromEntries(sizes)),
      };
    });
  }

  /** A base's invariants matter only if they fail on the head, and `confirm` runs them then. */
  snapshot(base?: readonly TestResult[]): Promise<TestResult[]> {
    return this.results("snapshot", () => {
      this.context.progress(`Running forge snapshot${base ? " --diff" : ""} on the ${this.name}`);
      const env = this.name === "base" ? TOKEN_INVARIANTS : {};
      return this.side.forge.snapshot({ filters: testFilters(this.context), env }, base);
    });
  }

  /** Runs some tests under the project's own fuzz settings. */
  async confirm(ids: readonly string[]): Promise<TestResult[]> {
    if (ids.length === 0) return [];
    const filters = onlyTests(testFilters(this.context), ids.map(splitId));
    const results = await this.results(`confirm ${JSON.stringify(filters)}`, () =>
      this.side.forge.test({ filters }),
    );
    const asked = new Set(ids);
    return results.filter(({ id }) => asked.has(id));
  }

  /** Forge's gas report over all unit and fuzz tests but those named. */
  gasReport(without: readonly string[] = []): Promise<GasFigures> {
    return this.measure(`gas-report ${without.join()}`, gasReportSchema, async () => {
      const filters = testFilters(this.context);
      const usual = filters["no-match-test"] ?? (await this.side.forge.config()).no_match_test;
      const excluded = [usual && `(?:${usual})`, INVARIANT_NAME, without.length > 0 && testPattern(without)];
      const figures = await this.side.forge.gasReport({
        filters: { ...filters, "no-match-test": excluded.filter(Boolean).join("|") },
      });
      return { functions: this.rekeyed(figures.functions), deployments: this.rekeyed(figures.deployments) };
    });
  }

  private results(request: string, run: () => Promise<TestResult[]>): Promise<TestResult[]> {
    return this.measure(request, resultsSchema, async () =>
      (await run()).map((result) => ({ ...result, id: inRepository(this.context.project, result.id) })),
    );
  }

  private measure<T>(
    request: string,
    schema: z.ZodType<T>,
    take: (build: BuildOutput) => Promise<T>,
  ): Promise<T> {
    return this.baseline.remember(request, schema, async () => {
      const build = await this.side.build();
      if (!build.ok)
        throw new UserError(`The ${this.name} does not build: ${build.errors[0]?.message ?? ""}`);
      return take(build);
    });
  }

  private rekeyed<T>(values: Record<string, T>): Record<string, T> {
    const entries = Object.entries(values).map(
      ([id, value]) => [inRepository(this.context.project, id), value] as const,
    );
    return Object.fromEntries(entries);
  }
}
