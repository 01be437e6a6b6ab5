/** Settles the roles that depend on a whole logical line, a statement at a time. */

import * as Kind from "../../lex/kind.ts";
import { isOpening } from "../../lex/lexeme.ts";
import * as Word from "../../lex/word.ts";
import * as Use from "../../scopes/use.ts";
import { bindImport, bindPattern, bindTargets } from "./bindings.ts";
import { reviewDefinition, reviewTypeAlias } from "./definitions.ts";
import { type Binds, walkExpressions } from "./expressions.ts";
import type { LogicalLine } from "../logical_line.ts";
import * as Note from "../notes.ts";
import { RoleId } from "../roles.ts";
import {
  isCaseHeader,
  isLazyImport,
  isMatchHeader,
  isOldStatement,
  isTypeAlias,
} from "./soft_keywords.ts";
import { markPlainBases, markTypes } from "./types.ts";

/**
 * What the part of a line after a top-level `:` or `;` is. Only a body's first can be a docstring.
 */
type Part = "statement" | "first in body" | "annotation";

const HEADER_WORDS = [Word.Block, Word.Except, Word.Conditional, Word.For];

/** Revises the line's roles, notes what it binds, and opens its block. */
export function reviewLine(line: LogicalLine, semantic: boolean): void {
  const markTypesOf = semantic ? markTypes : markPlainBases;
  let part: Part = line.notes & Note.FirstInBody ? "first in body" : "statement";
  for (let start = 0; start < line.length;) {
    const stop = nextStop(line, start);
    if (part === "first in body") reviseDocstring(line, start, stop);
    const isAnnotation: boolean = part === "annotation";
    if (isAnnotation) walkExpressions(line, start, stop, line.blocks.scope, "nothing");
    part = isAnnotation ? "statement" : reviewStatement(line, start, stop);
    markTypesOf(
      line,
      line.syntax(start) === Word.Async ? start + 1 : start,
      stop,
      isAnnotation,
    );
    line.endStatement(start, stop);
    start = stop + 1;
  }
}

/** Whether the line has an `=` outside brackets and lambdas, so that it is unfinished only in a value. */
export function hasTargets(line: LogicalLine): boolean {
  for (let at = 0; at < line.length && line.syntax(at) !== Word.Lambda; at++) {
    if (line.syntax(at) === Kind.Assign || line.syntax(at) === Kind.AugmentedAssign) return true;
    if (isOpening(line.syntax(at))) at = line.closing(at);
  }
  return false;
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
function reviewStatement(line: LogicalLine, start: number, stop: number): Part {
  if (isLazyImport(line, start)) line.revise(start++, RoleId["keyword.import"]);
  else if (line.syntax(start) === Word.Async) start++;
  const first = line.syntax(start);
  const { scope } = line.blocks;
  if (first === Word.Def || first === Word.Class) {
    if (line.syntax(start - 1) === Word.Async) line.revise(start - 1, line.role(start));
    reviewDefinition(line, start, stop);
    if (line.syntax(stop) === Kind.Colon) return "first in body";
  } else if (first === Word.Import || first === Word.From) {
    bindImport(line, start, stop, scope);
  } else if (first === Word.Global || first === Word.Nonlocal) {
    const use = first === Word.Global ? Use.Global : Use.Nonlocal;
    for (let at = start + 1; at < stop; at++) line.bind(at, scope, use);
  } else if (isTypeAlias(line, start)) {
    reviewTypeAlias(line, start, stop);
  } else {
    const binds = reviewKeyword(line, start, stop);
    const isAnnotated = binds === "targets" && line.syntax(stop) === Kind.Colon;
    // (a): int     binds nothing
    if (isAnnotated && (first !== Kind.OpenParen || hasTargets(line))) {
      bindTargets(line, start, stop, scope);
    }
    walkExpressions(line, start, stop, scope, binds);
    if (isAnnotated) return "annotation";
  }
  return "statement";
}

/** Deals with the keyword of a statement that is otherwise expressions, if it has one. */
function reviewKeyword(line: LogicalLine, start: number, stop: number): Binds {
  const { blocks } = line;
  const first = line.syntax(start);
  if (start === 0 && isMatchHeader(line, stop)) {
    line.revise(0, RoleId.keyword);
    blocks.openMatch();
  } else if (start === 0 && isCaseHeader(line, stop, blocks.atClause)) {
    line.revise(0, RoleId.keyword);
    bindPattern(line, 1, stop, blocks.scope);
  } else if (isOldStatement(line, start)) {
    line.revise(start, RoleId.keyword);
  } else if (first === Word.Del) {
    bindTargets(line, start + 1, stop, blocks.scope);
  } else if (!HEADER_WORDS.includes(first)) {
    return "targets";
  }
  return "nothing";
}

/** A body's first statement is its docstring if it is str literals, at most in parentheses. */
function reviseDocstring(line: LogicalLine, start: number, stop: number): void {
  let at = start;
  while (line.syntax(at) === Kind.OpenParen) at++;
  while (line.syntax(at) === Kind.String) at++;
  while (line.syntax(at) === Kind.Close) at++;
  if (at === stop && line.syntax(stop) !== Kind.Colon) {
    line.replace(start, stop, RoleId.string, RoleId["string.doc"]);
  } else {
    line.replace(start, stop, RoleId["string.doc"], RoleId.string);
  }
}
