/** What the compiler finds wrong with a single lexeme. Each check is about the one just read. */

import { findMalformedEscape } from "../../lex/escapes.ts";
import * as faults from "../../lex/faults.ts";
import type { Fault } from "../../lex/faults.ts";
import * as Flag from "../../lex/flags.ts";
import type { Lexer } from "../../lex/lexer.ts";
import { ASCII_NAME_PART } from "../../lex/names.ts";
import { DIGIT } from "../../lex/numbers.ts";
import * as Ascii from "../../source/ascii.ts";
import { isPrintable } from "../../source/characters.ts";
import { textBetween } from "../../source/utf8.ts";
import type { Finding } from "../finding.ts";

/** The compiler only warns when one of these follows a number directly: `1if x else 2`. */
const KEYWORD_AFTER_NUMBER = /^(?:i[fns]|(?:and|else|for|not|or)(?![\w\x80-\uffff]))/;

/** The text ends after a backslash. */
export const EARLY_END: Fault = { kind: "eof", message: "unexpected EOF while parsing" };

/** CPython's limit on the digits of a decimal integer. */
const MAX_DIGITS = 4300;

/** What to say of the ASCII marks that CPython's lexer passes on, and its parser then refuses. */
const STRAY_MARKS: Readonly<Record<string, string>> = {
  "<>": "'<>' is Python 2; did you mean '!='?",
  "`": "Backticks are Python 2; did you mean repr(...)?",
  "!": "Did you mean 'not' or '!='?",
  "$": "Python has no '$'.",
  "?": "Python has no '?'.",
};

/** A fault with its range of bytes. With a `reach`, it is only unfinished. */
export function found(
  { kind, message }: Fault,
  start: number,
  end: number,
  reach?: number,
): Finding {
  return { kind, message, start, end, reach };
}

/** Whether CPython's lexer reports a fault by itself. Such a fault comes before any of its parser's. */
export function isWordedByLexer({ message, isLayout }: Finding): boolean {
  return !isLayout && !/^invalid syntax|never closed$/.test(message);
}

/** For a character or a mark that starts nothing. */
export function strayFault({ reader, start, end, flags }: Lexer): Finding {
  const text = textBetween(reader, start, end);
  if (flags & Flag.Unmatched) return found(faults.unmatchedInFormatString(flags, text), start, end);
  if (text === "\\") {
    return found(reader.atEnd ? EARLY_END : faults.BAD_CONTINUATION, start, end, end);
  }
  if (!Object.hasOwn(STRAY_MARKS, text)) {
    return found(faults.invalidCharacter(text, isPrintable(text)), start, end);
  }
  const message = `invalid syntax. ${STRAY_MARKS[text]}`;
  return found({ kind: "character", message }, start, end, text === "!" ? end : undefined);
}

/** For a name that is not all ASCII. The engine may know letters that CPython does not. */
export function nameFault({ reader, start, end }: Lexer): Finding | undefined {
  const unknown = [...textBetween(reader, start, end)].find((char) =>
    !isPrintable(char) && !/\p{Cf}/u.test(char)
  );
  return unknown === undefined
    ? undefined
    : found(faults.invalidCharacter(unknown, false), start, end);
}

/** A name that is joined to the number becomes part of the lexeme. */
export function numberFault({ reader, start, end, flags }: Lexer): Finding | undefined {
  if (flags & Flag.BadNumber) {
    const fault = faults.badNumber(reader, start);
    // 0x     1_     1e+
    const lacksDigits = fault.at === end && DIGIT[reader.bytes[end - 1]] === 0;
    return found(fault, start, end, lacksDigits ? end : undefined);
  }
  const isJoinedToName = ASCII_NAME_PART[reader.peekByte()] === 1;
  const hasLeadingZero = reader.bytes[start] === Ascii.Zero && end - start > 1;
  if (!isJoinedToName && !hasLeadingZero && end - start <= MAX_DIGITS) return undefined;
  const text = textBetween(reader, start, end);
  // The compiler takes 07else for a float whose exponent never comes.
  if (faults.hasLeadingZeros(text) && reader.peek(4) !== "else") {
    return found(faults.LEADING_ZEROS, start, end);
  }
  if (isJoinedToName && !KEYWORD_AFTER_NUMBER.test(reader.peek(5))) {
    reader.skipBytesIn(ASCII_NAME_PART);
    return found(faults.invalidLiteral(text), start, reader.saveCursor());
  }
  const digits = /^[1-9][\d_]*$/.test(text) ? text.replaceAll("_", "").length : 0;
  if (digits <= MAX_DIGITS) return undefined;
  const message = `Exceeds the limit (${MAX_DIGITS} digits) for integer string conversion: ` +
    `value has ${digits} digits; use sys.set_int_max_str_digits() to increase the limit - ` +
    "Consider hexadecimal for huge integer literals to avoid decimal conversion limits.";
  return found({ kind: "limit", message }, start, end);
}

/** For a whole string, or some text of an f-string, from `start` on. Its text starts at `body`. */
export function textFault(lexer: Lexer, start: number, body: number): Finding | undefined {
  const { reader, end, flags } = lexer;
  const isBytes = (flags & Flag.Bytes) !== 0;
  if (isBytes && reader.bytes.subarray(start, end).some((byte) => byte >= 0x80)) {
    return found(faults.NON_ASCII_BYTES, start, end);
  }
  const at = flags & Flag.Raw ? -1 : findMalformedEscape(reader.bytes, body, end, isBytes);
  if (at < 0) return undefined;
  const [before, escape] = [textBetween(reader, body, at), textBetween(reader, at, end)];
  const message = `${escapeMessage(before, escape, isBytes)}; for a backslash, write \\\\`;
  return found({ kind: "string", message }, at, at + 2);
}

/** The words of CPython's codec, which has been given each non-ASCII character as a long escape. */
function escapeMessage(before: string, rest: string, isBytes: boolean): string {
  const first = before.replace(/\r\n/g, "\n").replace(/[^\0-\x7f]/gu, "\\U00000000").length;
  if (isBytes) return `(value error) invalid \\x escape at position ${first}`;
  const [escape] = /^\\(?:x[\da-f]?|U[\da-f]{0,8}|N(?:\{[^}'"]*\}?)?)/i.exec(rest)!;
  const marker = escape[1];
  const problem = marker === "N"
    ? /\{.+\}/.test(escape) ? "unknown Unicode character name" : "malformed \\N character escape"
    : escape.length === "\\U00000000".length
    ? "illegal Unicode character"
    : `truncated \\${marker}${"X".repeat({ x: 2, u: 4 }[marker] ?? 8)} escape`;
  const last = first + escape.replace(/\{\}$/, "{").length - 1;
  return `(unicode error) 'unicodeescape' codec can't decode bytes in position ${first}-${last}: ${problem}`;
}
