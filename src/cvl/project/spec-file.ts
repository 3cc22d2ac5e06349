import type { Claim, Declaration, OldSpelling, Span } from "../ast.js";
import { CvlLimitError, CvlSyntaxError } from "../error.js";
import { parseSpec, type ParsedSpec } from "../parse.js";
import type { Comment, Stray } from "../tokens.js";
import { Lines } from "../../solidity/parse/lines.js";
import { UserError } from "../../support/errors.js";
import { decodeText } from "../../support/text.js";

export interface TextFile {
  path: string;
  text: string;
  /** The text with its comments turned into spaces. */
  code: string;
  comments: Comment[];
  lines: Lines;
}

export interface SpecFile extends TextFile {
  /** Empty where there is a `problem`. */
  declarations: Declaration[];
  oldSpellings: OldSpelling[];
  strays: Stray[];
  problem?: CvlSyntaxError;
}

export interface SpecLocation {
  file: SpecFile;
  node: Span;
  /** The call in the rule through which this is reached. Absent for what is written in the rule itself. */
  site?: Span;
}

export function textFile(path: string, text: string, comments: Comment[]): TextFile {
  const pieces = comments.map(
    ({ start, end }, index) => text.slice(comments[index - 1]?.end ?? 0, start) + " ".repeat(end - start),
  );
  const code = pieces.join("") + text.slice(comments.at(-1)?.end ?? 0);
  return { path, text, code, comments, lines: new Lines(text) };
}

const OTHER_FORMAT =
  /^(%(description|prep|build|install|files|define|global)\b|Name:\s|\w+\s*=\s*(Analysis|EXE|PYZ)\()/m;

const CVL_DECLARATION = new RegExp(
  `^[ \\t]*(${[
    String.raw`(methods|links)\s*\{`,
    String.raw`rule\s+\w+\s*([({]|filtered\b)`,
    String.raw`rule\b[^\n]*\{`,
    String.raw`(assert|require|satisfy) [^\n]*;`,
    String.raw`((weak|strong) )?(invariant|definition)\s+\w+\s*\(`,
    String.raw`(persistent )?ghost\s+(mapping|mathint|u?int|bool|address|bytes|\w+\()`,
    String.raw`hook\s+([ST](load|store)|[A-Z_]{3,})\b`,
    String.raw`using\s+\w+\s+as\s`,
    String.raw`use\s+(rule|invariant|builtin)\s`,
    String.raw`import\s+"[^"\n]*\.(spec|cvl)"`,
    String.raw`(env|calldataarg|mathint)\s+\w+\s*[;=]`,
    String.raw`function\s+\w+\s*\((env|address|u?int\d*|mathint|method)\s`,
  ].join("|")})`,
  "m",
);

/** RPM, PyInstaller, Buildozer and others also call their files `.spec`. */
export function looksLikeCvl({ path, text, problem, declarations, oldSpellings, strays }: SpecFile): boolean {
  // `name { }` is a rule in CVL 1, and a block in many other languages.
  const bareRules = oldSpellings.filter(({ kind }) => kind === "no-rule");
  if (!problem && strays.length === 0)
    return declarations.length > bareRules.length || bareRules.length === 0 || /assert\b/.test(text);
  return !OTHER_FORMAT.test(text) && (CVL_DECLARATION.test(text) || /(^|\/)certora\//i.test(path));
}

export function readSpecFile(path: string, bytes: Buffer): SpecFile {
  let text: string | undefined;
  try {
    text = decodeText(bytes, "it").text;
    const { tree, comments, oldSpellings, strays }: ParsedSpec = parseSpec(text);
    return { ...textFile(path, text, comments), declarations: tree.declarations, oldSpellings, strays };
  } catch (error) {
    if (!(error instanceof CvlSyntaxError || error instanceof UserError)) throw error;
    const problem =
      error instanceof CvlSyntaxError ? error : new CvlLimitError(error.message.replace(/\.$/, ""), 0);
    text ??= bytes.toString("latin1").replaceAll("\0", "");
    return { ...textFile(path, text, []), declarations: [], oldSpellings: [], strays: [], problem };
  }
}

/** The code on one line, short enough to quote between backticks. A statement loses its message. */
export function quote({ code }: TextFile, node: Span | Claim, length = 70): string {
  const textOf = ({ start, end }: Span): string => code.slice(start, end);
  const text =
    "message" in node && node.message !== undefined ? `${node.kind} ${textOf(node.condition)}` : textOf(node);
  const line = text.replace(/\s+/g, " ").replace(/ ?;?$/, "").replaceAll("`", "'");
  return `\`${line.length > length ? `${line.slice(0, length - 1)}…` : line}\``;
}

export function lineOf(file: TextFile, offset: number): number {
  return file.lines.positionAt(offset).line;
}
