/** Rules that look back over spans once it is known that they bind names. */

import { Kind } from "../lex/lexeme.ts";
import { RoleId } from "./roles.ts";
import type { SpanList } from "./span_list.ts";
import { Word } from "./words.ts";

/**
 * The spans from `from` on are a list of targets, so the builtins they bind are plain names.
 *
 *     id, (max, *all) = ...         binds all three
 *     vars()[id], dict.x = ...      binds none
 */
export function reviseTargets(spans: SpanList, from: number): void {
  if (!spans.review(from)) return;
  const bound: number[] = [];
  const groupStarts: number[] = [];
  let itemStart = 0;
  let afterOperand = false;
  for (let index = from; index < spans.count; index++) {
    const syntax = spans.syntax(index);
    if (syntax <= Kind.Stray) continue;
    if (syntax === Kind.Dot || syntax === Kind.Open && afterOperand) {
      bound.length = itemStart;
      if (syntax === Kind.Open) index = closingBracket(spans, index);
      continue;
    }
    if (syntax === Kind.Open) groupStarts.push(itemStart = bound.length);
    else if (syntax === Kind.Close) itemStart = groupStarts.pop() ?? 0;
    else if (syntax === Kind.Comma) itemStart = bound.length;
    else if (spans.role(index) === RoleId.Builtin) bound.push(index);
    afterOperand = syntax !== Kind.Open && syntax !== Kind.Comma && syntax !== Kind.Star;
  }
  for (const index of bound) spans.revise(index, RoleId.Name);
}

function closingBracket(spans: SpanList, open: number): number {
  let index = open;
  for (let depth = 1; depth > 0 && ++index < spans.count;) {
    if (spans.syntax(index) === Kind.Open) depth++;
    else if (spans.syntax(index) === Kind.Close) depth--;
  }
  return index;
}

/**
 * The span at `head` is the `case` of a clause. Up to the guard, a name that stands alone is
 * the wildcard or a capture.
 *
 *     case [int(), type, _] if _:   a builtin, a capture, a keyword, a name
 */
export function reviseCaseClause(spans: SpanList, head: number): void {
  if (!spans.review(head)) return;
  spans.revise(head, RoleId.Keyword);
  let index = nextSignificant(spans, head);
  while (index < spans.count && spans.syntax(index) !== Word.Conditional) {
    const next = nextSignificant(spans, index);
    const after = next < spans.count ? spans.syntax(next) : Kind.End;
    if (after !== Kind.Dot && after !== Kind.Open && after !== Kind.Assign) {
      if (spans.syntax(index) === Word.Underscore) spans.revise(index, RoleId.Keyword);
      else if (spans.role(index) === RoleId.Builtin) spans.revise(index, RoleId.Name);
    }
    index = next;
  }
}

function nextSignificant(spans: SpanList, index: number): number {
  do index++; while (index < spans.count && spans.syntax(index) <= Kind.Stray);
  return index;
}
