const { writeFileSync } = require("node:fs");

const file = process.env.BENCH_PEAK_FILE;
// Forked children inherit this probe, and must not write over the figure.
delete process.env.BENCH_PEAK_FILE;
if (file) process.on("exit", () => writeFileSync(file, String(process.resourceUsage().maxRSS)));
