/** `%s` and `{0:.1%}`, in the literals that are really formatted. */

import * as Kind from "../../lex/kind.ts";
import { isStringPart } from "../../lex/lexeme.ts";
import * as Word from "../../lex/word.ts";
import type { LogicalLine } from "../logical_line.ts";
import { RoleId } from "../roles.ts";
import { argumentsAt, isPositional } from "../arguments.ts";
import { PartList } from "./parts.ts";

// Neither crosses a line, so that a line alone gives the same. A doubled mark is only text.
const PERCENT =
  /%%|%(?:\([^()\r\n]*\))?[-+ #0]*(?:\*|[1-9]\d*)?(?:\.(?:\*|\d*))?[hlL]?[a-gioursxEFGX]/y;
const BRACES = /\{\{|\{[^{}\s!:'"]*(?:![rsa])?(?::(?:[^{}\r\n]|\{[^{}\r\n]*\}){0,99})?\}/y;

/** Some loggers format with braces, so in a message the `% d` of `100% done` is only text. */
const LOGGED = /* @__PURE__ */ new RegExp(`(?!% )(?:${PERCENT.source})`, "y");

/** `log`, `_LOGGER`, `access_log`, `logging` and `getLogger`, but not `dialog`. */
const LOGGER = /(?:^|_)log(?:ging)?$|logger$/i;

/** Picks out the placeholders of the literals that `%`, `.format(` or a logger formats. */
export function markFormatted(line: LogicalLine): void {
  for (let at = 1; at < line.length; at++) {
    const syntax = line.syntax(at);
    if (syntax === Kind.Percent) markOperand(line, at - 1, PERCENT);
    if (!Word.isFormatMethod(syntax) && syntax !== Word.LogMethod) continue;
    if (line.syntax(at - 1) !== Kind.Dot || line.syntax(at + 1) !== Kind.OpenParen) continue;
    if (Word.isFormatMethod(syntax)) markOperand(line, at - 2, BRACES);
    else if (isLogger(line, at - 2)) markMessage(line, at);
  }
}

/** Whether the expression that ends at a place is a logger, by its last name. */
function isLogger(line: LogicalLine, last: number): boolean {
  if (line.syntax(last) !== Kind.Close) return LOGGER.test(line.text(last));
  // getLogger()     getLogger(__name__)
  const open = line.syntax(last - 1) === Kind.OpenParen ? last - 1 : last - 2;
  return line.syntax(open) === Kind.OpenParen && LOGGER.test(line.text(open - 1));
}

/** A logger formats its message only if values follow it. `log` takes a level first. */
function markMessage(line: LogicalLine, method: number): void {
  const [message, value] = argumentsAt(line, method + 1).slice(Number(line.text(method) === "log"));
  if (value !== undefined && isPositional(line, value)) {
    markOperand(line, message.end - 1, LOGGED);
  }
}

// ("a %s" "b") % x     is formatted
// tr("a %s") % x       may be, but only `tr` knows
function markOperand(line: LogicalLine, last: number, pattern: RegExp): void {
  let end = last;
  while (line.syntax(end) === Kind.Close) end--;
  let before = end;
  while (isStringPart(line.syntax(before))) before--;
  const brackets = last - end;
  for (let count = 0; count < brackets; count++) {
    if (line.syntax(before - count) !== Kind.OpenParen) return;
  }
  const callee = line.syntax(before - brackets);
  const isCall = callee === Kind.Close ||
    Word.isIdentifier(callee) && line.role(before - brackets) !== RoleId.keyword;
  if (brackets > 0 && isCall || !line.isDivisible(before + 1, end + 1)) return;
  for (let at = before + 1; at <= end; at++) {
    if (line.role(at) === RoleId.string && !line.holdsExamples(at)) markText(line, at, pattern);
  }
}

function markText(line: LogicalLine, at: number, pattern: RegExp): void {
  const text = line.text(at);
  const list = new PartList(text);
  const mark = pattern === BRACES ? "{" : "%";
  for (let start = 0; (start = text.indexOf(mark, start)) >= 0;) {
    pattern.lastIndex = start;
    const end = pattern.test(text) ? pattern.lastIndex : start + 1;
    if (end > start + 1 && text[start + 1] !== mark) {
      list.add(start, end, RoleId["string.placeholder"]);
    }
    start = end;
  }
  line.divide(at, list.parts);
}
