import { wantedPackages } from "../../src/change/scratch/lockfiles.js";
import { diskTree } from "../../src/support/file-tree.js";
import { temporaryFolder, type Files } from "../support/repository.js";

const wanted = (files: Files, project = "") =>
  Object.fromEntries(wantedPackages(diskTree(temporaryFolder(files)), project));
const manifest = (dependencies: object, rest = {}) => JSON.stringify({ dependencies, ...rest });
const npmLock = (packages: object) => JSON.stringify({ packages });

const COMMIT = "1eea5bae12ae557d589f9f0f0edae2faa47cb262";
const TARBALL = `https://codeload.github.com/acme/std/tar.gz/${COMMIT}`;
const ASKED = { "@a/b": "^1.0.0", old_b: "npm:@a/b@^0.7.0", std: "github:acme/std#main" };
const LOCKED = { "@a/b": "1.2.3", old_b: "npm:@a/b@0.7.3", std: `github:acme/std#${COMMIT}` };

const FORMATS: [format: string, file: string, content: string, differences?: object][] = [
  [
    "npm",
    "package-lock.json",
    npmLock({
      "node_modules/@a/b": { version: "1.2.3" },
      "node_modules/old_b": { name: "@a/b", version: "0.7.3" },
      "node_modules/std": { version: "1.9.4", resolved: `git+ssh://git@github.com/acme/std.git#${COMMIT}` },
    }),
    { std: `git+ssh://git@github.com/acme/std.git#${COMMIT}` },
  ],
  [
    "npm 6",
    "package-lock.json",
    JSON.stringify({
      dependencies: {
        "@a/b": { version: "1.2.3" },
        old_b: { version: "npm:@a/b@0.7.3" },
        std: { version: LOCKED.std },
      },
    }),
  ],
  [
    "Yarn 1",
    "yarn.lock",
    `# yarn lockfile v1

"@a/b@1.2.3", "@a/b@^1.0.0":
  version "1.2.3"
  dependencies:
    "@a/c" "^2.0.0"

"old_b@npm:@a/b@^0.7.0":
  version "0.7.3"

"std@github:acme/std#main":
  version "1.9.4"
  resolved "${TARBALL}"
`,
  ],
  [
    "Yarn 4",
    "yarn.lock",
    `__metadata:
  version: 8

"@a/b@npm:1.2.3, @a/b@npm:^1.0.0":
  version: 1.2.3

"old_b@npm:@a/b@^0.7.0":
  version: 0.7.3

"std@github:acme/std#main":
  version: 1.9.4
  resolution: "std@https://github.com/acme/std.git#commit=${COMMIT}"
`,
  ],
  [
    "pnpm 7",
    "pnpm-lock.yaml",
    `lockfileVersion: 5.4
dependencies:
  '@a/b': 1.2.3_c@1.0.0
  old_b: /@a/b/0.7.3
  std: github.com/acme/std/${COMMIT}
packages:
  /@a/b/1.2.3:
    dev: false
`,
  ],
  [
    "pnpm 10",
    "pnpm-lock.yaml",
    `lockfileVersion: '9.0'
importers:
  .:
    dependencies:
      '@a/b':
        version: 1.2.3(c@1.0.0)
      old_b:
        version: '@a/b@0.7.3'
      std:
        version: ${TARBALL}
`,
  ],
  [
    "Bun",
    "bun.lock",
    `{
  "packages": {
    "@a/b": ["@a/b@1.2.3", "", {}],
    "old_b": ["@a/b@0.7.3", "", {}],
    "std": ["std@github:acme/std#1eea5ba", {}, "acme-std-1eea5ba"],
  }
}
`,
    { std: "github:acme/std#1eea5ba" },
  ],
];

describe.each(
  FORMATS.map(([format, file, content, differences]) => ({ format, file, content, differences })),
)("the lockfile of $format", ({ file, content, differences }) => {
  const read = (text: string) => wanted({ "package.json": manifest(ASKED), [file]: text });

  test("gives the version of a package and of an alias, and the commit of a git dependency", () => {
    expect(read(content)).toEqual({ ...LOCKED, ...differences });
  });

  test("reads alike when Windows has saved it", () => {
    expect(read(`\uFEFF${content.replaceAll("\n", "\r\n")}`)).toEqual({ ...LOCKED, ...differences });
  });

  test("is refused with a merge conflict in it", () => {
    expect(() => read(`<<<<<<< HEAD\n${content}\n=======\n${content}\n>>>>>>> main\n`)).toThrow(
      `${file} is not valid: it has an unresolved merge conflict.`,
    );
  });
});

describe("a workspace", () => {
  const workspace = (files: Files, spec = "^2.0.0") =>
    wanted({ "package.json": "{}", "app/package.json": manifest({ b: spec }), ...files }, "app");

  test("of Bun has its own version where another is hoisted", () => {
    const lock = {
      workspaces: { app: { name: "@x/app" } },
      packages: { b: ["b@1.0.0"], "@x/app/b": ["b@2.1.3"] },
    };
    expect(workspace({ "bun.lock": JSON.stringify(lock) })).toEqual({ b: "2.1.3" });
  });

  test("of npm sees hoisted aliases and other workspaces for what they are", () => {
    const lock = npmLock({
      "app/node_modules/b": { version: "2.1.3" },
      "node_modules/b": { version: "1.0.0" },
      "node_modules/old": { name: "b", version: "0.7.3" },
      "node_modules/maths": { resolved: "maths", link: true },
    });
    expect(workspace({ "package-lock.json": lock })).toEqual({
      b: "2.1.3",
      old: "npm:b@0.7.3",
      maths: "workspace:*",
    });
  });

  test.each([
    ["catalog:", "1.0.0"],
    ["catalog:next", "2.1.3"],
  ])("of Yarn follows %s", (spec, version) => {
    const files = {
      ".yarnrc.yml": "catalog:\n  b: ^1.0.0\ncatalogs:\n  next:\n    b: ^2.0.0\n",
      "yarn.lock":
        '__metadata:\n  version: 8\n"b@npm:^1.0.0":\n  version: 1.0.0\n"b@npm:^2.0.0":\n  version: 2.1.3\n',
    };
    expect(workspace(files, spec)).toEqual({ b: version });
  });
});

test("the declared manager's lockfile counts, not one that was left behind", () => {
  const files = {
    "package.json": manifest({ b: "^1.0.0" }, { packageManager: "yarn@1.22.22" }),
    "package-lock.json": npmLock({ "node_modules/b": { version: "1.0.0" } }),
    "yarn.lock": 'b@^1.0.0:\n  version "1.2.3"\n',
  };
  expect(wanted(files)).toEqual({ b: "1.2.3" });
});

test.each([
  ["package.json", '{ "dependencies": { "b": 1 } }', /^package\.json is not valid: .*`dependencies\.b`/],
  ["pnpm-lock.yaml", "importers:\n\t.: {}\n", /^pnpm-lock\.yaml is not valid: Tabs .* line 2/],
])("a fault in %s is named with its place", (file, content, message) => {
  expect(() => wanted({ "package.json": "{}", [file]: content })).toThrow(message);
});
