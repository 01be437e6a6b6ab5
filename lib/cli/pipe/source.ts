/** Tells how far an input is Python source, before it turns out to be a program's output. */

import { COMMIT, COUNTED_HUNK } from "../../dialects/diff/headers.ts";
import { lexOddLine } from "../../dialects/not_python.ts";
import { anyOf } from "../../dialects/regex.ts";
import { isStatement, startsTraceback } from "../../dialects/session/line_shapes.ts";
import { isPlainPython } from "../../dialects/session/plain_python.ts";
import * as Prompt from "../../dialects/session/prompts.ts";
import { Lexer, stateInside } from "../../lex/lexer.ts";
import { Reader } from "../../reader.ts";
import { textBetween } from "../../source/utf8.ts";
import { hasOwnEscape } from "./escapes.ts";
import { Tally } from "./tally.ts";

/** A line that may start a diff, and that starts no statement of Python. */
const DIFF_START = anyOf(/^(?:diff -[-a-zA-Z]|--- )/, COMMIT, COUNTED_HUNK);

/** Reads an input's lines in order. */
export class SourceJudge {
  #state = stateInside(0, 0);
  #tally = new Tally();
  /** Whether the last whole line ended with a backslash. */
  #isJoined = false;
  #isSure = false;

  /** Whether the source so far is more than one statement, or one that only Python has. */
  get isSure(): boolean {
    return this.#isSure;
  }

  /** The length of the source that a text starts with. A last line with no LF will be given again. */
  lengthIn(text: string): number {
    const reader = new Reader(text);
    const lexer = new Lexer(reader, "compiler");
    lexer.restore(this.#state);
    const endsLinesWithCr = isFromOldMac(text);
    const lastLine = text.lastIndexOf("\n") + 1;
    const tally = this.#tally.copy();
    let [length, isJoined] = [0, this.#isJoined];
    while (!reader.atEnd) {
      const [start, { isInString }] = [reader.saveCursor(), lexer];
      lexer.recoverAtStatement();
      const startsStatement = !isInString && lexer.depth === 0 && !isJoined;
      const isPlain = isInString || isPlainPython(reader, startsStatement);
      const isOdd = lexOddLine(lexer);
      const line = textBetween(reader, start, reader.saveCursor());
      const isRedrawn = line.endsWith("\r") && !lexer.isInString && !endsLinesWithCr;
      const isOutput = isRedrawn || hasOwnEscape(line, isOdd) ||
        startsStatement && DIFF_START.test(line) || !isPlain && startsReport(line, startsStatement);
      if (isOutput) return tally.statements > 0 && tally.isMostlyPython ? length : 0;
      isJoined = /\\\r?\n?$/.test(line.slice(-3));
      tally.addRows(line);
      if (startsStatement && !tally.isClosed) tally.addStatement(line.trim(), isPlain, isOdd);
      if (tally.isClosed && !tally.isMostlyPython) return 0;
      length += line.length;
      if (length === lastLine) {
        [this.#state, this.#tally, this.#isJoined] = [lexer.save(), tally.copy(), isJoined];
      }
    }
    this.#isSure = tally.isClosed || tally.statements > 1;
    return tally.isMostlyPython || tally.isTooShort ? length : 0;
  }
}

/** A progress bar has lone CRs too, but between them it has one line whose numbers change. */
function isFromOldMac(text: string): boolean {
  if (text.slice(0, -1).includes("\n")) return false;
  const lines = text.split("\r", 200).map((line) => line.trim().replace(/\d[\d.]*/g, "0"));
  return lines.some((line) => isStatement(line, false)) ||
    new Set(lines.slice(0, -1).filter((line) => isStatement(line, true))).size > 1;
}

function startsReport(line: string, startsStatement: boolean): boolean {
  const text = line.trim();
  return startsTraceback(text) || (startsStatement ? Prompt.ANY : Prompt.PYTHON_INPUT).test(text);
}
