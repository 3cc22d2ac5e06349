// The options of halmos that say what a test means, from `halmos.toml` and `@custom:halmos`.
import type { JsonFragment, JsonFragmentType } from "ethers/abi";
import { parse } from "smol-toml";
import * as z from "zod";
import { DEFAULT_LENGTHS, type PlacedLengths } from "../../symbolic/abi.js";
import { UserError, messageOf } from "../../support/errors.js";
import { decodeText } from "../../support/text.js";

export interface HalmosOptions {
  loop?: number;
  "invariant-depth"?: number;
  "default-array-lengths"?: number[];
  "default-bytes-lengths"?: number[];
  /** By a parameter's name, which may go on as in `orders[0].data`. */
  "array-lengths"?: Record<string, number[]>;
  /** The panics that are failures. Only a failed `assert` is, unless this says otherwise. */
  "panic-error-codes"?: number[] | "*";
}

const MOST = { turns: 100_000, length: 1 << 16 };

function numberIn(text: string, most = Number.MAX_SAFE_INTEGER): number {
  const number = /^\s*(0[xob])?[\da-f]+\s*$/i.test(text) ? Number(text) : NaN;
  if (!(number <= most)) throw new Error(`"${text}" is not a whole number up to ${String(most)}`);
  return number;
}

const lengthsIn = (text: string): number[] =>
  [...new Set(text.split(",").map((each) => numberIn(each, MOST.length)))].sort((a, b) => a - b);

const READERS: { [Name in keyof HalmosOptions]-?: (text: string) => HalmosOptions[Name] } = {
  loop: (text) => numberIn(text, MOST.turns),
  "invariant-depth": (text) => numberIn(text, MOST.turns),
  "default-array-lengths": lengthsIn,
  "default-bytes-lengths": lengthsIn,
  "array-lengths": (text) =>
    Object.fromEntries(
      (text.replaceAll(" ", "").match(/(?:\{[^}]*\}|[^,])+/g) ?? []).map((entry) => {
        const [name = "", lengths = ""] = entry.split("=");
        return [name, lengthsIn(lengths.replace(/^\{(.*)\}$/, "$1"))];
      }),
    ),
  "panic-error-codes": (text) => (text === "*" ? text : text.split(",").map((code) => numberIn(code))),
};

/** Other options concern halmos's solver and output. `where` names the source in an error. */
function optionsFrom(entries: Iterable<readonly [string, string]>, where: string): HalmosOptions {
  const known = [...entries].filter(([name, text]) => Object.hasOwn(READERS, name) && text !== "");
  return Object.fromEntries(
    known.map(([name, text]) => {
      try {
        return [name, READERS[name as keyof HalmosOptions](text)];
      } catch (error) {
        throw new UserError(`${where} has a bad \`${name}\`: ${messageOf(error)}`);
      }
    }),
  );
}

/** A tag runs to the next tag or the end of its comment, over any number of lines. */
export function optionsInComment(comment: string): HalmosOptions {
  const text = comment.replaceAll(/\*\/|^[ \t]*(\/\/\/|\/\*\*|\*(?=\s))/gm, " ");
  const tagged = [...text.matchAll(/@custom:halmos\s([^@]*)/g)].map(([, options]) => options).join(" ");
  const flags = tagged.matchAll(/--([\w-]+)(?:(?:=|\s+)(?!--)(?:"([^"]*)"|'([^']*)'|((?:\{[^}]*\}|\S)+)))?/g);
  return optionsFrom(
    [...flags].map(([, name = "", double, single, bare]) => [name, double ?? single ?? bare ?? ""]),
    "its `@custom:halmos`",
  );
}

const file = z.object({ global: z.record(z.string(), z.coerce.string()).default({}) });

export function optionsInFile(bytes: Buffer, path: string): HalmosOptions {
  const { text } = decodeText(bytes, path);
  let entries: [string, string][];
  try {
    entries = Object.entries(file.parse(parse(text)).global);
  } catch (error) {
    throw new UserError(`${path} could not be read: ${messageOf(error).split("\n")[0] ?? ""}`);
  }
  return optionsFrom(entries, path);
}

/** Each name within the parameters, with its place among them. All the elements of an array share one. */
function placesIn(
  parameters: readonly JsonFragmentType[],
  outer?: [name: string, place: string],
): [string, string][] {
  return parameters.flatMap(({ name = "", type = "", components = [] }, index) => {
    const own: [string, string] = outer
      ? [`${outer[0]}.${name}`, `${outer[1]}.${String(index)}`]
      : [name, String(index)];
    const levels = [own];
    for (const brackets of type.replaceAll(/\d+\]/g, "]").match(/\[\]/g) ?? []) {
      const [lastName, lastPlace] = levels.at(-1) ?? own;
      levels.push([lastName + brackets, lastPlace + brackets]);
    }
    return [...levels, ...placesIn(components, levels.at(-1))];
  });
}

export function lengthsFor(
  options: HalmosOptions,
  { inputs = [] }: JsonFragment,
  usual = DEFAULT_LENGTHS,
): PlacedLengths {
  const places = new Map(placesIn(inputs));
  const at = new Map<string, number[]>();
  for (const [name, lengths] of Object.entries(options["array-lengths"] ?? {})) {
    const place = places.get(name.replaceAll(/\[\d+\]/g, "[]"));
    if (place !== undefined) at.set(place, [...new Set([...(at.get(place) ?? []), ...lengths])]);
  }
  return {
    arrays: options["default-array-lengths"] ?? usual.arrays,
    bytes: options["default-bytes-lengths"] ?? usual.bytes,
    at,
  };
}
