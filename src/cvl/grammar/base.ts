import {
  EOF,
  EmbeddedActionsParser,
  tokenLabel,
  tokenMatcher,
  type IParserErrorMessageProvider,
  type IToken,
  type TokenType,
} from "chevrotain";
import type { OldSpelling, Span } from "../ast.js";
import { CvlLimitError, CvlSyntaxError } from "../error.js";
import { Identifier, NumberLiteral, StringLiteral, T, VOCABULARY, Word, spanOfToken } from "../tokens.js";

/** `else if` and `?:` chains recurse without brackets. */
const MAX_RECURSION = 400;

export type Production<Result> = () => Result;

export function expected(what: string, found: IToken | undefined): string {
  if (!found || found.tokenType === EOF) return `expected ${what} before the end of the file`;
  const shown = tokenMatcher(found, StringLiteral) ? "a string" : `\`${found.image.slice(0, 40)}\``;
  return `expected ${what} but found ${shown}`;
}

const MESSAGES: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected: type, actual }) => expected(tokenLabel(type), actual),
  buildNotAllInputParsedMessage: ({ firstRedundant }) => expected("a declaration", firstRedundant),
  buildNoViableAltMessage: ({ customUserDescription, actual }) =>
    expected(customUserDescription ?? "", actual[0]),
  buildEarlyExitMessage: ({ customUserDescription, actual }) =>
    expected(customUserDescription ?? "", actual[0]),
};

/**
 * What every part of the grammar uses. The grammar looks one token ahead and takes the first alternative
 * that fits; a gate looks further where that is not enough.
 *
 * Chevrotain first runs each rule on dummy tokens to learn its shape, so code that inspects a result is
 * inside `ACTION`, and each use of a parsing method within one rule has its own number. The helpers here are
 * inlined into their caller, so they take numbers from 100 up.
 */
export abstract class BaseGrammar extends EmbeddedActionsParser {
  protected oldSpellings: OldSpelling[] = [];
  protected recursion = 0;

  constructor() {
    super(VOCABULARY, { maxLookahead: 1, skipValidations: true, errorMessageProvider: MESSAGES });
  }

  protected define<Result>(name: string, body: () => Result): Production<Result> {
    return this.RULE(name, body);
  }

  protected peek(ahead = 1): string {
    return this.LA(ahead).image;
  }

  protected sees(type: TokenType, ahead = 1): boolean {
    return tokenMatcher(this.LA(ahead), type);
  }

  /** A gate that opens on one of these words. */
  protected on(...words: string[]): () => boolean {
    return () => words.includes(this.peek());
  }

  /** Where the next token starts. */
  protected here(): number {
    return this.LA(1).startOffset;
  }

  /** From `start` to the end of the last token taken. */
  protected from(start: number): Span {
    return { start, end: spanOfToken(this.LA(0)).end };
  }

  protected fail(message: string, offset: number): never {
    throw new CvlSyntaxError(message, offset);
  }

  protected noteOld(spelling: OldSpelling): void {
    this.ACTION(() => this.oldSpellings.push(spelling));
  }

  protected nested<Result>(parse: () => Result): Result {
    if (++this.recursion > MAX_RECURSION) {
      throw new CvlLimitError(`its branches chain deeper than ${MAX_RECURSION} levels`, this.here());
    }
    const result = parse();
    this.recursion--;
    return result;
  }

  /** Takes the next word, which has to be one of these. */
  protected keyword<Spelling extends string>(...words: Spelling[]): Spelling {
    const token = this.consume(100, Word);
    this.ACTION(() => {
      if ((words as string[]).includes(token.image)) return;
      this.fail(expected(words.map((word) => `\`${word}\``).join(" or "), token), token.startOffset);
    });
    return token.image as Spelling;
  }

  /** Takes the next word if it is one of these. `slot` tells the uses within one rule apart. */
  protected maybeKeyword<Spelling extends string>(slot: number, ...words: Spelling[]): Spelling | undefined {
    return this.option(100 + slot, { GATE: this.on(...words), DEF: () => this.keyword(...words) });
  }

  protected identifier(): string {
    return this.consume(100, Identifier).image;
  }

  protected string(): string {
    return this.consume(100, StringLiteral).image.slice(1, -1);
  }

  protected number(): bigint {
    const { image, startOffset } = this.consume(100, NumberLiteral);
    return this.ACTION(() => {
      const [, digits, exponent = "0"] = /^(0x[\da-f]{1,1000}|\d{1,1000})(?:e(\d{1,3}))?$/i.exec(image) ?? [];
      if (digits === undefined) this.fail(`\`${image.slice(0, 40)}\` is not a number`, startOffset);
      return BigInt(digits) * 10n ** BigInt(exponent);
    });
  }

  /** One or more items with commas between them. */
  protected commaSeparated<Item>(slot: number, item: () => Item): Item[] {
    const items = [item()];
    this.many(100 + slot, () => {
      this.consume(100, T[","]);
      items.push(item());
    });
    return items;
  }

  /** Any number of items, up to and with the closing bracket. */
  protected listUpTo<Item>(closing: ")" | "]", item: () => Item): Item[] {
    const items = this.option(120, () => this.commaSeparated(20, item));
    this.consume(100, T[closing]);
    return items ?? [];
  }

  /** Any number of items between braces. */
  protected braced<Item>(item: () => Item): Item[] {
    const items: Item[] = [];
    this.consume(100, T["{"]);
    this.many(121, () => items.push(item()));
    this.consume(100, T["}"]);
    return items;
  }

  /** The semicolon that CVL 1 did not ask for, after a declaration that began at `start`. */
  protected lenientSemicolon(start: number): void {
    const semicolon = this.option(122, () => this.consume(100, T[";"]));
    if (!semicolon) this.noteOld({ kind: "no-semicolon", ...this.from(start) });
  }
}
