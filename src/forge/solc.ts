// solc on its own, for code that is no Foundry project.
import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import rcompare from "semver/functions/rcompare.js";
import valid from "semver/functions/valid.js";
import { untrustedEnvironment } from "../support/environment.js";
import { UserError } from "../support/errors.js";
import { run } from "../support/process.js";
import { writeSolcJs } from "./solc-js.js";
import { meets, versionsFor } from "./solc-versions.js";

/** The compilers that Foundry and solc-select have installed, by version. */
function nativeCompilers(): Map<string, string> {
  const folders = [".svm", ".local/share/svm", "Library/Application Support/svm", ".solc-select/artifacts"];
  const found = folders
    .map((folder) => join(homedir(), folder))
    .flatMap((folder) =>
      (existsSync(folder) ? readdirSync(folder) : []).map((name) => {
        const version = name.replace(/^solc-/, "");
        return [version, join(folder, name, `solc-${version}`)] as const;
      }),
    );
  return new Map(found.filter(([version, program]) => valid(version) && existsSync(program)));
}

/** The newest version that meets every pragma, and one that is installed if any does. */
export function versionMeeting(pragmas: readonly string[]): string | undefined {
  const candidates = [...[...nativeCompilers().keys()].sort(rcompare), ...versionsFor(pragmas)];
  return candidates.find((version) => pragmas.every((pragma) => meets(version, pragma)));
}

export class Compilers {
  private readonly commands = new Map<string, Promise<string[]>>();

  constructor(
    private readonly folder: string,
    private readonly progress: (message: string) => void,
  ) {}

  private async commandFor(version: string): Promise<string[]> {
    const native = nativeCompilers().get(version);
    if (native !== undefined) return [native];
    return [process.execPath, await writeSolcJs(version, join(this.folder, version), this.progress)];
  }

  /** Takes and gives standard JSON. The input must hold every source. */
  async compile(version: string, input: object, signal: AbortSignal): Promise<unknown> {
    const command = this.commands.get(version) ?? this.commandFor(version);
    this.commands.set(version, command);
    const [program = "", ...args] = await command;
    const { code, stdout, stderr } = await run(program, [...args, "--standard-json"], {
      cwd: this.folder,
      env: untrustedEnvironment(),
      input: JSON.stringify(input),
      signal,
    });
    if (code !== 0) throw new UserError(`solc ${version} crashed: ${stderr.split("\n").at(-1) ?? ""}`);
    return JSON.parse(stdout.toString());
  }
}
