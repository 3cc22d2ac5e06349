import { loadConfig } from "../../src/config/load.js";
import { parseShard } from "../../src/config/overrides.js";

const file = (content: string | Buffer) => ({ name: "solassay.toml", bytes: Buffer.from(content) });

test("the defaults are those of the manual", () => {
  const config = loadConfig(undefined);
  expect(config).toMatchObject({
    "fail-on": "high",
    "time-limit": 300,
    gas: { threshold: 1, "min-delta": 100 },
  });
  expect(config.checks).not.toContain("coverage");
});

test("a flag outranks the file, and an empty one leaves it alone", () => {
  const source = file('fail-on = "low"\n[gas]\nthreshold = "5%"\nmin-delta = 7');
  expect(loadConfig(source, { "gas-threshold": "0.5", "fail-on": " ", checks: "gas, detect" })).toMatchObject(
    {
      "fail-on": "low",
      checks: ["gas", "detect"],
      gas: { threshold: 0.5, "min-delta": 7 },
    },
  );
});

test.each([
  ['[gas]\ntreshold = "1%"', /solassay\.toml: unknown key "gas\.treshold".*gas\.threshold/],
  ['threshold = "1%"', /unknown key "threshold".*gas\.threshold/],
  ['fail-on = "hihg"', /"fail-on" cannot be "hihg".*Did you mean "high"/],
  ["[gas]\nplugins = []", /"gas.plugins".*must come before the first \[table\]/],
  ['checks = ["gass"]', /"checks" cannot be "gass".*Did you mean "gas"/],
  ['[gas]\nthreshold = "lots"', /"gas\.threshold" cannot be "lots": expected a percentage/],
  ["[gas]\nmin-delta = -1", /"gas\.min-delta" cannot be -1/],
  ["version = 2", /"version" cannot be 2/],
  ["[gas\n", /solassay\.toml.*1/],
])("%j is refused with its cause", (content, message) => {
  expect(() => loadConfig(file(content))).toThrow(message);
});

test("a bad flag is named as the flag", () => {
  expect(() => loadConfig(undefined, { "gas-min-delta": "many" })).toThrow(
    /The gas-min-delta option: .*"many"/,
  );
});

test.each(["utf8", "utf16le"] as const)("a file saved on Windows as %s reads the same", (encoding) => {
  const text = '# café\n[gas]\nthreshold = "5%"\n';
  const saved = Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, encoding);
  expect(loadConfig(file(saved))).toEqual(loadConfig(file(text)));
});

test("a shard must be one of its total", () => {
  expect(parseShard("2/8")).toEqual({ index: 2, total: 8 });
  for (const text of ["0/8", "9/8", "2", "a/b"]) expect(() => parseShard(text)).toThrow("is not valid");
});
