import { readFileSync, readdirSync } from "node:fs";
import { parse } from "yaml";
import { OVERRIDE_NAMES } from "../../src/config/overrides.js";

const read = (path: string) => readFileSync(path, "utf8");
const action = parse(read("action.yml"));
const inputs = Object.keys(action.inputs);

function namesIn(pattern: RegExp) {
  const source = readdirSync("src/action").map((name) => read(`src/action/${name}`));
  return [...source.join("").matchAll(pattern)].map(([, name]) => name);
}

test("action.yml declares exactly the inputs that are read and the outputs that are set", () => {
  const own = namesIn(/\b(?:optional|getInput|paths|readCount)\("([\w-]+)"\)/g);
  expect(new Set(inputs)).toEqual(new Set([...own, ...OVERRIDE_NAMES]));
  expect(new Set(Object.keys(action.outputs))).toEqual(new Set(namesIn(/setOutput\("([\w-]+)"/g)));
  expect(action.runs).toEqual({ using: "node24", main: "dist/index.js" });
});

test("the docs name every input and output", () => {
  const page = read("docs/github.md");
  expect([...inputs, ...Object.keys(action.outputs)].filter((name) => !page.includes(`\`${name}\``))).toEqual(
    [],
  );
});

test("the workflows to paste set their permissions and use only inputs that exist", () => {
  const workflows = [...read("docs/workflows.md").matchAll(/^```yaml\n([^]*?)^```/gm)].map(([, text]) =>
    parse(text),
  );
  expect(workflows.length).toBeGreaterThan(4);
  for (const { jobs, permissions } of workflows) {
    const steps = Object.values<{ steps: { uses?: string; with?: object }[] }>(jobs).flatMap(
      (job) => job.steps,
    );
    const own = steps.filter(({ uses }) => uses?.startsWith("OWNER/solassay@"));
    expect(own).not.toEqual([]);
    expect(inputs).toEqual(expect.arrayContaining(own.flatMap((step) => Object.keys(step.with ?? {}))));
    expect(permissions).toBeDefined();
  }
});

test("each workflow for pull requests follows a new base, shares the baseline, and cannot be skipped", () => {
  const texts = [...(read("README.md") + read("docs/workflows.md")).matchAll(/^```yaml\n([^]*?)^```/gm)];
  const workflows = texts.map(([, text]) => parse(text)).filter(({ on }) => on.pull_request);
  expect(workflows.length).toBeGreaterThan(4);
  for (const { on, concurrency, permissions, jobs } of workflows) {
    expect(on.pull_request.types).toContain("edited");
    expect([on.push, permissions.actions]).toEqual([{ branches: ["main"] }, "read"]);
    expect(concurrency).toContain("pull_request.number");
    expect([undefined, "always()"]).toContain(jobs.solassay.if);
  }
});
