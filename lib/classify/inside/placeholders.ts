/** `%s` and `{0:.1%}`, in the literals that are really formatted. */

import * as Kind from "../../lex/kind.ts";
import * as Word from "../../lex/word.ts";
import type { Reader } from "../../reader.ts";
import { textBetween, utf8Length } from "../../source/utf8.ts";
import type { LogicalLine } from "../reviews/logical_line.ts";
import { RoleId } from "../roles.ts";
import * as SpanFlag from "../span_flags.ts";
import type { SpanList } from "../span_list.ts";

// Neither crosses a line, so that a line alone gives the same. A doubled mark is only text.
const PERCENT =
  /%%|%(?:\([^()\r\n]*\))?[-+ #0]*(?:\*|[1-9]\d*)?(?:\.(?:\*|\d*))?[hlL]?[a-gioursxEFGX]/y;
const BRACES = /\{\{|\{[^{}\s!:'"]*(?:![rsa])?(?::(?:[^{}\r\n]|\{[^{}\r\n]*\}){0,99})?\}/y;

/** Flags the literals that `%` or `.format(` follows. */
export function flagFormatted(line: LogicalLine): void {
  for (let at = 1; at < line.length; at++) {
    const syntax = line.syntax(at);
    if (syntax === Kind.Percent) {
      flagOperand(line, at - 1, SpanFlag.PercentFormat);
    } else if (syntax === Word.Format && line.syntax(at - 1) === Kind.Dot) {
      if (line.syntax(at + 1) === Kind.OpenParen) flagOperand(line, at - 2, SpanFlag.BraceFormat);
    }
  }
}

// ("a %s" "b") % x     is formatted
// tr("a %s") % x       may be, but only `tr` knows
function flagOperand(line: LogicalLine, last: number, flag: number): void {
  let end = last;
  while (line.syntax(end) === Kind.Close) end--;
  let before = end;
  // A bytes literal has the syntax of format text.
  while (line.syntax(before) === Kind.String || line.syntax(before) === Kind.FormatText) before--;
  const brackets = last - end;
  for (let count = 0; count < brackets; count++) {
    if (line.syntax(before - count) !== Kind.OpenParen) return;
  }
  const callee = line.syntax(before - brackets);
  const isCall = callee === Kind.Close ||
    Word.isIdentifier(callee) && line.role(before - brackets) !== RoleId.keyword;
  if (brackets > 0 && isCall) return;
  for (let at = before + 1; at <= end; at++) {
    if (line.role(at) === RoleId.string) line.addFlag(at, flag);
  }
}

/** Adds the span at `index` to `out`, with its placeholders picked out if it is flagged. */
export function addWithPlaceholders(
  out: SpanList,
  source: Reader,
  spans: SpanList,
  index: number,
): void {
  const style = spans.joinedStyle(index);
  const end = spans.end(index);
  let start = spans.start(index);
  const isFlagged = spans.has(index, SpanFlag.PercentFormat | SpanFlag.BraceFormat);
  if (isFlagged && start < source.byteLength) {
    const text = textBetween(source, start, Math.min(end, source.byteLength));
    const isPercent = spans.has(index, SpanFlag.PercentFormat);
    const pattern = isPercent ? PERCENT : BRACES;
    const mark = isPercent ? "%" : "{";
    const placeholder = RoleId["string.placeholder"] | style & SpanFlag.Example;
    for (let at = 0, done = 0; (at = text.indexOf(mark, at)) >= 0; at++) {
      pattern.lastIndex = at;
      if (!pattern.test(text) || text[++at] === mark) continue;
      out.extend(start, start += utf8Length(text.slice(done, at - 1)), style, Kind.String);
      done = pattern.lastIndex;
      out.add(start, start += utf8Length(text.slice(at - 1, done)), placeholder, Kind.String);
      at = done - 1;
    }
  }
  out.extend(start, end, style, Kind.String);
}
