/** What a line with no prompt must be, judged from that line alone. */

import { anyOf, beforeComment } from "./lines.ts";
import { isBareCommand } from "./magics.ts";
import * as Pattern from "./traceback/patterns.ts";
import { prefixOfFrame, prefixOfHeader } from "./traceback/prefix.ts";
import { PYTEST_LINE } from "./traceback/pytest.ts";

const BANNER = /^(?:(?:I?Python|Jupyter \w*onsole) \d+\.\d|Type "(?:help|copyright)"|-{20,}$)/;

/** The lines of a log, and what an author writes above a program's output. */
const ANNOUNCES_OUTPUT =
  /^(?:\[?\d{4}-\d\d-\d\d[ T]\d\d:\d\d|(?:DEBUG|INFO|WARNING|ERROR|CRITICAL):(?:[\w.]+:| +\w+ \w)|(?:(?:Output|OUTPUT|Result)s?(?: \(.*\))?:|[\u4e00-\u9fff]+：)\s*$)/;

/** An exception whose message is no annotation: it is words, a quotation or a number. */
const LONE_EXCEPTION =
  /^[\w.]*(?:[a-zA-Z]Error|Exception|[a-z]Warning): (?![^'"]*= )(?:['"\d<]|.*?[\w'"\]):] [\w'"])/;

const TRACEBACK = /* @__PURE__ */ anyOf(Pattern.HEADER, Pattern.IPYTHON_HEADER, ...Pattern.FRAMES);
const OUTPUT = /* @__PURE__ */ anyOf(TRACEBACK, BANNER, Pattern.GROUP_START);
const PASTED_OUTPUT = /* @__PURE__ */ anyOf(
  ANNOUNCES_OUTPUT,
  LONE_EXCEPTION,
  Pattern.WARNING,
  Pattern.HEADING,
  PYTEST_LINE,
);

/** The statements that no program is likely to print. */
const SURE_STATEMENT = /* @__PURE__ */ anyOf(
  /^(?:async )?def \w+ ?[([]/,
  /^class \w+(?:[([].*)?:/,
  /^import [\w.]+(?: as \w+|(?:, [\w.]+)*)\s*(?:#|$)/,
  /^from [\w.]+ import [\w(*]/,
  /^@[a-z_][\w.]*(?:\(|$)/,
  /^(?:for [\w, ()]{1,80} in|while|if|with) [^#]*:\s*(?:#|$)/,
  /^try:$/,
  /^print\(/,
);

/** An assignment, a call or a simple statement. Programs do print these. */
const LIKELY_STATEMENT =
  /^(?:[A-Za-z_][\w.,[\]'"]*(?:, \w+)* (?:[-+*/|&]|\*\*|\/\/)?= \S|(?!array)[a-z_][\w.]*\((?:.*[(),])?\s*(?:#|$)|(?:return|yield|raise|del|assert|await|pass|break|continue)\b)/;

/** Whether a line is from a traceback, and could be no part of a statement, even in brackets. */
export function startsTraceback(line: string): boolean {
  return TRACEBACK.test(beforeComment(line));
}

/** Whether a line is an exception with no traceback above it. */
export function isLoneException(line: string): boolean {
  return LONE_EXCEPTION.test(line);
}

/** Whether a line at a statement's start is a banner's or a traceback's. */
export function startsOutput(line: string): boolean {
  return OUTPUT.test(beforeComment(line));
}

/** Whether a line at a statement's start, with its indentation, is other output that people paste. */
export function startsPastedOutput(line: string): boolean {
  // text = """Traceback (most recent call last):
  const prefix = prefixOfHeader(line) ?? prefixOfFrame(line);
  return prefix !== undefined && !/['"#]/.test(prefix) || PASTED_OUTPUT.test(line);
}

/** The keywords that can stand beside a name, the soft ones and Python 2's among them. */
const KEYWORD =
  `(?:and|as|assert|async|await|case|class|def|del|elif|else|except|exec|for|from|global|if|\
import|in|is|lambda|lazy|match|nonlocal|not|or|print|raise|return|type|while|with|yield)\\b`;
const WORD = `(?!${KEYWORD})\\w+(?:'[a-z]+)?,?[ \\t]+`;

/** Two names in a row near its start, or a sentence in Chinese. Nothing in it assigns or opens a block. */
const PROSE = new RegExp(
  `^(?:${WORD}(?:\\w+ +){0,2}?(?!${KEYWORD})\\w+[ \\t]+(?!${KEYWORD})\\w|[^'"#(]*[，。])(?!.*(?:=|[:;{]$))`,
);

/** Whether a line at a statement's start is words, and no kind of code. */
export function isProse(line: string): boolean {
  return PROSE.test(line) && !isBareCommand(line);
}

/** Whether a line among output is code. After a blank line or a comment, less shows that. */
export function isStatement(line: string, isAfterGap: boolean): boolean {
  return SURE_STATEMENT.test(line) || isAfterGap && LIKELY_STATEMENT.test(line);
}
