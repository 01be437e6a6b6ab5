/** The places where a statement binds names: targets, parameters, patterns and imports. */

import * as Kind from "../../lex/kind.ts";
import { isClosing, isOpening } from "../../lex/lexeme.ts";
import * as Word from "../../lex/word.ts";
import type { LogicalLine } from "../logical_line.ts";
import { RoleId } from "../roles.ts";
import type { Scope } from "../../scopes/scope.ts";
import * as Use from "../../scopes/use.ts";

/**
 * Binds a list of targets.
 *
 *     id, (max, *all) = ...         binds all three
 *     vars()[id], dict.x = ...      binds none
 */
export function bindTargets(line: LogicalLine, start: number, end: number, scope: Scope): void {
  const bound: number[] = [];
  const groupStarts: number[] = [];
  let itemStart = 0;
  let afterOperand = false;
  for (let at = start; at < end; at++) {
    const syntax = line.syntax(at);
    if (syntax === Kind.Dot || isOpening(syntax) && afterOperand) {
      // Setting the length is slower.
      while (bound.length > itemStart) bound.pop();
      if (syntax !== Kind.Dot) at = line.closing(at, end);
      continue;
    }
    if (isOpening(syntax)) groupStarts.push(itemStart = bound.length);
    else if (isClosing(syntax)) itemStart = groupStarts.pop() ?? 0;
    else if (syntax === Kind.Comma) itemStart = bound.length;
    else if (line.isFollowed(at)) bound.push(at);
    afterOperand = !isOpening(syntax) && syntax !== Kind.Comma && syntax !== Kind.Star;
  }
  for (const at of bound) line.bind(at, scope);
}

/** Whether only stars stand between a place and a comma, an opening bracket or `lambda`. */
export function startsItem(line: LogicalLine, at: number): boolean {
  const before = line.syntax(line.syntax(at - 1) === Kind.Star ? at - 2 : at - 1);
  return before === Kind.Comma || before === Word.Lambda ||
    before === Kind.OpenParen || before === Kind.OpenBracket;
}

/** Makes the name at a place a parameter of `scope`. */
export function bindParameter(line: LogicalLine, at: number, scope: Scope): void {
  line.bind(at, scope, scope.kind === "type parameters" ? Use.Type : Use.Parameter);
  line.revise(at, line.syntax(at) === Word.Self ? RoleId["name.self"] : RoleId["name.parameter"]);
}

/** Binds the parameters in the brackets that open at `open`. Returns the place after them. */
export function bindParameters(line: LogicalLine, open: number, scope: Scope): number {
  let at = open + 1;
  for (; at < line.length && !isClosing(line.syntax(at)); at++) {
    const syntax = line.syntax(at);
    if (isOpening(syntax)) at = line.closing(at);
    else if (Word.isIdentifier(syntax) && startsItem(line, at)) bindParameter(line, at, scope);
  }
  return at + 1;
}

/**
 * Binds the pattern of a `case`. Up to the guard, a name alone is the wildcard or a capture.
 *
 *     case [int(), type, _] if _:   a builtin, a capture, a keyword, a name
 */
export function bindPattern(line: LogicalLine, start: number, end: number, scope: Scope): void {
  for (let at = start; at < end && line.syntax(at) !== Word.Conditional; at++) {
    const next = line.syntax(at + 1);
    const isAlone = line.syntax(at - 1) !== Kind.Dot && next !== Kind.Dot &&
      next !== Kind.OpenParen && next !== Kind.Assign;
    if (!isAlone) continue;
    if (line.syntax(at) === Word.Underscore) line.revise(at, RoleId.keyword);
    else line.bind(at, scope);
  }
}

/**
 * Binds what an import names, and marks its modules.
 *
 *     import id.max, min as hex     binds id and hex; all four are modules
 *     from id import min as hex     binds hex; only id is a module
 */
export function bindImport(line: LogicalLine, start: number, end: number, scope: Scope): void {
  const namesModules = line.syntax(start) === Word.Import;
  const use = namesModules ? Use.Module : Use.Imported;
  let isPastImport = namesModules;
  let bound = -1;
  line.revise(start, RoleId["keyword.import"]);
  for (let at = start + 1; at < end; at++) {
    const syntax = line.syntax(at);
    if (syntax === Word.Import) isPastImport = true;
    if (syntax === Kind.Comma) line.bind(bound, scope, use);
    if (!Word.isIdentifier(syntax)) continue;
    line.disown(at);
    if (namesModules || !isPastImport) line.revise(at, RoleId["name.module"]);
    if (isPastImport && line.syntax(at - 1) !== Kind.Dot) bound = at;
  }
  line.bind(bound, scope, use);
}
