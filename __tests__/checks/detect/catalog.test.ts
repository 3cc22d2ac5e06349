import { detectors, listRules } from "../../../src/checks/detect/catalog.js";
import { startNode } from "../../support/bundle.js";
import { findingsOf } from "../../support/rules.js";

test("every rule has an id of its own, a summary and a remedy", () => {
  const ids = listRules().map(({ id }) => id);
  expect(ids.filter((id, index) => ids.indexOf(id) !== index || !/^[a-z\d]+(-[a-z\d]+)*$/.test(id))).toEqual(
    [],
  );
  expect(listRules().filter(({ summary, remedy }) => !summary || !remedy)).toEqual([]);
});

test.each(detectors.map((rule) => [rule.id, rule] as const))("the examples of %s hold", async (_, rule) => {
  const { bad, good, before } = rule.examples!;
  expect(await findingsOf(rule, bad, before)).not.toEqual([]);
  expect(await findingsOf(rule, good, before)).toEqual([]);
});

test("docs/rules.md is current", async () => {
  expect(await startNode(["scripts/rule-docs.js", "--check"], ".").done).toMatchObject({
    code: 0,
    stderr: "",
  });
});
