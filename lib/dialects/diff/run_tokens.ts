/** Cuts the changed lines of a run into what is compared: lexemes, words, and the blanks that matter. */

import type { Change, Classified } from "../../classify/classified.ts";
import { RoleId } from "../../classify/roles.ts";
import * as SpanFlag from "../../classify/span_flags.ts";
import * as Kind from "../../lex/kind.ts";
import { isStringPart } from "../../lex/lexeme.ts";
import { LOOSE_NAME_PART } from "../../lex/names.ts";
import { BLANKS } from "../../lex/whitespace.ts";
import * as Ascii from "../../source/ascii.ts";
import { codePointAt, sequenceLength, textBetween } from "../../source/utf8.ts";
import { Sort, type Token } from "./common_tokens.ts";

/** A changed line's code, from after its sign up to its line break. */
export interface CodeLine {
  readonly start: number;
  readonly end: number;
  readonly firstSpan: number;
  readonly startsStatement: boolean;
  /** A string that is only guessed to be a docstring may be SQL, whose line breaks matter. */
  readonly provesDocstrings: boolean;
}

/** Some deleted lines, and the added lines after them. */
export type Run = Readonly<Record<Change, CodeLine[]>>;

/** Indentation is compared in steps of this many blanks, so that only what is added to it differs. */
const INDENT_STEP = 4;

/** A character of a script that has no spaces between its words, or its punctuation. */
const UNSPACED =
  /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}\uff00-\uffef]/u;

/** What an editor puts before a line to comment it out. */
const COMMENTING = /^([ \t]*)(#+ ?)(?=.*\S)/;

function isAt(pattern: RegExp, bytes: Uint8Array, at: number): boolean {
  return bytes[at] >= 0xe0 && pattern.test(String.fromCodePoint(codePointAt(bytes, at)));
}

/** The end of the word, the blanks, the three quotes or the one character at `start`. */
function endOfWord(bytes: Uint8Array, start: number, limit: number): number {
  const first = bytes[start];
  let end = start + sequenceLength(first);
  if (isAt(UNSPACED, bytes, start)) {
    while (isAt(/\p{M}/u, bytes, end)) end += sequenceLength(bytes[end]);
  } else if (first === Ascii.Quote || first === Ascii.DoubleQuote) {
    if (end + 2 <= limit && bytes[end] === first && bytes[end + 1] === first) end += 2;
  } else {
    const set = BLANKS[first] ? BLANKS : LOOSE_NAME_PART;
    while (end < limit && set[first] && set[bytes[end]] && !isAt(UNSPACED, bytes, end)) end++;
  }
  return Math.min(end, limit);
}

/** The tokens of one side of a run. */
class SideTokens {
  readonly tokens: Token[] = [];
  readonly #classified: Classified;
  readonly #bytes: Uint8Array;
  #line = 0;
  #at = 0;
  #statement = 0;
  #isAfterExample = false;

  constructor(classified: Classified) {
    this.#classified = classified;
    this.#bytes = classified.source.bytes;
  }

  /** Adds a line that the other side has too, but for a `#` on one of them. */
  addToggled({ start, end, startsStatement }: CodeLine, sort: Sort, hasHash: boolean): void {
    const text = textBetween(this.#classified.source, start, end);
    const [, indent = "", hash = ""] = hasHash ? COMMENTING.exec(text)! : [];
    this.#statement += Number(startsStatement);
    this.#at = (this.#line = start) + indent.length;
    if (hasHash) this.#add(this.#at + hash.trim().length, sort);
    while (BLANKS[this.#bytes[this.#at]]) this.#at++;
    this.#add(end, sort);
  }

  addLine({ start, end, firstSpan, startsStatement, provesDocstrings }: CodeLine): void {
    const [{ spans }, bytes] = [this.#classified, this.#bytes];
    let [span, last] = [firstSpan, end];
    while (last > start && BLANKS[bytes[last - 1]]) last--;
    while (span < spans.count && spans.has(span, SpanFlag.Overlay)) span++;
    this.#line = this.#at = start;
    this.#statement += Number(startsStatement);
    if (startsStatement) this.#addIndentation(last);
    else if (span < spans.count && spans.start(span) <= end && spans.has(span, SpanFlag.Joined)) {
      const isProse = spans.role(span) === RoleId["string.doc"] && !this.#isAfterExample;
      this.#addBreakInString(provesDocstrings && isProse && span === firstSpan, last);
    }
    this.#isAfterExample = false;
    for (span = firstSpan; span < spans.count && spans.start(span) < last; span++) {
      if (!spans.has(span, SpanFlag.Overlay)) this.#addSpan(span, Math.min(spans.end(span), last));
      else this.#isAfterExample = true;
    }
    this.#addWords(last, Sort.Code);
    if (last < end) this.#add(end, Sort.LineEnd);
  }

  /** Adds the CR of the last line's CRLF. */
  addCr(end: number): void {
    if (this.#bytes[this.#at = end] === Ascii.Return) this.#add(end + 1, Sort.LineEnd);
  }

  #addIndentation(limit: number): void {
    const bytes = this.#bytes;
    let end = this.#at;
    while (end < limit && BLANKS[bytes[end]]) end++;
    const sort = bytes[end] === Ascii.Hash ? Sort.Comment : Sort.Code;
    while (this.#at < end) {
      let next = this.#at + 1;
      const most = bytes[this.#at] === Ascii.Space ? this.#at + INDENT_STEP : next;
      while (next < most && bytes[next] === Ascii.Space) next++;
      this.#add(next, sort);
    }
  }

  /** The line break above is part of the string. In prose, it and the indentation are a space. */
  #addBreakInString(isProse: boolean, limit: number): void {
    let end = this.#at;
    while (isProse && end < limit && BLANKS[this.#bytes[end]]) end++;
    this.#add(end, isProse ? Sort.Space : Sort.String);
  }

  #addSpan(span: number, end: number): void {
    const { spans } = this.#classified;
    const start = spans.start(span);
    const syntax = spans.syntax(span);
    const role = spans.role(span);
    // f"{value = }" prints its blanks.
    if (this.#at < start) {
      this.#addWords(start, spans.has(span, SpanFlag.Joined) ? Sort.String : Sort.Code);
    }
    if (syntax === Kind.Comment) this.#addWords(end, Sort.Comment);
    else if (!isStringPart(syntax)) this.#add(end, Sort.Code);
    else if (role === RoleId["string.escape"]) this.#add(end, Sort.String);
    else this.#addWords(end, Sort.String, role === RoleId["string.doc"]);
  }

  /** Only in a string are blanks among the words. */
  #addWords(end: number, sort: Sort, isProse = false): void {
    const bytes = this.#bytes;
    while (this.#at < end) {
      const at = this.#at;
      const next = endOfWord(bytes, at, end);
      if (isProse && bytes[at] === Ascii.Space && next === at + 1) this.#add(next, Sort.Space);
      else if (sort === Sort.String || !BLANKS[bytes[at]]) this.#add(next, sort);
      else this.#at = next;
    }
  }

  #add(end: number, sort: Sort): void {
    const bytes = this.#bytes;
    const start = this.#at;
    let hash: number = sort;
    for (let at = start; at < end && sort !== Sort.Space; at++) {
      hash = Math.imul(hash, 31) + bytes[at] | 0;
    }
    const weight = bytes[start] > Ascii.Space ? end - start : 0;
    const statement = sort <= Sort.Space ? this.#statement : undefined;
    this.tokens.push({
      start,
      end,
      line: this.#line,
      sort,
      statement,
      hash,
      weight,
      twin: undefined,
    });
    this.#at = end;
  }
}

/** The lines that have each text, the first of them last. */
function linesByText(
  lines: CodeLine[],
  textOf: (line: CodeLine) => string,
): Map<string, CodeLine[]> {
  const byText = new Map<string, CodeLine[]>();
  for (const line of [...lines].reverse()) {
    const text = textOf(line);
    if (!byText.has(text)) byText.set(text, []);
    byText.get(text)!.push(line);
  }
  return byText;
}

/** The lines of `comments` that are lines of `others` with a `#` before them, and those others. */
function toggledLines(
  { source, spans }: Classified,
  comments: CodeLine[],
  others: CodeLine[],
): Set<CodeLine> {
  const toggled = new Set<CodeLine>();
  const textOf = ({ start, end }: CodeLine): string => textBetween(source, start, end);
  let byText: Map<string, CodeLine[]> | undefined;
  for (const line of comments) {
    if (spans.syntax(line.firstSpan) !== Kind.Comment || !COMMENTING.test(textOf(line))) continue;
    byText ??= linesByText(others, textOf);
    // Some editors add a blank after the `#`, and some do not.
    const without = (mark: RegExp): CodeLine | undefined =>
      byText!.get(textOf(line).replace(mark, "$1"))?.pop();
    const twin = without(COMMENTING) ?? without(/^([ \t]*)#+/);
    if (twin !== undefined) toggled.add(line).add(twin);
  }
  return toggled;
}

/** The tokens of the deleted lines, and of the added ones. With `hasCr`, each CR of a CRLF is one. */
export function tokensOf(
  classified: Classified,
  { deleted, inserted }: Run,
  hasCr: boolean,
): Token[][] {
  const commentedOut = toggledLines(classified, inserted, deleted);
  const commentedIn = toggledLines(classified, deleted, inserted);
  return [deleted, inserted].map((lines) => {
    const side = new SideTokens(classified);
    for (const line of lines) {
      if (commentedOut.has(line)) side.addToggled(line, Sort.CommentedOut, lines === inserted);
      else if (commentedIn.has(line)) side.addToggled(line, Sort.CommentedIn, lines === deleted);
      else side.addLine(line);
      if (hasCr) side.addCr(line.end);
    }
    return side.tokens;
  });
}
