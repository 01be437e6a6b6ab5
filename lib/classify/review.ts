/** Settles the roles that depend on a whole logical line, a statement at a time. */

import { isOpening, Kind } from "../lex/lexeme.ts";
import * as Word from "../lex/word.ts";
import {
  type Binds,
  reviseBindings,
  reviseParameters,
  revisePattern,
  reviseTargets,
} from "./bindings.ts";
import type { LogicalLine } from "./logical_line.ts";
import type { MatchBlocks } from "./match_blocks.ts";
import { RoleId } from "./roles.ts";
import { isCaseHeader, isMatchHeader, isOldStatement, isTypeAlias } from "./soft_keywords.ts";

/**
 * What the part of a line after a top-level `:` or `;` is. Only a body's first can be a docstring.
 */
type Part = "statement" | "first in body" | "annotation";

/** Revises the line's roles, and opens a block in `blocks` if the line is a `match`. */
export function reviewLine(line: LogicalLine, isFirstInBody: boolean, blocks: MatchBlocks): void {
  let part: Part = isFirstInBody ? "first in body" : "statement";
  for (let start = 0; start < line.length;) {
    const stop = nextStop(line, start);
    if (part === "first in body") reviseDocstring(line, start, stop);
    if (part === "annotation") {
      reviseBindings(line, start, stop, "nothing");
      part = "statement";
    } else {
      part = reviewStatement(line, start, stop, blocks);
    }
    start = stop + 1;
  }
}

/** The place of the next top-level `;`, or `:` that is not a lambda's, or the line's length. */
function nextStop(line: LogicalLine, at: number): number {
  for (let lambdas = 0; at < line.length; at++) {
    const syntax = line.syntax(at);
    if (isOpening(syntax)) at = line.closing(at);
    else if (syntax === Word.Lambda) lambdas++;
    else if (syntax === Kind.Semicolon || syntax === Kind.Colon && lambdas-- === 0) return at;
  }
  return line.length;
}

/** Reviews a simple statement or a block's header, and returns what comes after it. */
function reviewStatement(
  line: LogicalLine,
  start: number,
  stop: number,
  blocks: MatchBlocks,
): Part {
  if (line.syntax(start) === Word.Async) start++;
  const first = line.syntax(start);
  let binds: Binds = "nothing";
  let next: Part = "statement";
  if (first === Word.Declaration || first === Word.From) {
    line.replace(start, stop, RoleId.Builtin, RoleId.Name);
  } else if (first === Word.Def || first === Word.Class) {
    const afterTypeParameters = reviseTypeParameters(line, start);
    if (first === Word.Def && line.syntax(afterTypeParameters) === Kind.OpenParen) {
      reviseParameters(line, afterTypeParameters);
      binds = "parameters";
    }
    if (line.syntax(stop) === Kind.Colon) next = "first in body";
  } else if (start === 0 && isMatchHeader(line, stop)) {
    line.revise(0, RoleId.Keyword);
    blocks.open();
  } else if (start === 0 && isCaseHeader(line, stop, blocks.atClause)) {
    line.revise(0, RoleId.Keyword);
    revisePattern(line, 1, stop);
  } else if (isTypeAlias(line, start)) {
    line.revise(start, RoleId.Keyword);
    line.revise(start + 1, RoleId.Name);
    reviseTypeParameters(line, start);
  } else if (isOldStatement(line, start)) {
    line.revise(start, RoleId.Keyword);
  } else if (first !== Word.Block && first !== Word.Conditional && first !== Word.For) {
    if (line.syntax(stop) === Kind.Colon) {
      reviseTargets(line, start, stop);
      next = "annotation";
    }
    binds = "targets";
  }
  reviseBindings(line, start, stop, binds);
  return next;
}

/** For `def`, `class` or `type` at `start`. Returns the place after the name and its brackets. */
function reviseTypeParameters(line: LogicalLine, start: number): number {
  const afterName = start + 2;
  return line.syntax(afterName) === Kind.OpenBracket
    ? reviseParameters(line, afterName)
    : afterName;
}

/** A body's first statement is its docstring if it is str literals, at most in parentheses. */
function reviseDocstring(line: LogicalLine, start: number, stop: number): void {
  let at = start;
  while (line.syntax(at) === Kind.OpenParen) at++;
  while (line.syntax(at) === Kind.String) at++;
  while (line.syntax(at) === Kind.Close) at++;
  if (at === stop && line.syntax(stop) !== Kind.Colon) {
    line.replace(start, stop, RoleId.String, RoleId.Doc);
  } else {
    line.replace(start, stop, RoleId.Doc, RoleId.String);
  }
}
