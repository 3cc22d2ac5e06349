import { createHash } from "node:crypto";
import * as z from "zod";
import type { BuildOutput } from "../../forge/artifacts.js";
import { Catalogue, isDeployable } from "../../forge/catalogue.js";
import { compilerSettings } from "../../forge/config.js";
import { onlyTests, testPattern, type TestFilters } from "../../forge/filters.js";
import { gasReportSchema, type GasFigures } from "../../forge/gas-report.js";
import { ConfigRejected, TOKEN_INVARIANTS } from "../../forge/project.js";
import { testResultSchema, type TestResult } from "../../forge/test-results.js";
import { UserError } from "../../support/errors.js";
import { isUnder } from "../../support/paths.js";
import { testFilters, type CheckContext } from "../check.js";
import { inRepository, splitId } from "../ids.js";
import { impactOf } from "../scope/impact.js";
import { contentKey } from "../sides/content-key.js";
import { reviewScope, toolchain, type ForgeSide, type SideName } from "../sides/side.js";
import { Baseline } from "./baseline.js";
import { BuiltCode } from "./calls/built-code.js";
import { testRunSchema } from "./calls/call.js";
import { tracerFor, type Tracer } from "./calls/tracer.js";
import { namesToSkip } from "./unaffected.js";

const factsSchema = z.object({
  solc: z.array(z.string()),
  settings: z.record(z.string(), z.string()),
  sizeLimit: z.number(),
  /** A hash of all compiled code, the tests' included, without its metadata. */
  code: z.string(),
  /** In bytes, for every deployable contract. */
  sizes: z.record(z.string(), z.object({ runtime: z.number(), init: z.number() })),
});
export type BuildFacts = z.infer<typeof factsSchema>;

const resultsSchema = z.array(testResultSchema);
const tracedSchema = z.object({ runs: z.array(testRunSchema), bytes: z.number() });
/** The hash of the sources that solc appends to code, in CBOR under `ipfs` or `bzzr`. */
const METADATA = /6469706673582212[\da-f]{66}|65627a7a723[01]5820[\da-f]{64}/g;
/** The system limits the length of one argument. Tests that do not fit are run needlessly. */
const MOST_SKIPPED = 1500;
const DEFAULT_SIZE_LIMIT = 24_576;
const INVARIANT_NAME = "^(invariant|statefulFuzz)";

/** Measures one side with Forge, building it only if the baseline lacks what is asked for. Ids are the report's. */
export class Measurer {
  private built: BuiltCode | undefined;

  private constructor(
    private readonly context: CheckContext,
    private readonly name: SideName,
    readonly side: ForgeSide,
    /** What was measured of this code, in this scope. */
    readonly baseline: Baseline,
    /** Each test's figure for this code, from reviews of any scope. */
    readonly figures: Baseline,
    private readonly skipped: string[],
  ) {}

  /** The head is always measured afresh, and saved for the day when it is a base. */
  static async open(context: CheckContext, name: SideName, side: ForgeSide): Promise<Measurer> {
    const settings = await side.forge.config().catch((error: unknown) => {
      if (!(error instanceof ConfigRejected)) throw error;
    });
    const identity = {
      content: contentKey(side.folder),
      project: context.project,
      forge: (await context.shared(toolchain)).build,
      settings: JSON.stringify(settings ?? null).replaceAll(side.folder, ""),
      filters: testFilters(context),
    };
    const scope = await context.shared(reviewScope);
    const skipped = namesToSkip(context, scope).slice(0, MOST_SKIPPED);
    const baseline = new Baseline(context, {
      ...identity,
      skipped,
      leftOut: [...(scope?.[name].leftOut ?? [])].sort(),
    });
    const figures = new Baseline(context, identity);
    if (name === "base") await Promise.all([baseline.load(), figures.load()]);
    return new Measurer(context, name, side, baseline, figures, skipped);
  }

  async save(): Promise<void> {
    await this.baseline.save();
    await this.figures.save();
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
        code: createHash("sha256")
          .update(
            contracts
              .map(({ id }) => catalogue.get(id)?.init.hex.replaceAll(METADATA, ""))
              .sort()
              .join(),
          )
          .digest("hex"),
        sizeLimit: config.code_size_limit ?? DEFAULT_SIZE_LIMIT,
        sizes: this.rekeyed(Object.fromEntries(sizes)),
      };
    });
  }

  /** A base's invariants matter only if they fail on the head, and `confirm` runs them then. */
  snapshot(base?: readonly TestResult[]): Promise<TestResult[]> {
    return this.results("snapshot", async () => {
      this.context.progress(`Running forge snapshot${base ? " --diff" : ""} on the ${this.name}`);
      const env = this.name === "base" ? TOKEN_INVARIANTS : {};
      return this.side.forge.snapshot({ filters: await this.filtersWithout(), env }, base);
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
    return this.measure(`gas-report ${without.join()}`, gasReportSchema, async ({ contracts }) => {
      if (contracts.length === 0) return { functions: {}, deployments: {} };
      const figures = await this.side.forge.gasReport({
        filters: await this.filtersWithout(without, INVARIANT_NAME),
      });
      return { functions: this.rekeyed(figures.functions), deployments: this.rekeyed(figures.deployments) };
    });
  }

  async builtCode(): Promise<BuiltCode> {
    const [{ contracts }, impact] = await Promise.all([this.build(), this.context.shared(impactOf)]);
    const program = impact.programs[this.name];
    return (this.built ??= new BuiltCode(
      new Catalogue(contracts),
      { production: program, tests: program },
      impact,
      this.context.project,
    ));
  }

  tracer(): Tracer {
    return async (request) =>
      request.tests.length === 0
        ? { runs: [], bytes: 0 }
        : this.measure(
            `trace ${JSON.stringify([request, (await this.context.shared(impactOf)).reshapedConstructors])}`,
            tracedSchema,
            async () => tracerFor(this.context, this.side.forge, await this.builtCode())(request),
          );
  }

  /** The usual filters, less the tests that the change cannot reach, those with these names, and those that match. */
  private async filtersWithout(names: readonly string[] = [], pattern?: string): Promise<TestFilters> {
    const filters = testFilters(this.context);
    const skipped = [...this.skipped, ...names];
    const added = [pattern, skipped.length > 0 && testPattern(skipped)].filter(Boolean);
    if (added.length === 0) return filters;
    const usual = filters["no-match-test"] ?? (await this.side.forge.config()).no_match_test;
    return { ...filters, "no-match-test": [...(usual ? [`(?:${usual})`] : []), ...added].join("|") };
  }

  private results(request: string, run: () => Promise<TestResult[]>): Promise<TestResult[]> {
    return this.measure(request, resultsSchema, async ({ contracts }) => {
      const results = contracts.length === 0 ? [] : await run();
      return results.map((result) => ({ ...result, id: inRepository(this.context.project, result.id) }));
    });
  }

  private async build(): Promise<BuildOutput> {
    const build = await this.side.build();
    if (build.ok) return build;
    throw new UserError(`The ${this.name} does not build: ${build.errors[0]?.message ?? ""}`);
  }

  private measure<T>(
    request: string,
    schema: z.ZodType<T>,
    take: (build: BuildOutput) => Promise<T>,
  ): Promise<T> {
    return this.baseline.remember(request, schema, async () => take(await this.build()));
  }

  private rekeyed<T>(values: Record<string, T>): Record<string, T> {
    const entries = Object.entries(values).map(
      ([id, value]) => [inRepository(this.context.project, id), value] as const,
    );
    return Object.fromEntries(entries);
  }
}
