import JSON5 from "json5";
import type { Span } from "../ast.js";
import { UserError, messageOf } from "../../support/errors.js";
import { decodeText } from "../../support/text.js";
import { textFile, type TextFile } from "./spec-file.js";

const MAX_BYTES = 1024 * 1024;
const MAX_NESTING = 200;

export type Settings = Record<string, unknown>;

export interface ConfFile extends TextFile {
  settings: Settings;
  /** Why it cannot be read, and where. */
  problem?: { message: string; offset: number };
  /** Where a top-level key is written or, given `value`, that string under it. Failing both, the first brace. */
  spanOf: (key: string, value?: string) => Span;
}

const TOKEN =
  /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'|[\w$]+|[{}[\]:]/g;
const CERTORA_KEY =
  /\b(verify|override_base_config|rule_sanity|loop_iter|optimistic_\w+|prover_args)["']?\s*:|\.(sol|spec)\b/;

const VERIFY = /\bverify["']?\s*:\s*["'][\w$]+:/;

interface Token extends Span {
  text: string;
}

const isComment = ({ text }: Token): boolean => text.startsWith("/");
const nestingOf = ({ text }: Token): number => Number("{[".includes(text)) - Number("]}".includes(text));
const unquoted = ({ text }: Token): string => text.replace(/^["']|["']$/g, "");

/** JSON5 gives no positions, so they are found again: each top-level key, followed by the tokens of its value. */
function tokensByKey(tokens: Token[]): Map<string, Token[]> {
  const keys = new Map<string, Token[]>();
  let [depth, current] = [0, [] as Token[]];
  for (const [index, token] of tokens.entries()) {
    depth += nestingOf(token);
    if (depth === 1 && tokens[index + 1]?.text === ":") keys.set(unquoted(token), (current = []));
    current.push(token);
  }
  return keys;
}

function parse(file: TextFile, tokens: Token[]): Pick<ConfFile, "settings" | "problem"> {
  let depth = 0;
  const deep = tokens.find((token) => (depth += nestingOf(token)) > MAX_NESTING);
  if (deep)
    return {
      settings: {},
      problem: { message: `it is nested deeper than ${MAX_NESTING} levels`, offset: deep.start },
    };
  if (file.text.length > MAX_BYTES)
    return { settings: {}, problem: { message: "it is larger than 1 MB", offset: 0 } };
  try {
    return { settings: { ...JSON5.parse<Settings>(file.text.replace(/\r(?!\n)|[\u2028\u2029]/g, "\n")) } };
  } catch (error) {
    const [, cause = "", line = 1, column = 1] =
      /^(?:JSON5: )?(.*?)(?: at (\d+):(\d+))?$/s.exec(messageOf(error)) ?? [];
    const offset = Math.min(
      file.lines.offsetAt(Number(line), Math.max(1, Number(column))),
      file.text.trimEnd().length,
    );
    return { settings: {}, problem: { message: `it is not JSON5: ${cause}`, offset } };
  }
}

function textOf(bytes: Buffer): string {
  try {
    return decodeText(bytes, "it").text;
  } catch (error) {
    if (error instanceof UserError) return bytes.toString("latin1");
    throw error;
  }
}

/** Undefined for the `.conf` of some other program, such as nginx. */
export function readConfFile(path: string, bytes: Buffer): ConfFile | undefined {
  const text = textOf(bytes);
  if (!CERTORA_KEY.test(text.replaceAll("\0", ""))) return undefined;
  const all = [...text.slice(0, MAX_BYTES).matchAll(TOKEN)].map(({ 0: found, index }) => ({
    text: found,
    start: index,
    end: index + found.length,
  }));
  const tokens = all.filter((token) => !isComment(token));
  const [opening] = tokens;
  const file = textFile(path, text, all.filter(isComment));
  if (!opening || (opening.text !== "{" && !VERIFY.test(file.code))) return undefined;
  const keys = tokensByKey(tokens);
  const spanOf = (key: string, value?: string): Span => {
    const [name = opening, ...rest] = keys.get(key) ?? [];
    return rest.find((token) => unquoted(token) === value) ?? name;
  };
  return { ...file, ...parse(file, tokens), spanOf };
}

/** A setting that holds one string or several. */
export function stringsOf(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === "string");
}
