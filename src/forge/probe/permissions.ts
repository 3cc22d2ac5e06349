import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse, stringify } from "smol-toml";
import { z } from "zod";
import { decodeText } from "../../support/text.js";
import type { ForgeConfig } from "../config.js";

const profiles = z.record(z.string(), z.looseObject({})).default({});

/** Lets the tests of a scratch copy read one more folder. Forge takes this setting from foundry.toml alone. */
export function allowReading(root: string, config: ForgeConfig, folder: string): void {
  const file = join(root, "foundry.toml");
  const text = existsSync(file) ? decodeText(readFileSync(file), "foundry.toml").text : "";
  const settings = parse(text, { integersAsBigInt: true });
  const granted = [...z.array(z.unknown()).default([]).parse(config.fs_permissions), { access: "read", path: folder }];
  const widened = Object.entries({ default: {}, ...profiles.parse(settings.profile) }).map(
    ([name, profile]) => [name, { ...profile, fs_permissions: granted }] as const,
  );
  // It may be a link to a file outside the copy.
  rmSync(file, { force: true });
  writeFileSync(file, stringify({ ...settings, profile: Object.fromEntries(widened) }));
}
