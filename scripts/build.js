// Bundles src/ into dist/, or into the folder given as the first argument.
import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve, sep } from "node:path";
import { build } from "esbuild";

const root = resolve(import.meta.dirname, "..");
const outdir = resolve(process.argv[2] ?? join(root, "dist"));

const workers = readdirSync(join(root, "src"), { recursive: true })
  .filter((path) => path.endsWith(".worker.ts"))
  .sort()
  .map((path) => [basename(path, ".ts"), join("src", path)]);

const entryPoints = {
  ...Object.fromEntries(workers),
  index: "src/action.ts",
  cli: "src/cli.ts",
  api: "src/index.ts",
};

// Bundled CommonJS dependencies still call require() for Node's own modules.
const banner =
  'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);';

function licences(inputs) {
  const folders = inputs
    .map((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0])
    .filter(Boolean);
  const notices = [...new Set(folders)].sort().map((relative) => {
    const folder = join(root, relative);
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const text = file ? readFileSync(join(folder, file), "utf8").replaceAll("\r\n", "\n").trim() : "";
    return `${name} ${version} (${license})\n\n${text}\n`;
  });
  return notices.join("\n");
}

/** The rule API's types name the parser's, which would otherwise make the whole parser a dependency. */
function includeSyntaxTypes(types) {
  const specifier = "@solidity-parser/parser/dist/src/ast-types";
  copyFileSync(join(root, "node_modules", `${specifier}.d.ts`), join(types, "ast-types.d.ts"));
  for (const path of readdirSync(types, { recursive: true }).filter((name) => name.endsWith(".d.ts"))) {
    const local = `./${"../".repeat(path.split(sep).length - 1)}ast-types`;
    writeFileSync(join(types, path), readFileSync(join(types, path), "utf8").replaceAll(specifier, local));
  }
}

rmSync(outdir, { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: root,
  entryPoints,
  outdir,
  bundle: true,
  splitting: true,
  chunkNames: "chunks/[name]-[hash]",
  format: "esm",
  platform: "node",
  target: "node20",
  banner: { js: banner },
  define: { __filename: "import.meta.filename", __dirname: "import.meta.dirname" },
  legalComments: "none",
  metafile: true,
});
writeFileSync(join(outdir, "licenses.txt"), licences(Object.keys(metafile.inputs)));
writeFileSync(join(outdir, "package.json"), '{ "type": "module" }\n');

if (!process.argv.includes("--no-types")) {
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  const options = ["--project", "tsconfig.api.json", "--outDir", join(outdir, "types")];
  execFileSync(process.execPath, [tsc, ...options], { cwd: root, stdio: "inherit" });
  includeSyntaxTypes(join(outdir, "types"));
}
