import { Lexer, createToken, type ILexingError, type IToken, type TokenType } from "chevrotain";
import type { Span } from "./ast.js";
import { CvlLimitError, CvlSyntaxError } from "./error.js";

const MAX_NESTING = 200;

function category(name: string, label: string, ...categories: TokenType[]): TokenType {
  return createToken({ name, label, pattern: Lexer.NA, categories });
}

/** Any word at all, as may follow a dot. */
export const Word = category("Word", "a name");
/** A word that may name a variable or a function. */
export const Identifier = category("Identifier", "a name", Word);
export const Infix = category("Infix", "an operator");
export const Prefix = category("Prefix", "an operator");

const PlainWord = createToken({ name: "PlainWord", pattern: /[A-Za-z_$][\w$]*/, categories: Identifier });
export const NumberLiteral = createToken({ name: "Number", label: "a number", pattern: /\d\w*/ });
export const StringLiteral = createToken({
  name: "String",
  label: "a string",
  pattern: /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|"[^"]*"/,
  line_breaks: true,
});

const RESERVED = [
  ...(["assert", "assuming", "at", "definition", "else", "expect", "false", "filtered", "function"] as const),
  ...(["ghost", "havoc", "if", "in", "mapping", "methods", "require", "requireInvariant"] as const),
  ...(["reset_storage", "return", "returns", "rule", "satisfy", "true", "with", "xor"] as const),
  ...(["static_assert", "static_require"] as const),
];

/** Longer ones first. */
const PUNCTUATION = [
  ...(["<=>", ">>>", "=>", "->", "||", "&&", "==", "!=", "<=", ">=", "<<", ">>"] as const),
  ...(["<", ">", "|", "&", "+", "-", "*", "/", "%", "^", "!", "~"] as const),
  ...(["(", ")", "[", "]", "{", "}", ",", ";", ":", ".", "?", "=", "@"] as const),
];

type Spelling = (typeof RESERVED)[number] | (typeof PUNCTUATION)[number];

/** How tightly each operator binds. */
export const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  [
    "<=>",
    "=>",
    "||",
    "&&",
    "== != < <= > >=",
    "|",
    "xor",
    "&",
    "<< >> >>>",
    "+ -",
    "* / %",
    "^",
    "in",
  ].flatMap((level, index) => level.split(" ").map((operator) => [operator, index] as const)),
);

function fixed(spelling: Spelling, index: number): [Spelling, TokenType] {
  const isWord = /\w/.test(spelling);
  const token = createToken({
    name: `Fixed${index}`,
    label: `\`${spelling}\``,
    pattern: spelling,
    ...(isWord && { longer_alt: PlainWord }),
    categories: [
      ...(isWord ? [Word] : []),
      ...(PRECEDENCE.has(spelling) ? [Infix] : []),
      ...(["!", "~", "-"].includes(spelling) ? [Prefix] : []),
    ],
  });
  return [spelling, token];
}

/** The reserved words and punctuation. Every other keyword is a plain word that the grammar knows by its place. */
export const T = Object.fromEntries(
  [...RESERVED.toSorted((a, b) => b.length - a.length), ...PUNCTUATION].map(fixed),
) as Record<Spelling, TokenType>;

const Space = createToken({ name: "Space", pattern: /\s+/, group: Lexer.SKIPPED, line_breaks: true });
const CommentText = createToken({
  name: "Comment",
  pattern: /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)/,
  group: "comments",
  line_breaks: true,
  start_chars_hint: ["/"],
});

export const VOCABULARY = [
  ...[Space, CommentText, StringLiteral, NumberLiteral],
  ...Object.values(T),
  ...[PlainWord, Word, Identifier, Infix, Prefix],
];

const lexer = new Lexer(VOCABULARY, {
  positionTracking: "onlyOffset",
  skipValidations: true,
});

export interface Comment extends Span {
  /** With its delimiters. */
  text: string;
}

export function spanOfToken({ startOffset, image }: IToken): Span {
  return { start: startOffset, end: startOffset + image.length };
}

/** A character that belongs to no token. The Prover skips it. */
export interface Stray extends Span {
  /** As a message can show it. */
  shown: string;
}

function strayAt(text: string, { offset, length }: ILexingError): Stray {
  if (text.slice(offset, offset + length).includes('"')) {
    throw new CvlSyntaxError("this string is never closed", text.indexOf('"', offset));
  }
  const code = text.codePointAt(offset) ?? 0;
  const isPlain = code > 0x20 && code < 0x7f && text[offset] !== "`";
  const shown = isPlain
    ? `\`${String.fromCodePoint(code)}\``
    : `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  return { start: offset, end: offset + length, shown };
}

function limitNesting(tokens: readonly IToken[]): void {
  let depth = 0;
  for (const { image, startOffset } of tokens) {
    if ("([{".includes(image)) depth++;
    else if (")]}".includes(image)) depth--;
    if (depth > MAX_NESTING)
      throw new CvlLimitError(`it is nested deeper than ${MAX_NESTING} levels`, startOffset);
  }
}

export function tokenize(text: string): { tokens: IToken[]; comments: Comment[]; strays: Stray[] } {
  const { tokens, groups, errors } = lexer.tokenize(text);
  const strays = errors.map((error) => strayAt(text, error));
  const comments = (groups.comments ?? []).map((token) => ({ ...spanOfToken(token), text: token.image }));
  const last = comments.at(-1);
  if (last?.text.startsWith("/*") && !last.text.slice(2).endsWith("*/")) {
    throw new CvlSyntaxError("this comment is never closed", last.start);
  }
  limitNesting(tokens);
  return { tokens, comments, strays };
}
