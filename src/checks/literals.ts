import { memoize } from "../solidity/memo.js";
import type { SourceFile } from "../solidity/source-file.js";
import type { Literals } from "../symbolic/terms/preimages.js";

/** Comments count, since a slot that is written in hex is often explained in one. */
const TEXT = /"([^"\\\n]{1,160})"|'([\w.:/-]{1,160})'|\berc7201:([\w.:/-]*\w)/g;
const NUMBER = /\b(?:0x[\da-fA-F_]{1,80}|\d[\d_]{0,80}(?:e\d\d?)?)\b/g;
/** An index, or the value of a constant. */
const LIKELY_KEY = /\[[^[\]]{1,80}\]|\bconstant\b[^;]{1,160};/g;
/** Test frameworks hold thousands of literals, and none that is a key. */
const FRAMEWORK = /(^|\/)(forge-std|ds-test)\//;

function numberOf(written: string): bigint {
  const digits = written.replaceAll("_", "");
  if (digits.startsWith("0x")) return BigInt(digits.length > 2 ? digits : 0);
  const [mantissa = "0", exponent = "0"] = digits.split("e");
  return BigInt(mantissa) * 10n ** BigInt(exponent);
}

const numbersIn = (code: string): bigint[] =>
  (code.match(NUMBER) ?? []).map(numberOf).filter((number) => number >> 256n === 0n);

type Source = Pick<SourceFile, "text" | "code">;

const literalsInFile = memoize(({ text, code }: Source) => ({
  keys: numbersIn((code.match(LIKELY_KEY) ?? []).join(" ")),
  numbers: numbersIn(code),
  texts: [...text.matchAll(TEXT)].map(([, double, single, id]) => double ?? single ?? id ?? ""),
}));

/** The numbers and strings in a file and in all that it imports, the nearest first. */
export function literalsFrom({ program, path }: SourceFile): Literals {
  const paths = [...program.withImports([path])].filter((each) => !FRAMEWORK.test(each));
  return literalsIn(paths.flatMap((each) => program.files.get(each) ?? []));
}

export function literalsIn(sources: readonly Source[]): Literals {
  const found = sources.map(literalsInFile);
  return {
    numbers: [...new Set([...found.flatMap(({ keys }) => keys), ...found.flatMap(({ numbers }) => numbers)])],
    texts: [...new Set(found.flatMap(({ texts }) => texts))].filter((text) => !text.endsWith(".sol")),
  };
}
