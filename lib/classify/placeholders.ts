/** `%s` and `{0:.1%}`, in the literals that are really formatted. */

import { Kind } from "../lex/lexeme.ts";
import * as Word from "../lex/word.ts";
import type { Reader } from "../reader.ts";
import { utf8Length } from "../source/utf8.ts";
import type { LogicalLine } from "./logical_line.ts";
import { RoleId } from "./roles.ts";
import * as SpanFlag from "./span_flags.ts";
import type { SpanList } from "./span_list.ts";

// Neither crosses a line, so that a line alone gives the same. A doubled mark is only text.
const PERCENT =
  /%%|(%(?:\([^()\r\n]*\))?[-+ #0]*(?:\*|[1-9]\d*)?(?:\.(?:\*|\d*))?[hlL]?[a-gioursxEFGX])/g;
const BRACES = /\{\{|\}\}|(\{[^{}\s!:'"]*(?:![rsa])?(?::(?:[^{}\r\n]|\{[^{}\r\n]*\}){0,99})?\})/g;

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
  const style = spans.style(index);
  const end = spans.end(index);
  let start = spans.start(index);
  const isFlagged = spans.has(index, SpanFlag.PercentFormat | SpanFlag.BraceFormat);
  if (isFlagged && start < source.byteLength) {
    const text = source.span(start, Math.min(end, source.byteLength));
    const pattern = spans.has(index, SpanFlag.PercentFormat) ? PERCENT : BRACES;
    const placeholder = RoleId["string.placeholder"] | style & SpanFlag.Example;
    let done = 0;
    for (let match; (match = pattern.exec(text)) !== null;) {
      if (match[1] === undefined) continue;
      out.extend(start, start += utf8Length(text.slice(done, match.index)), style, Kind.String);
      out.add(start, start += utf8Length(match[1]), placeholder, Kind.String);
      done = pattern.lastIndex;
    }
  }
  out.extend(start, end, style, Kind.String);
}
