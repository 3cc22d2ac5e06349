import { createHash, randomUUID } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import * as z from "zod";
import { cacheFolder } from "../../support/environment.js";
import { messageOf } from "../../support/errors.js";
import { VERSION } from "../../support/version.js";
import type { CheckContext } from "../check.js";

const FORMAT = 2;
const KEPT_BASELINES = 200;

const fileSchema = z.object({ checksum: z.string(), measurements: z.record(z.string(), z.unknown()) });
type Measurements = z.infer<typeof fileSchema>["measurements"];

const digest = (value: unknown): string => createHash("sha256").update(JSON.stringify(value)).digest("hex");

function dropOldest(folder: string): void {
  const age = (name: string): number => statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const names = readdirSync(folder);
  if (names.length <= KEPT_BASELINES) return;
  for (const name of names.sort((a, b) => age(b) - age(a)).slice(KEPT_BASELINES)) {
    rmSync(join(folder, name), { force: true });
  }
}

/** One side's measurements, kept between runs under a key of everything that they depend on. */
export class Baseline {
  private measurements: Measurements = {};
  private isChanged = false;
  private readonly key: string;
  private readonly file: string;

  constructor(
    private readonly context: Pick<CheckContext, "baselineStore" | "progress">,
    identity: unknown,
  ) {
    this.key = `solassay-baseline-${digest([FORMAT, VERSION, process.platform, identity])}`;
    this.file = cacheFolder("baselines", `${this.key}.json`);
  }

  /** A missing or damaged entry leaves it empty. */
  async load(): Promise<void> {
    try {
      mkdirSync(dirname(this.file), { recursive: true });
      if (!existsSync(this.file)) await this.context.baselineStore?.restore(this.key, this.file);
      const { checksum, measurements } = fileSchema.parse(JSON.parse(readFileSync(this.file, "utf8")));
      if (checksum === digest([this.key, measurements])) this.measurements = measurements;
    } catch {
      this.forget();
    }
  }

  forget(): void {
    this.measurements = {};
  }

  recall<T>(request: string, schema: z.ZodType<T>): T | undefined {
    return schema.safeParse(this.measurements[request]).data;
  }

  async remember<T>(request: string, schema: z.ZodType<T>, measure: () => Promise<T>): Promise<T> {
    const known = this.recall(request, schema);
    if (known !== undefined) return known;
    const measured = await measure();
    this.keep(request, measured);
    return measured;
  }

  keep(request: string, measured: unknown): void {
    this.isChanged ||= JSON.stringify(this.measurements[request]) !== JSON.stringify(measured);
    this.measurements[request] = measured;
  }

  /** A cache that cannot be written costs time later, and nothing now. */
  async save(): Promise<void> {
    if (!this.isChanged) return;
    const { key, measurements, file } = this;
    try {
      mkdirSync(dirname(file), { recursive: true });
      const partial = `${file}.${randomUUID()}`;
      writeFileSync(partial, JSON.stringify({ checksum: digest([key, measurements]), measurements }));
      renameSync(partial, file);
      dropOldest(dirname(file));
      await this.context.baselineStore?.save(key, file);
    } catch (error) {
      this.context.progress(`The measurements were not cached: ${messageOf(error)}`);
    }
  }
}
