import { tmpdir } from "node:os";
import { join } from "node:path";
import { untrustedEnvironment } from "../support/environment.js";
import { UserError, messageOf } from "../support/errors.js";
import { cachedPackage } from "../support/npm.js";
import { findOnPath, run } from "../support/process.js";

export interface Forge {
  path: string;
  version: string;
  /** All that `forge --version` prints: nightly builds share a version but not a commit. */
  build: string;
  /** From 1.8 on, it must be told to trust a project's `.env` and a compiler given by path. */
  asksForTrust: boolean;
}

const PINNED_VERSION = "1.7.1";

/** The hashes of the `@foundry-rs/forge-*` tarballs at the pinned version. */
const PINNED_INTEGRITY: Record<string, string> = {
  "linux-amd64":
    "sha512-/HQddyTanVOJKgvilmZrf8VOf7mhvwrWb59W73w5W5flX7b6zNh9CR6hKZzJwiRRi5Sxk/JOFEYIeKsQx7Teqg==",
  "linux-arm64":
    "sha512-jt+6H8AWHauP8kP+miMKJkMjC6UCHm6NRjO5D+5ca416o6iJGPURNs+Nlb0WWnb1gaCj7sXUZqpxH73Ub+YBWg==",
  "darwin-amd64":
    "sha512-0P18bZyXiCJ5YJMQ+FgOE3WToqt7qBp8eyeBWFAIHX79hwN8RWtvdBWJ6ZcYH14lWZVuN8oYi8Wkth/t3jAa8g==",
  "darwin-arm64":
    "sha512-PwvdcKxniBoIic163Gw8t7rIOfE8ZfV2mCM2WOXnGdsUbCJRvkqCWq4qidkUORbibhfiRTyw3991hMFL8/qEfw==",
  "win32-amd64":
    "sha512-WK+gWWlWYpgrsrKcle4hzV5k5TPoVE8acsnNnmckQhvcbcZBG2VukpkqFCJgOpPX1xuSYtskHTIhJbCx1w854w==",
};

async function installPinned(progress: (message: string) => void): Promise<string> {
  const platform = `${process.platform}-${process.arch === "x64" ? "amd64" : process.arch}`;
  const integrity = PINNED_INTEGRITY[platform];
  if (integrity === undefined) {
    throw new UserError(`Forge is not on PATH, and npm has no build of it for ${platform}. Install Foundry.`);
  }
  try {
    const folder = await cachedPackage(
      { spec: `@foundry-rs/forge-${platform}@${PINNED_VERSION}`, integrity },
      () => {
        progress(`Installing Forge ${PINNED_VERSION} from npm`);
      },
    );
    return join(folder, "bin", process.platform === "win32" ? "forge.exe" : "forge");
  } catch (error) {
    throw new UserError(`Forge is not on PATH and could not be installed. ${messageOf(error)}`);
  }
}

/** The user's Forge, or else the pinned one. */
export async function findForge(progress: (message: string) => void, timeoutSeconds = 60): Promise<Forge> {
  const path = findOnPath("forge") ?? (await installPinned(progress));
  const options = { cwd: tmpdir(), env: untrustedEnvironment(), timeoutSeconds };
  const [{ code, stdout, stderr }, help] = await Promise.all([
    run(path, ["--version"], options),
    run(path, ["--help"], options),
  ]);
  const build = stdout.toString().trim();
  const version = /^forge (?:Version: )?(\d\S*)/m.exec(build)?.[1];
  if (code !== 0 || version === undefined) {
    throw new UserError(
      `${path} is not a working Foundry Forge. \`forge --version\` said: ${stderr || build}`,
    );
  }
  return { path, version, build, asksForTrust: help.stdout.includes("--allow-project-env") };
}
