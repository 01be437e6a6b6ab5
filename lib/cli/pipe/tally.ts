/** Weighs the first statements of an input, to tell Python from prose, data and other languages. */

import { anyOf } from "../../dialects/regex.ts";
import { isStatement } from "../../dialects/session/line_shapes.ts";

/** The start of an input is this many statements. */
const START_STATEMENTS = 20;

/** One statement, in fewer rows than this, is too little to tell a formula from data. */
const TELLING_ROWS = 3;
const ROW_LENGTH = 40;

/** How many good statements make up for a bad one: beside a sign of Python, and with none. */
const WITH_SIGN = 2;
const WITHOUT_SIGN = 8;

/** Lines that the lexer passes, but that other languages write and Python does not. */
const FOREIGN = anyOf(
  // <html>     // note     * item     - item
  /^(?:[<>/|&^%=:!]|\*(?!\w)|- )/,
  // run();     if (a) {
  /^(?!.*(?:#|"""|''')).*(?:;|[)}] ?\{)$/,
  /^#(?:include [<"]|define \w|pragma \w|ifn?def \w)/,
);

/** After one of these, what looks like Python is quoted, or is Ruby:   ```python     .. code::     end */
const QUOTING = /^(?:```|\.\. |end$)/;

/** %matplotlib inline     !pip install rich */
const MAGIC = /^(?:%%?|! ?)[a-z][\w./-]*(?: |$)/;

/** Signs of Python that settle nothing:   def run(a)     size: int     rows: list[Row] */
const SIGN = anyOf(
  /^(?:def|class) \w+\([^:]*\)$/,
  /^\w+: ?(?:[\w.]+\[[\w.[]|(?:int|float|str|bytes|bool|Any|Final)(?:$| +[=|#]))/,
);

/** [a, b] = pair     print "a"     a:T=1 */
const OTHER_STATEMENT = /^(?:[[(*].* = |print\b|\w+: ?\w+=)/;

/** An annotation, or else YAML:   owner: User */
const PAIR = /^\w+: [\w.]+$/;

/** Python 2's numbers are odd to the lexer:   mode = 0755     size = 1L */
const OLD_NUMBER = /^\S+ = .*\b(?:0\d+|\d+L)\b/;

/** A header with no colon is plain to the lexer:   if ready     class Box */
const BARE_HEADER = /^(?:def|class|if|for|while) [^:([{\\]*(?:\([^:]*\))?$/;

/** What is known after some lines. */
export class Tally {
  statements = 0;
  /** Whether no more statements count. */
  isClosed = false;
  good = 0;
  /** The statements with a mistake, and those that do nothing, as in JSON, YAML or TOML. */
  slips = 0;
  data = 0;
  pairs = 0;
  hasSign = false;
  rows = 0;

  get isMostlyPython(): boolean {
    if (this.hasSign) return this.good >= WITH_SIGN * (this.slips + this.data);
    return this.data + this.pairs === 0 && this.good >= WITHOUT_SIGN * this.slips;
  }

  get isTooShort(): boolean {
    return this.rows < TELLING_ROWS && this.statements <= 1;
  }

  copy(): Tally {
    return Object.assign(new Tally(), this);
  }

  addRows(line: string): void {
    this.rows += Math.ceil(line.length / ROW_LENGTH);
  }

  /** Weighs the first line of a statement. */
  addStatement(line: string, isPlain: boolean, isOdd: boolean): void {
    const isForeign = FOREIGN.test(line);
    if (MAGIC.test(line) || line === "" || line[0] === "#" && !isForeign) return;
    this.isClosed = ++this.statements === START_STATEMENTS;
    if (QUOTING.test(line)) [this.isClosed, this.data] = [true, Infinity];
    else if (SIGN.test(line)) [this.hasSign, this.good] = [true, this.good + 1];
    else if (isOdd ? !OLD_NUMBER.test(line) : BARE_HEADER.test(line)) this.#addSlip(line, isPlain);
    else if (isForeign) [this.rows, this.data] = [TELLING_ROWS, this.data + 1];
    else if (isStatement(line, false)) this.#addSure();
    else if (isPlain || isStatement(line, true) || OTHER_STATEMENT.test(line)) this.good++;
    else if (PAIR.test(line)) this.pairs++;
    else this.data++;
  }

  /** A statement that only Python has settles it, unless there has been a mistake. */
  #addSure(): void {
    this.hasSign = true;
    this.good += WITH_SIGN;
    if (this.slips === 0) [this.isClosed, this.data] = [true, 0];
  }

  /** A line that at least starts as a statement does is half good, and any other may be prose. */
  #addSlip(line: string, isPlain: boolean): void {
    this.slips++;
    this.good += isPlain ? 1 : -1;
    if (!/^\S+ = /.test(line)) this.rows = TELLING_ROWS;
  }
}
