/**
 * What a line with no prompt must be, judged from that line alone. Where there is doubt it is code:
 * output in the colours of code does less harm than code in the colour of output.
 */

import { anyOf, regex } from "../regex.ts";
import { beforeComment } from "../text_lines.ts";
import * as Pattern from "../traceback/patterns.ts";
import { prefixOfFrame, prefixOfHeader } from "../traceback/prefix.ts";
import { PYTEST_LINE } from "../traceback/pytest.ts";

/** A name, and not a keyword that can stand beside one. */
const NAME = /(?!(?:and|await|else|for|if|in|is|lambda|not|or)\b)[A-Za-z]\w*/;

/** No expression has these. */
const TWO_NAMES = regex`${NAME} +${NAME}`;

const BANNER = anyOf(
  // Python 3.12.1 (main)     Jupyter QtConsole 5.5     asyncio REPL 3.14.0
  /^(?:I?Python|Jupyter \w*onsole|asyncio REPL) \d+\.\d/,
  // Type "help" for more information.
  /^Type "(?:help|copyright)"/,
  /^Fatal Python error: /,
  // pdb's --Return--, and a rule
  /^-(?:-(?:Call|Return)--|-{19,})$/,
);

const LOG_RECORD = anyOf(
  // 2026-03-01 09:05:01 started
  /^\[?\d{4}-\d\d-\d\d[ T]\d\d:\d\d/,
  // INFO:root:started     ERROR: no input
  regex`^(?:DEBUG|INFO|WARNING|ERROR|CRITICAL):(?:[\w.]+:| +${TWO_NAMES})`,
);

/** What an author writes above a program's output:   Output (sorted):   结果： */
const CAPTION = /^(?:(?:Output|OUTPUT|Result)s?(?: \(.*\))?:|[\u4e00-\u9fff]+：)\s*$/;

/** `KeyError`, `requests.HTTPError` or `Exception`, and not `self.lastError`. */
const EXCEPTION_NAME = /(?!self\.)(?:\w+\.)*(?:[A-Z]\w*(?:Error|Exception|Warning)|Exception)/;

/** no such     it's     name 'a'     line 3 */
const WORDS = regex`\b${TWO_NAMES}|[a-z]{2}'[st]\b|\b${NAME}:? ['"\d]`;

/** A quotation, a number, a `<repr>`, an `[Errno 2]`, or words. An annotation is none of them. */
const MESSAGE = regex`['"\d<]|\[\w+ -?\d|[^'"]*?${WORDS}`;

/** KeyError: 'a'     ValueError: math domain error */
const LONE_EXCEPTION = regex`^${EXCEPTION_NAME}: (?![^'"]*= |'[^']*' =|"[^"]*" =)${MESSAGE}`;

const TRACEBACK = anyOf(Pattern.HEADER, Pattern.IPYTHON_HEADER, ...Pattern.FRAMES);
const OUTPUT = anyOf(TRACEBACK, BANNER, Pattern.GROUP_START);
const PASTED_OUTPUT = anyOf(
  LOG_RECORD,
  CAPTION,
  LONE_EXCEPTION,
  Pattern.WARNING,
  Pattern.HEADING,
  Pattern.DOCTEST_START,
  PYTEST_LINE,
);

/** Three words or more, and two names side by side among them. */
const SENTENCE = anyOf(
  // I'm all done here     This is a sentence
  regex`^[A-Z]\w*(?:'[a-z]+)?,? +(?:\w+,? +){0,2}?${TWO_NAMES}`,
  // The result is 3
  regex`^[A-Z]\w* +${NAME} +\w`,
);

const ASIDE = anyOf(
  regex`^${SENTENCE}(?!.*(?:=|[:;{]$))`,
  // 如果为真，则运行
  /^[\u4e00-\u9fff][^'"#(=，。]*[，。][^=]*$/,
  // ├── app.py     │ 1 ┆ 2 │
  /^[\u2500-\u257f]/,
);

const LINE_END = /\s*(?:#|$)/;

/** The statements that no program is likely to print. */
const SURE_STATEMENT = anyOf(
  /^(?:async )?def \w+ ?[([]/,
  /^class \w+(?:[([].*)?:/,
  // import os.path as path     import os, sys
  regex`^import [\w.]+(?: as \w+|(?:, [\w.]+)*)${LINE_END}`,
  /^from [\w.]+ import [\w(*]/,
  // @app.route("/")
  /^@[a-z_][\w.]*(?:\(|$)/,
  // for a, b in pairs:     async with lock:
  regex`^(?:async )?(?:for [\w, ()]{1,80} in|while|if|with) [^#]*:${LINE_END}`,
  /^try:$/,
  /^print\(/,
);

/** a, b     self.rows["a"] */
const TARGETS = /[A-Za-z_\x80-\u24ff\u3040-\uffff][\w.,[\]'"\x80-\uffff]*(?:, \w+)*/;

/** Programs do print these. */
const LIKELY_STATEMENT = anyOf(
  // x=1     total += 2     rows: list[int] = []
  regex`^${TARGETS}(?:: [\w.]+(?:\[.*\])? | *(?:[-+*/|&]|\*\*|\/\/)?)= *[^\s=]`,
  // run(a)     Path.cwd()     but not a result such as Point(x=1) or array([1])
  regex`^(?!array\()(?:[a-z_]|\w+\.)[\w.]*\((?:.*[(),])?${LINE_END}`,
  /^(?:return|yield|raise|del|assert|await|pass|break|continue)\b/,
);

/** Whether a line is from a traceback, and could be no part of a statement, even in brackets. */
export function startsTraceback(line: string): boolean {
  return TRACEBACK.test(beforeComment(line));
}

/** Whether a line is an exception with no traceback above it. */
export function isLoneException(line: string): boolean {
  return LONE_EXCEPTION.test(beforeComment(line));
}

/** Whether a line at a statement's start is a banner's or a traceback's. */
export function startsOutput(line: string): boolean {
  return OUTPUT.test(beforeComment(line));
}

/** Whether a line at a statement's start, with its indentation, is other output that people paste. */
export function startsPastedOutput(line: string): boolean {
  // a, text = 1, """Traceback (most recent call last):
  const prefix = prefixOfHeader(line) ?? prefixOfFrame(line);
  return prefix !== undefined && !/['"#]/.test(prefix) || PASTED_OUTPUT.test(beforeComment(line));
}

/** Whether a line at a statement's start is a sentence or a drawing, which says nothing of the next. */
export function isAside(line: string): boolean {
  return ASIDE.test(line);
}

/** Whether a line among output is code. Where code is expected, less shows that. */
export function isStatement(line: string, isCodeExpected: boolean): boolean {
  return SURE_STATEMENT.test(line) || isCodeExpected && LIKELY_STATEMENT.test(line);
}
