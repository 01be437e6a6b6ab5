/** From tokens back to source. */

import { describe } from "../options.ts";
import { IndentWriter } from "./indent_writer.ts";
import {
  blanksAfter,
  blanksBefore,
  gapBetween,
  isGap,
  isUnedited,
  leadOf,
  type Origin,
  originOf,
} from "./original_text.ts";
import { doubleBraces, needsSpace, Nesting } from "./spacing.ts";
import { isFormatEnd, isFormatStart, type Token } from "../tokenize/token.ts";

/** A token, edited or not, or just a type and a text. An operator's type is `"OP"`. */
export type TokenLike =
  | Token
  | { readonly type: string; readonly string: string }
  | readonly [type: string, string: string];

/** A token that has been written. It has an origin if it came from a source. */
interface Piece {
  readonly type: string;
  readonly string: string;
  readonly origin: Origin | undefined;
  readonly followsEmptyText: boolean;
}

class SourceWriter {
  readonly #parts: string[] = [];
  readonly #nesting = new Nesting();
  readonly #indents = new IndentWriter();
  #previous: Piece | undefined;
  #lastOrigin: Origin | undefined;
  #startsStatement = true;
  /** Lines skipped before this row, which its first token holds even if that is an INDENT. */
  #skippedLines = "";

  get text(): string {
    return this.#parts.join("");
  }

  write(type: string, string: string, token: Token | undefined): void {
    if (type === "ENCODING" || type === "ENDMARKER") return;
    const origin = token && originOf(token, this.#lastOrigin);
    this.#lastOrigin = origin ?? this.#lastOrigin;
    if (type === "ERRORTOKEN") this.#indents.noteFault();
    const isMark = type === "INDENT" || type === "DEDENT" || type === "ERRORTOKEN" && string === "";
    if (isMark) return this.#mark(type, string, origin);
    const piece = { type, string, origin, followsEmptyText: this.#previous?.string === "" };
    this.#parts.push(this.#separator(piece), this.#textOf(piece));
    if (isFormatStart(type)) this.#nesting.enterFormatString(string);
    else if (isFormatEnd(type)) this.#nesting.leaveFormatString();
    else if (type === "OP") this.#nesting.passOperator(string);
    if (type !== "NL" && type !== "COMMENT") this.#startsStatement = type === "NEWLINE";
    this.#previous = piece;
    this.#skippedLines = "";
  }

  #mark(type: string, string: string, origin: Origin | undefined): void {
    this.#skippedLines += origin?.token.skippedLines ?? "";
    this.#startsStatement = true;
    if (type === "INDENT") this.#indents.indent(string, !origin || !isUnedited(origin));
    else if (type === "DEDENT") this.#indents.dedent();
  }

  #textOf({ type, string, origin }: Piece): string {
    if (type.endsWith("STRING_MIDDLE")) return doubleBraces(string, this.#nesting.isRaw);
    // CPython drops the CR that ends a file's last, blank line.
    const dropsReturn = type === "NL" && string === "" && origin?.token.line[origin.start] === "\r";
    return dropsReturn ? "\r" : string;
  }

  #separator(piece: Piece): string {
    const previous = this.#previous;
    if (previous === undefined) return this.#indentation(piece);
    if (isLineEnd(previous.type)) {
      const missingBreak = previous.string.endsWith("\n") ? "" : "\n";
      return missingBreak + this.#indentation(piece);
    }
    const { origin: left } = previous;
    const { origin: right } = piece;
    const gap = left && right && gapBetween(left, right);
    if (gap !== undefined && isUnedited(left!) && isUnedited(right!)) return gap;
    if (this.#nesting.inText) return "";
    if (previous.type === "COMMENT") {
      const endsComment = isLineEnd(piece.type) || piece.string.startsWith("\r");
      return endsComment ? "" : "\n";
    }
    const blanks = gap ?? (left && !right ? blanksAfter(left) : right ? blanksBefore(right) : "");
    // f"{v:{{1}}}" has an empty text before its field, and f"{v:{ {1}}}" has none.
    const wouldPair = previous.string === "{" && piece.string === "{" && this.#nesting.inField &&
      !previous.followsEmptyText;
    const wouldJoin = wouldPair ||
      needsSpace(previous.string, piece.string, previous.type === "NUMBER");
    return blanks === "" && wouldJoin ? " " : blanks;
  }

  /** What stands before a row's first token: as in the source, unless its block has moved. */
  #indentation({ type, string, origin }: Piece): string {
    const lead = origin && this.#skippedLines + leadOf(origin);
    const original = lead !== undefined && isGap(lead) ? lead : undefined;
    // A last line with no break exists only if it has a blank. One that has lost its comment need not.
    if (isLineEnd(type)) return original ?? (string === "" && !origin ? " " : "");
    const isFree = !this.#startsStatement || type === "COMMENT" ||
      // A line that starts with a lone CR counts as blank, whatever follows.
      string.startsWith("\r") || original?.includes("\r\\");
    return isFree ? original ?? this.#indents.current : this.#indents.next(original);
  }
}

function isLineEnd(type: string): boolean {
  return type === "NEWLINE" || type === "NL";
}

/**
 * Turns tokens into source. Tokens from {@linkcode tokenize} give their source back exactly.
 * Edited tokens, new ones and bare `[type, string]` pairs give source that tokenizes to the same
 * types and strings, and the tokens around them keep their layout.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { tokenize, untokenize } from "pylight";
 *
 * const tokens = [...tokenize("if  old:\n\told += 1  # bump\n")];
 * for (const token of tokens) if (token.string === "old") token.string = "count";
 * assert.equal(untokenize(tokens), "if  count:\n\tcount += 1  # bump\n");
 * ```
 */
export function untokenize(tokens: Iterable<TokenLike>): string {
  const writer = new SourceWriter();
  for (const item of tokens) {
    const { type, string } = Array.isArray(item)
      ? { type: item[0], string: item[1] }
      : Object(item);
    if (typeof type !== "string" || typeof string !== "string") {
      throw new TypeError(`a token needs a type and a string, which ${describe(item)} lacks`);
    }
    const hasPlace = "offset" in item && "line" in item && "start" in item && "endOffset" in item;
    writer.write(type, string, hasPlace ? item : undefined);
  }
  return writer.text;
}
