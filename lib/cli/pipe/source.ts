/** Tells how far an input is Python source, before it turns out to be a program's output. */

import { lexOddLine } from "../../dialects/not_python.ts";
import { anyOf } from "../../dialects/regex.ts";
import { isStatement, startsTraceback } from "../../dialects/session/line_shapes.ts";
import { isPlainPython } from "../../dialects/session/plain_python.ts";
import * as Prompt from "../../dialects/session/prompts.ts";
import { Lexer, stateInside } from "../../lex/lexer.ts";
import { Reader } from "../../reader.ts";
import { textBetween } from "../../source/utf8.ts";
import { hasOwnEscape } from "./escapes.ts";
import { DIFF_START } from "./framing.ts";

/** The start of an input is this many statements. */
const START_STATEMENTS = 20;

/** One statement, in fewer rows than this, is too little to tell a formula from data. */
const TELLING_ROWS = 3;
const ROW_LENGTH = 40;

/** Lines that the lexer passes, but that other languages write and Python does not. */
const FOREIGN = anyOf(
  // <html>     // note     * item     - item
  /^(?:[<>/|&^%=:!]|\*(?!\w)|- )/,
  // run();     if (a) {
  /^(?!.*(?:#|"""|''')).*(?:;|[)}] ?\{)$/,
  // def run(a)     class Box
  /^(?:def|class|if|for|while) [^:([{\\]*(?:\([^:]*\))?$/,
  /^#(?:include [<"]|define \w|pragma \w|ifn?def \w)/,
);

/** [a, b] = pair     print "a"     a:T=1     a: int */
const OTHER_STATEMENT = /^(?:[[(*].* = |print\b|\w+: ?(?:\w+=|(?:int|str|bytes|bool|Any)\b))/;

/** mode = 0755     size = 1L */
const OLD_NUMBER = /\b(?:0\d+|\d+L)\b/;

/** What is known after some lines. */
interface Evidence {
  /** How many more statements can still show that it is no Python. */
  readonly doubt: number;
  /** Whether a statement did nothing or had a mistake, as in JSON, YAML, TOML or a makefile. */
  readonly hasData: boolean;
  readonly rows: number;
  /** Whether the last line ended with a backslash. */
  readonly isJoined: boolean;
}

/** Reads an input's lines in order. */
export class SourceJudge {
  #state = stateInside(0, 0);
  #evidence: Evidence = { doubt: START_STATEMENTS, hasData: false, rows: 0, isJoined: false };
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
    let [length, evidence] = [0, this.#evidence];
    while (!reader.atEnd) {
      const [start, { isInString }] = [reader.saveCursor(), lexer];
      lexer.recoverAtStatement();
      const startsStatement = !isInString && lexer.depth === 0 && !evidence.isJoined;
      const isPlain = isInString || isPlainPython(reader, startsStatement);
      const isOdd = lexOddLine(lexer);
      const line = textBetween(reader, start, reader.saveCursor());
      const isRedrawn = line.endsWith("\r") && !lexer.isInString && !endsLinesWithCr;
      const isOutput = isRedrawn || hasOwnEscape(line, isOdd) ||
        startsStatement && DIFF_START.test(line) || !isPlain && startsReport(line, startsStatement);
      if (isOutput) return evidence.hasData || evidence.doubt === START_STATEMENTS ? 0 : length;
      evidence = {
        ...evidence,
        rows: evidence.rows + Math.ceil(line.length / ROW_LENGTH),
        isJoined: /\\\r?\n?$/.test(line.slice(-3)),
      };
      if (evidence.doubt > 0 && startsStatement) {
        evidence = weighed(evidence, line.trim(), isPlain, isOdd);
        if (evidence.doubt === 0 && evidence.hasData) return 0;
      }
      length += line.length;
      if (length === lastLine) [this.#state, this.#evidence] = [lexer.save(), evidence];
    }
    const isTooShort = evidence.rows < TELLING_ROWS && evidence.doubt >= START_STATEMENTS - 1;
    this.#isSure = evidence.doubt < START_STATEMENTS - 1;
    return evidence.hasData && !isTooShort ? 0 : length;
  }
}

/** The evidence after the first line of a statement. One that only Python has settles it. */
function weighed(evidence: Evidence, line: string, isPlain: boolean, isOdd: boolean): Evidence {
  if (isOdd && !/^\S+ = /.test(line)) return { ...evidence, doubt: 0, hasData: true };
  if (FOREIGN.test(line)) return { ...evidence, hasData: true, rows: TELLING_ROWS };
  if (isStatement(line, false)) return { ...evidence, doubt: 0, hasData: false };
  if (line === "" || line[0] === "#") return evidence;
  const isData = isOdd
    ? !OLD_NUMBER.test(line)
    : !isPlain && !isStatement(line, true) && !OTHER_STATEMENT.test(line);
  return { ...evidence, doubt: evidence.doubt - 1, hasData: evidence.hasData || isData };
}

/** A progress bar has lone CRs too, but has no such statement between them. */
function isFromOldMac(text: string): boolean {
  return !text.includes("\n") && text.split("\r", 200).some((line) => isStatement(line, false));
}

function startsReport(line: string, startsStatement: boolean): boolean {
  const text = line.trim();
  return startsTraceback(text) || (startsStatement ? Prompt.ANY : Prompt.PYTHON_INPUT).test(text);
}
