import fc from "fast-check";
import { acceptableFigures, applyLabel } from "../../src/github/label.js";
import { decodeState, encodeState, keyOf, type State } from "../../src/github/state.js";
import type { Blocker } from "../../src/report/schema.js";
import { reviewReport } from "../support/reports.js";

const EMPTY: State = { head: "a", shown: [], open: [], fixed: [] };

test("the state survives any text, within one HTML comment, and only for its own review", () => {
  fc.assert(
    fc.property(fc.string({ unit: "grapheme" }), fc.string(), (id, text) => {
      const state = { ...EMPTY, fixed: [`--> ${text}`] };
      const hidden = encodeState(`${id}-->`, state);
      expect(hidden).toMatch(/^<!-- [^<>\n]+ -->$/);
      expect(decodeState(`${id}-->`, `${hidden}\n${text}`)).toEqual(state);
      expect(decodeState(id, hidden)).toBeUndefined();
      expect(decodeState(`${id}-->`, `> ${hidden}`)).toBeUndefined();
    }),
  );
});

test("a state that is damaged, or of another version, is no state", () => {
  const hidden = encodeState("", EMPTY);
  expect(decodeState("", hidden.replace(/:1:..../, ":1:"))).toBeUndefined();
  expect(decodeState("", hidden.replace(":1:", ":2:"))).toBeUndefined();
});

test("a state too large for a comment keeps the acceptance before the history", () => {
  const keys = Array.from({ length: 1000 }, (_, index) => keyOf(String(index)));
  const label = { by: "maintainer", accepted: keys.map((key): [string, number] => [key, 22_100]) };
  const open = keys.map((key) => ({ key, topic: "detect", text: keyOf(key) }));
  const hidden = encodeState("", { ...EMPTY, open, shown: label.accepted, label });
  expect(hidden.length).toBeLessThan(25_000);
  expect(decodeState("", hidden)?.label).toEqual(label);
});

test("an acceptance holds up to the figure that it saw, and never for a test or a build", () => {
  const report = (figure: number) => {
    const kinds = ["gas", "test", "build"] as const;
    return reviewReport({
      blockers: kinds.map((kind): Blocker => ({ id: kind, check: "gas", kind, message: "", figure })),
    });
  };
  const label = { by: "maintainer", accepted: acceptableFigures(report(200)) };
  const acceptors = (figure: number) =>
    applyLabel(report(figure), label).blockers.map(({ acceptedBy }) => acceptedBy);
  expect([199, 200, 201].map(acceptors)).toEqual([
    ["maintainer", undefined, undefined],
    ["maintainer", undefined, undefined],
    [undefined, undefined, undefined],
  ]);
});
