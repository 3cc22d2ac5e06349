// Runs every benchmark, or those named as arguments, and prints a Markdown table for each.
// What follows a colon, as in `verify:ERC20`, is that benchmark's filter.
import { readdirSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { installDependencies } from "../scripts/install-dependencies.js";

const BENCHMARKS = readdirSync(import.meta.dirname).flatMap(
  (file) => /^(.*)\.bench\.js$/.exec(file)?.[1] ?? [],
);

const chosen = (process.argv.length > 2 ? process.argv.slice(2) : BENCHMARKS).map((each) => each.split(":"));
const unknown = chosen.find(([name]) => !BENCHMARKS.includes(name))?.[0];
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${BENCHMARKS.join(", ")}.`);
  process.exit(2);
}

installDependencies();
process.env.FOUNDRY_OFFLINE = "true";
console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}`);

for (const [name, filter] of chosen) {
  const rows = await (await import(`./${name}.bench.js`)).default(filter);
  console.log(`\n## ${name}\n\n| Measure | Result | Target | Met |\n| --- | --- | --- | --- |`);
  for (const { name, measured, target, met } of rows) {
    console.log(`| ${name} | ${measured} | ${target || ""} | ${target ? (met ? "yes" : "NO") : ""} |`);
    if (target && !met) process.exitCode = 1;
  }
}
