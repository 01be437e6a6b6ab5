/** Finds every lexical fault, by the compiler's rules, in one pass over the lexemes. */

import { escapeLength, MALFORMED_ESCAPE } from "../lex/escapes.ts";
import { Indentation } from "../lex/indentation.ts";
import * as Flag from "../lex/flags.ts";
import * as Kind from "../lex/kind.ts";
import { endsLine, isClosing, isOpening, isSignificant, isStringPart } from "../lex/lexeme.ts";
import { Lexer } from "../lex/lexer.ts";
import { ASCII_NAME_PART } from "../lex/names.ts";
import { DIGIT } from "../lex/numbers.ts";
import type { Reader } from "../reader.ts";
import * as Ascii from "../source/ascii.ts";
import { isPrintable } from "../source/characters.ts";
import { NULL_BYTES } from "../source/token_error.ts";
import { bomLength } from "../source/utf8.ts";
import * as faults from "../lex/faults.ts";
import type { Fault } from "../lex/faults.ts";

/** A fault and its range of bytes. */
export interface Finding {
  readonly fault: Fault;
  readonly start: number;
  readonly end: number;
  /** For a mismatched bracket, the byte offset of the one that it fails to match. */
  readonly opener?: number;
  /**
   * For something that is only unfinished, the last byte offset at which more text could finish it.
   * It is `Infinity` for a string in triple quotes.
   */
  readonly reach?: number;
}

/** Text that is not Python can have a fault in every byte, and each costs some 300 bytes. */
const MAX_FINDINGS = 1_000_000;

const TOO_MANY: Fault = {
  kind: "limit",
  message: "more than a million faults; the rest are not listed",
};
const NUL: Fault = { kind: "character", message: NULL_BYTES };
const EARLY_END: Fault = { kind: "eof", message: "unexpected EOF while parsing" };
const OLD_NOT_EQUAL: Fault = { kind: "character", message: "invalid operator '<>'; use '!='" };

/** The compiler only warns when one of these follows a number directly: `1if x else 2`. */
const KEYWORD_AFTER_NUMBER = /^(?:i[fns]|(?:and|else|for|not|or)(?![\w\x80-\uffff]))/;

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

class FaultFinder {
  readonly findings: Finding[] = [];
  readonly #reader: Reader;
  readonly #lexer: Lexer;
  readonly #indentation = new Indentation();
  /** The byte offset of each open bracket. */
  readonly #openers: number[] = [];
  /** The byte offset of each open f-string. */
  readonly #formatStarts: number[] = [];
  #stringStart = 0;
  #stringFlags = 0;
  #isIndenting = true;
  #row = 1;

  constructor(reader: Reader) {
    this.#reader = reader;
    this.#lexer = new Lexer(reader, "compiler");
  }

  run(): void {
    const lexer = this.#lexer;
    this.#reader.skipBytes(bomLength(this.#reader.bytes));
    for (;;) {
      const blanksStart = lexer.end;
      const kind = lexer.next();
      if (kind === Kind.End || this.#isFull) return this.#reportUnclosed();
      if (this.#isIndenting) this.#checkIndentation(kind, blanksStart);
      this.#check(kind);
      if (kind === Kind.LineBreak) this.#startLine();
      const endsRow = endsLine(kind) || lexer.flags & Flag.Continues;
      if (endsRow && !this.#reader.atEnd) this.#row++;
    }
  }

  get #isFull(): boolean {
    return this.findings.length > MAX_FINDINGS;
  }

  #report(fault: Fault, start = this.#lexer.start, end = this.#lexer.end, reach?: number): void {
    if (!this.#isFull) this.findings.push({ fault, start, end, reach });
  }

  /** Reports what is still open where the lexeme ends. */
  #reportUnfinished(fault: Fault, start = this.#lexer.start, reach = this.#lexer.end): void {
    this.#report(fault, start, this.#lexer.end, reach);
  }

  #charAt(byteOffset: number): string {
    return String.fromCharCode(this.#reader.bytes[byteOffset]);
  }

  #startLine(): void {
    if (this.#lexer.recoverAtStatement()) this.#reportUnclosed();
    this.#isIndenting = this.#lexer.depth === 0;
    this.#indentation.startLine();
  }

  #checkIndentation(kind: Kind.Any, blanksStart: number): void {
    const { start, end } = this.#lexer;
    const indentation = this.#indentation;
    indentation.addBlanks(this.#reader.bytes, blanksStart, start, kind === Kind.Continuation);
    if (kind === Kind.Continuation) return;
    this.#isIndenting = false;
    // What a stray character such as a no-break space was meant to indent is unknown.
    if (!isSignificant(kind)) return;
    indentation.enterLine();
    if (indentation.fault === undefined) return;
    const fault = faults.INDENTATION_FAULTS[indentation.fault];
    this.#report(fault, blanksStart, start > blanksStart ? start : end);
  }

  #check(kind: Kind.Any): void {
    const { start, end } = this.#lexer;
    if (kind === Kind.Name) this.#checkName();
    else if (isOpening(kind)) this.#checkOpening();
    else if (isClosing(kind)) this.#checkClosing();
    else if (kind === Kind.Number) this.#checkNumber();
    else if (isStringPart(kind)) this.#checkString(kind);
    else if (kind === Kind.Stray || kind === Kind.Bang || kind === Kind.Backtick) {
      this.#reportStray();
    } else if (kind === Kind.Continuation && this.#reader.atEnd && this.#lexer.depth === 0) {
      this.#report(EARLY_END, start, start + 1, end);
    } else if (kind === Kind.Operator && this.#charAt(start) + this.#charAt(end - 1) === "<>") {
      this.#report(OLD_NOT_EQUAL);
    }
  }

  #reportStray(): void {
    const { start, flags } = this.#lexer;
    const char = this.#reader.span(start);
    if (flags & Flag.Unmatched) return this.#report(faults.unmatchedInFormatString(flags, char));
    if (char === "\0") return;
    if (char === "\\") return this.#reportUnfinished(faults.BAD_CONTINUATION);
    const fault = faults.invalidCharacter(char, isPrintable(char));
    if (char === "!") this.#reportUnfinished(fault);
    else this.#report(fault);
  }

  /** The engine may know letters that CPython does not. */
  #checkName(): void {
    const { start, end } = this.#lexer;
    let at = start;
    while (at < end && this.#reader.bytes[at] < 0x80) at++;
    if (at === end) return;
    const unknown = [...this.#reader.span(at)].find((char) =>
      !isPrintable(char) && !/\p{Cf}/u.test(char)
    );
    if (unknown !== undefined) this.#report(faults.invalidCharacter(unknown, false));
  }

  #checkNumber(): void {
    const reader = this.#reader;
    const { start, end, flags } = this.#lexer;
    if (flags & Flag.BadNumber) {
      const fault = faults.badNumber(reader, start);
      // 0x     1_     1e+
      const lacksDigits = fault.at === end && DIGIT[reader.bytes[end - 1]] === 0;
      return lacksDigits ? this.#reportUnfinished(fault) : this.#report(fault);
    }
    const isJoinedToName = ASCII_NAME_PART[reader.peekByte()] === 1;
    if (!isJoinedToName && reader.bytes[start] !== Ascii.Zero) return;
    const text = reader.span(start);
    // The compiler takes 07else for a float whose exponent never comes.
    if (faults.hasLeadingZeros(text) && reader.peek(4) !== "else") {
      this.#report(faults.LEADING_ZEROS);
    } else if (isJoinedToName && !KEYWORD_AFTER_NUMBER.test(reader.peek(5))) {
      reader.skipBytesIn(ASCII_NAME_PART);
      this.#report(faults.invalidLiteral(text));
    }
  }

  #checkOpening(): void {
    const { start, flags, depth } = this.#lexer;
    this.#openers.push(start);
    if (depth === faults.MAX_BRACKETS + 1) this.#report(faults.TOO_MANY_BRACKETS);
    if (flags & Flag.TooDeep) this.#report(faults.fieldsTooDeep(flags));
  }

  #checkClosing(): void {
    const { start, end, flags } = this.#lexer;
    const closer = this.#charAt(start);
    if (flags & Flag.Unmatched) return this.#report(faults.unmatched(closer));
    const opener = this.#openers.pop()!;
    if (CLOSERS[this.#charAt(opener)] === closer) return;
    this.findings.push({
      fault: faults.mismatched(this.#charAt(opener), closer),
      start,
      end,
      opener,
      reach: start,
    });
  }

  #reportUnclosed(): void {
    for (const start of this.#openers) {
      this.#report(faults.neverClosed(this.#charAt(start)), start, start + 1, this.#lexer.end);
    }
    this.#openers.length = this.#formatStarts.length = 0;
  }

  #checkString(kind: Kind.Any): void {
    const lexer = this.#lexer;
    const { start, flags } = lexer;
    if (kind === Kind.FormatStart) return void this.#formatStarts.push(start);
    if (!(flags & Flag.Resumed)) [this.#stringStart, this.#stringFlags] = [start, 0];
    this.#stringFlags |= flags;
    if (flags & Flag.BadPrefix) this.#report(faults.badPrefix(flags));
    if (flags & Flag.TooDeep) this.#report(faults.TOO_MANY_FORMAT_STRINGS);
    if (flags & Flag.UnclosedField) {
      this.#reportUnfinished(faults.unclosedField(flags), this.#openers[lexer.depth]);
    } else if (flags & Flag.BreakInSpec) {
      this.#reportUnfinished(
        faults.breakInSpec(flags),
        this.#openers[Math.max(lexer.depth, this.#openers.length - 1)],
      );
    } else if (flags & Flag.Unterminated) {
      const isFormat = kind === Kind.FormatEnd;
      const from = isFormat ? this.#formatStarts.at(-1) : this.#stringStart;
      const reach = flags & Flag.TripleQuoted ? Infinity : lexer.end;
      this.#reportUnfinished(
        faults.unterminated(this.#stringFlags, isFormat, this.#row),
        from,
        reach,
      );
    } else if (flags & (Flag.Bytes | Flag.HasBackslash)) {
      this.#checkStringText();
    }
    // The lexer forgets the brackets and f-strings that a faulty string ran over.
    if (this.#openers.length > lexer.depth) this.#openers.length = lexer.depth;
    if (this.#formatStarts.length > lexer.formatDepth) {
      this.#formatStarts.length = lexer.formatDepth;
    }
  }

  #checkStringText(): void {
    const { start, end, flags } = this.#lexer;
    const { bytes } = this.#reader;
    const isBytes = (flags & Flag.Bytes) !== 0;
    for (let at = start; at < end; at++) {
      if (isBytes && bytes[at] >= 0x80) return this.#report(faults.NON_ASCII_BYTES);
      if (bytes[at] !== Ascii.Backslash || flags & Flag.Raw) continue;
      const length = escapeLength(bytes, at, isBytes);
      if (length === MALFORMED_ESCAPE) this.#report(faults.badEscape(bytes, at), at, at + 2);
      else if (length > 0) at += length - 1;
    }
  }
}

/** Every fault in the reader's text, in order. */
export function findFaults(reader: Reader): Finding[] {
  const finder = new FaultFinder(reader);
  finder.run();
  const { findings } = finder;
  const text = reader.bytes.subarray(0, reader.byteLength);
  for (
    let at = text.indexOf(0);
    at >= 0 && findings.length <= MAX_FINDINGS;
    at = text.indexOf(0, at + 1)
  ) {
    findings.push({ fault: NUL, start: at, end: at + 1 });
  }
  findings.sort((a, b) => a.start - b.start);
  if (findings.length > MAX_FINDINGS) {
    findings.push({ ...findings.pop()!, fault: TOO_MANY, opener: undefined });
  }
  return findings;
}
