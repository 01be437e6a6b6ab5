/**
 * Guesses what is open where a hunk starts. The hunk is lexed from code and from inside each kind of
 * long string, and the least odd reading wins. Real code has almost nothing odd in it, and prose that
 * is read as code has much.
 */

import * as Flag from "../../lex/flags.ts";
import * as Kind from "../../lex/kind.ts";
import { endsLine, isClosing, isOpening, isStringPart } from "../../lex/lexeme.ts";
import { Lexer, type LexerState, stateInside } from "../../lex/lexer.ts";
import { loadWords, wordAt } from "../../lex/word_table.ts";
import * as Ascii from "../../source/ascii.ts";
import { textBetween } from "../../source/utf8.ts";
import { cannotFollow, isMalformed } from "../not_python.ts";
import type { Dialect } from "../reading.ts";
import { type Hunk, linesOf } from "./hunk.ts";

/** The quotes that a hunk may start inside, with their `Flag` bits. */
const LONG_QUOTES = [
  ['"""', Flag.TripleQuoted | Flag.DoubleQuoted],
  ["'''", Flag.TripleQuoted],
] as const;

/** How odd each thing is. */
const UNUSUAL = 1;
const NOT_PYTHON = 4;
const MISPLACED_QUOTES = 6;

/**
 * The most that a string can count for what it holds: statements, or the whole hunk. Strings do hold
 * whole programs, so it is less than one fault.
 */
const MOST_FOR_CONTENT = NOT_PYTHON - 1;

/** A line that looks like a statement:   if a:     return a     a: int = 1     f(a) */
const STATEMENT =
  /^\s*(?:(?:def|class|if|elif|for|while|with|try|else|except)\b.*[:(]\s*$|(?:return|import|raise|assert) |[\w.]+(?: = |: [\w.]+[[ ].*= |\((?:.*\))?\s*$)|@\w)/;

/** A heading's underline, or the dots of a directive:   ---     .. note:: */
const RULED = /^\s*(?:---|===|~~~|\.\. )/;

/** Patterns read this much of a line, so that a huge one takes linear time. */
const LONGEST_LINE = 200;

/** What follows closing quotes:   """)     """.strip()     """ % a */
const AFTER_CLOSING = /^[a-z]*(?:"""|''')(?:\s*[),\]]|\.\w+\(| %)/i;

/** What comes before opening quotes:   a = """     f("""     r""" */
const BEFORE_OPENING = /(?:(?:[(,[]|[^=]=|\breturn) ?[bfru]{0,2}|^\s*[bfru]{1,2})(?:"""|''')$/;

/** A "comment" that ends so is the end of a docstring. */
const CLOSING_AT_END = /(?:"""|''')\s*$/;

/** The line above opening quotes:   def f():     ) -> int:     f( */
const ABOVE_OPENING = /^\s*(?:(?:async )?def |class |\)).*:\s*(?:#.*)?$|\(\s*$/;

/** What one reading of one side comes to. */
class Survey {
  /** How many brackets it closes that it did not open. */
  unopened = 0;
  readonly #lexer: Lexer;
  #faults = 0;
  #statements = 0;
  #depth = 0;
  /** The `Kind` or `Word` of the last lexeme that was not inside a string, and whether that was on this line. */
  #last = Kind.End;
  #isMidLine = false;
  #line = "";
  /** The last line before this one that is not blank. */
  #lineAbove = "";
  #hasCode = false;
  #describesAttributes = false;

  constructor(hunk: Hunk, side: number, quotes: number) {
    const { reader } = hunk;
    const lexer = this.#lexer = new Lexer(reader, "compiler");
    lexer.restore(stateInside(quotes, 0));
    for (let nextLine = linesOf(hunk, side), end; (end = nextLine()) > 0;) {
      const line = this.#line = textBetween(reader, reader.saveCursor(), end);
      if (lexer.isInString && STATEMENT.test(line.slice(0, LONGEST_LINE))) this.#statements++;
      let oddest = 0;
      while (reader.saveCursor() < end) oddest = Math.max(oddest, this.#oddnessOf(lexer.next()));
      this.#faults += oddest;
      this.#isMidLine = false;
      if (line.trim() !== "") this.#lineAbove = line.slice(0, LONGEST_LINE).trimEnd();
    }
  }

  get oddness(): number {
    return this.#faults + Math.min(this.#hasCode ? this.#statements : Infinity, MOST_FOR_CONTENT);
  }

  #oddnessOf(kind: Kind.Any): number {
    const { reader, start, end, flags } = this.#lexer;
    const [last, isMidLine] = [this.#last, this.#isMidLine];
    const isInside = flags & Flag.Resumed && flags & (Flag.Continues | Flag.Unterminated);
    if (isInside || kind === Kind.FormatText) return 0;
    this.#hasCode = true;
    if (kind === Kind.Comment && CLOSING_AT_END.test(this.#line)) return UNUSUAL;
    if (kind === Kind.Comment || endsLine(kind)) {
      return isMidLine && last === Kind.Dot ? NOT_PYTHON : 0;
    }
    const syntax = this.#last = kind === Kind.Name ? wordAt(reader.bytes, start, end) : kind;
    this.#isMidLine = true;
    this.#depth += Number(isOpening(kind)) - Number(isClosing(kind));
    this.unopened = Math.max(this.unopened, -this.#depth);
    if (kind === Kind.FormatEnd) return 0;
    if (isStringPart(kind) && flags & Flag.TripleQuoted) {
      return this.#oddnessOfQuotes(last, isMidLine);
    }
    const isFault = isMalformed(kind, flags) || !isMidLine && RULED.test(this.#line);
    if (isFault || (isMidLine ? cannotFollow(last, syntax) : cannotStartLine(syntax))) {
      return NOT_PYTHON;
    }
    // <Response [200]>
    return !isMidLine && reader.bytes[start] === Ascii.Less ? UNUSUAL : 0;
  }

  /** For a lexeme that opens or closes a long string. Its quotes may look meant for the reverse. */
  #oddnessOfQuotes(last: number, isMidLine: boolean): number {
    const { reader, start, end, flags } = this.#lexer;
    const text = textBetween(reader, start, end);
    const above = this.#lineAbove;
    if (flags & Flag.Resumed) {
      const looksOpening = BEFORE_OPENING.test(text.slice(-LONGEST_LINE)) ||
        text.trim().length === 3 && ABOVE_OPENING.test(above);
      return looksOpening ? MISPLACED_QUOTES : 0;
    }
    if (AFTER_CLOSING.test(text) || isMidLine && cannotFollow(last, Kind.String)) {
      return MISPLACED_QUOTES;
    }
    // A long string that starts a line is under a colon or in brackets, or else describes an assignment.
    if (isMidLine || above === "" || /[:,([{=+%\\]\s*(?:#.*)?$/.test(above)) return 0;
    const isBare = text.trim().length === 3;
    if (isBare && this.#line.search(/\S/) < above.search(/\S/)) return NOT_PYTHON;
    // However many attributes have a description, they are one habit of their author's.
    const isNew = !this.#describesAttributes;
    this.#describesAttributes = true;
    return isNew ? UNUSUAL : 0;
  }
}

// :param a:     >>> a
function cannotStartLine(syntax: number): boolean {
  return syntax === Kind.Colon || syntax === Kind.ShiftRight;
}

/** How often some quotes stand on a side. */
function countOn(hunk: Hunk, side: number, quotes: string): number {
  let count = 0;
  for (let nextLine = linesOf(hunk, side), end; (end = nextLine()) > 0;) {
    count += textBetween(hunk.reader, hunk.reader.saveCursor(), end).split(quotes).length - 1;
  }
  return count;
}

function mayStartInside(quotes: string, hunk: Hunk, dialect: Dialect): boolean {
  const isSource = dialect === "python";
  if (hunk.isCounted && (!hunk.isMidFile || isSource || dialect === "auto")) return hunk.isMidFile;
  // What people type may have prose in it, and seldom starts in a string that it does not end.
  // Prompts and output look as odd as prose does, so among those it takes quotes that pair with none.
  return hunk.sides.map((side) => countOn(hunk, side, quotes))
    .some((count) => isSource ? count > 0 : count % 2 === 1);
}

/** The lexer's likeliest state at the start of a hunk. All sides start alike, so all are evidence. */
export function openingOf(hunk: Hunk, dialect: Dialect): LexerState {
  loadWords();
  const read = (quotes: number): { state: LexerState; oddness: number } => {
    const surveys = hunk.sides.map((side) => new Survey(hunk, side, quotes));
    return {
      state: stateInside(quotes, Math.min(...surveys.map(({ unopened }) => unopened))),
      oddness: surveys.reduce((sum, { oddness }) => sum + oddness, 0),
    };
  };
  let best = read(0);
  for (const [quotes, flags] of LONG_QUOTES) {
    const other = best.oddness > 0 && mayStartInside(quotes, hunk, dialect) ? read(flags) : best;
    if (other.oddness < best.oddness) best = other;
  }
  return best.state;
}
