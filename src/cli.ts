#!/usr/bin/env node

/** Node's own exit code for a crash is 1, which would read as "something blocks". */
function crash(error: unknown): never {
  process.stderr.write(`solassay: Unexpected failure: ${String(error)}\n`);
  process.exit(2);
}

process.on("uncaughtException", crash);
// Imported here, so that a failure to load the rest is caught too.
const { main } = await import("./cli/main.js");
process.exitCode = await main(process.argv.slice(2));

export {};
