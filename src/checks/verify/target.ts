// A target as plain data, for a worker.
import { Declarations } from "../../cvl/meaning/declarations.js";
import { readSpecFile } from "../../cvl/project/spec-file.js";
import { UserError } from "../../support/errors.js";
import type { Target } from "./chain/execution.js";
import type { Row } from "./rule/rows.js";
import type { Wanted } from "./rule/prove-row.js";
import type { Scene } from "./scene/scene.js";
import type { Settings } from "./scene/settings.js";

export interface TargetData {
  scene: Scene;
  settings: Settings;
  /** The spec that is run, then all that it imports. */
  specs: { path: string; text: string }[];
  verified: string;
}

export interface RowJob {
  /** A number for its target, which the worker asks for. */
  target: number;
  row: Row;
  wanted: Wanted;
}

export function targetOf({ scene, settings, specs, verified: name }: TargetData): Target {
  const verified = scene.contracts.find((contract) => contract.name === name);
  if (!verified) throw new UserError(`\`${name}\` is not among the conf's files, or is abstract`);
  const declarations = new Declarations(specs.map(({ path, text }) => readSpecFile(path, Buffer.from(text))));
  return { scene, settings, declarations, verified };
}
