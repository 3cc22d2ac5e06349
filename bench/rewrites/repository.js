import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { asRepository, scratchFolder } from "../projects.js";
import { REAL } from "./real.js";
import { WRITTEN } from "./written.js";

const MODULES = resolve(import.meta.dirname, "../../node_modules");

/** Copies a file with all that it imports, which these libraries do by relative paths. */
function copyWithImports(from, to, file) {
  cpSync(join(from, file), join(to, file));
  const imports = readFileSync(join(from, file), "utf8").matchAll(/^import [^"]*"(\.[^"]+)"/gm);
  for (const [, path] of imports) copyWithImports(from, to, join(dirname(file), path));
}

function writeOwn(root, side) {
  for (const rewrite of WRITTEN) {
    const source = `pragma solidity ^0.8.0;\n${rewrite.outside ?? ""}\ncontract ${rewrite.name} { ${rewrite[side]} }\n`;
    writeFileSync(join(root, "src", `${rewrite.name}.sol`), source);
  }
}

/** A repository whose working tree holds every rewrite, and for each how the id of its function starts. */
export function rewritesRepository(root = scratchFolder()) {
  mkdirSync(join(root, "src"), { recursive: true });
  writeFileSync(join(root, "foundry.toml"), '[profile.default]\nsolc = "0.8.26"\noptimizer = true\n');
  writeOwn(root, "before");
  for (const { name, library, file } of REAL)
    copyWithImports(join(MODULES, library), join(root, "src", name), file);
  asRepository(root);

  writeOwn(root, "after");
  for (const { name, file, from, to } of REAL) {
    const path = join(root, "src", name, file);
    const text = readFileSync(path, "utf8");
    if (text.replace(from, to) === text) throw new Error(`${name} changes nothing in ${file}`);
    writeFileSync(path, text.replace(from, to));
  }
  const rewrites = [
    ...WRITTEN.map(({ name, same }) => ({ name, same, isReal: false, id: `src/${name}.sol:${name}:f(` })),
    ...REAL.map(({ name, same, file, subject }) => ({
      name,
      same,
      isReal: true,
      id: `src/${name}/${file}:${subject}`,
    })),
  ];
  return { root, rewrites };
}
