/**
 * The parser's place in the tokens. Four verbs carry the grammar: `at` looks, `eat` takes if it can,
 * `expect` takes or fails, and `bump` takes what is known to be there.
 *
 * Each part of the grammar is a class that extends the part before it, from this one up to `Parser`.
 * A part declares as abstract the rules that it needs from a later one.
 */

import type { Finding } from "./finding.ts";
import { KEYWORDS, KINDS, type TokenKind } from "./tokens/kinds.ts";
import * as Packing from "./tokens/token_list.ts";
import type { TokenList } from "./tokens/token_list.ts";

// Local constants, unlike imports, are compiled into the code that uses them.
const { STRIDE, CODE_MASK } = Packing;
const KIND_OF_CODE = KINDS;

/** How CPython starts a message that says no more. */
export const INVALID = "invalid syntax";

/** A range of the source. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** What a rule throws when it cannot go on. It is no `Error`, since a stack trace would be slow. */
export class Failure {
  constructor(
    readonly finding: Finding,
    /** The index of the token that the parser had come to. */
    readonly index: number,
  ) {}
}

/** Moves over the tokens of one module. */
export class Cursor {
  protected readonly tokens: TokenList;
  protected readonly text: string;
  /** The next token: its index, its kind, that kind's code, and where it starts. */
  protected index = 0;
  protected kind: TokenKind = "end";
  protected code = 0;
  protected start = 0;
  /** Where the last real token ended, and so where a node that is made now ends. */
  protected end = 0;
  /** The furthest token that an attempt has come to. */
  protected furthest = 0;
  readonly #data: Int32Array;

  constructor(tokens: TokenList) {
    this.tokens = tokens;
    this.text = tokens.text;
    this.#data = tokens.data;
    this.restore(0);
  }

  /** Moves to the token that has an index. */
  protected restore(index: number): void {
    const data = this.#data;
    const at = index * STRIDE;
    this.index = index;
    this.kind = KIND_OF_CODE[this.code = data[at] & CODE_MASK];
    this.start = data[at + 1];
    this.end = index === 0 ? 0 : data[at - 1];
  }

  protected at(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  /** The kind of the token after the next. */
  protected peek(): TokenKind {
    return KIND_OF_CODE[this.#data[(this.index + 1) * STRIDE] & CODE_MASK];
  }

  /** Whether the next token is a name with this spelling, such as a soft keyword. */
  protected atWord(word: string): boolean {
    return this.at("name") && this.tokens.endAt(this.index) - this.start === word.length &&
      this.text.startsWith(word, this.start);
  }

  protected bump(): void {
    this.restore(this.index + 1);
  }

  protected eat(kind: TokenKind): boolean {
    if (this.kind !== kind) return false;
    this.bump();
    return true;
  }

  protected expect(kind: TokenKind): void {
    if (this.kind !== kind) this.unexpected(`'${kind}'`);
    this.bump();
  }

  /** Takes the closing bracket of a list, where a comma could stand too. */
  protected expectCloser(closer: TokenKind): void {
    if (this.kind !== closer) this.unexpected(`',' or '${closer}'`);
    this.bump();
  }

  protected expectName(): string {
    if (this.kind !== "name") {
      const isKeyword = (KEYWORDS as readonly string[]).includes(this.kind);
      this.unexpected(isKeyword ? `a name, but '${this.kind}' is a keyword` : "a name");
    }
    const name = this.tokens.nameAt(this.index);
    this.bump();
    return name;
  }

  /** Runs a rule. If that fails, goes back and returns the failure. */
  protected attempt<T>(rule: () => T): T | Failure {
    const { index } = this;
    try {
      return rule();
    } catch (failure) {
      if (!(failure instanceof Failure)) throw failure;
      this.furthest = Math.max(this.furthest, failure.index);
      this.restore(index);
      return failure;
    }
  }

  /** The range of a token. One of layout is given the character before it, so that it can be seen. */
  protected rangeAt(index: number): Range {
    const [start, end] = [this.tokens.startAt(index), this.tokens.endAt(index)];
    if (start < end) return { start, end };
    const isInLine = this.tokens.kindAt(index) === "newline" && start < this.text.length;
    if (isInLine) return { start, end: start + 1 };
    return { start: Math.max(end - (this.text.codePointAt(end - 2)! > 0xffff ? 2 : 1), 0), end };
  }

  /** The range from an offset to the end of the last token. */
  protected since(start: number): Range {
    return { start, end: this.end };
  }

  /** Fails at a node, or else at the next token. */
  protected fail(message: string, { start, end }: Range = this.rangeAt(this.index)): never {
    // More text at the end of the line may be all that is missing.
    const reach = this.at("newline") ? this.start : undefined;
    throw new Failure({ kind: "syntax", message, start, end, from: this.end, reach }, this.index);
  }

  /** Fails where CPython has no message of its own. */
  protected unexpected(expected: string): never {
    this.fail(`${INVALID}. Expected ${expected}.`);
  }
}
