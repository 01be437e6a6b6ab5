/** Where a name is bound rather than read, it is not the builtin of that name. */

import { isClosing, isOpening, Kind } from "../lex/lexeme.ts";
import * as Word from "../lex/word.ts";
import type { LogicalLine } from "./logical_line.ts";
import { RoleId } from "./roles.ts";

const NO_DEPTH = -1;

/**
 * Revises a list of targets.
 *
 *     id, (max, *all) = ...         binds all three
 *     vars()[id], dict.x = ...      binds none
 */
export function reviseTargets(line: LogicalLine, start: number, end: number): void {
  const bound: number[] = [];
  const groupStarts: number[] = [];
  let itemStart = 0;
  let afterOperand = false;
  for (let at = start; at < end; at++) {
    const syntax = line.syntax(at);
    if (syntax === Kind.Dot || isOpening(syntax) && afterOperand) {
      bound.length = itemStart;
      if (syntax !== Kind.Dot) at = line.closing(at);
      continue;
    }
    if (isOpening(syntax)) groupStarts.push(itemStart = bound.length);
    else if (isClosing(syntax)) itemStart = groupStarts.pop() ?? 0;
    else if (syntax === Kind.Comma) itemStart = bound.length;
    else if (line.role(at) === RoleId.Builtin) bound.push(at);
    afterOperand = !isOpening(syntax) && syntax !== Kind.Comma && syntax !== Kind.Star;
  }
  for (const at of bound) line.revise(at, RoleId.Name);
}

/** Revises the parameters in the brackets that open at `open`. Returns the place after them. */
export function reviseParameters(line: LogicalLine, open: number): number {
  const close = line.closing(open);
  for (let at = open + 1; at < close; at++) {
    if (isOpening(line.syntax(at))) at = line.closing(at);
    else if (line.role(at) === RoleId.Builtin && startsItem(line, at)) line.revise(at, RoleId.Name);
  }
  return close + 1;
}

/** Whether only stars stand between a place and a comma, an opening bracket or `lambda`. */
function startsItem(line: LogicalLine, at: number): boolean {
  const before = line.syntax(line.syntax(at - 1) === Kind.Star ? at - 2 : at - 1);
  return before === Kind.Comma || before === Word.Lambda ||
    before === Kind.OpenParen || before === Kind.OpenBracket;
}

/** The place after the target that starts at `at`, as in `with lock as (a, b).c[0]:`. */
function targetEnd(line: LogicalLine, at: number): number {
  do {
    const syntax = line.syntax(at);
    at = isOpening(syntax) ? line.closing(at) + 1 : at + (syntax === Kind.Dot ? 2 : 1);
  } while (isOpening(line.syntax(at)) || line.syntax(at) === Kind.Dot);
  return Math.min(at, line.length);
}

/**
 * What a statement binds besides its expressions: targets before each `=`, or parameters in its
 * outer brackets.
 */
export type Binds = "nothing" | "targets" | "parameters";

/** Revises what `=`, `:=`, `for`, `as` and `lambda` bind, and keyword arguments. */
export function reviseBindings(line: LogicalLine, start: number, end: number, binds: Binds): void {
  const brackets: number[] = [];
  const lambdaDepths: number[] = [];
  let targetsStart = start;
  let loopStart = start;
  let loopDepth = NO_DEPTH;
  let revisedUpTo = start;
  for (let at = start; at < end; at++) {
    const syntax = line.syntax(at);
    const depth = brackets.length;
    const inLambda = lambdaDepths.at(-1) === depth;
    if (isOpening(syntax)) {
      brackets.push(syntax);
    } else if (isClosing(syntax)) {
      brackets.pop();
    } else if (syntax === Word.Lambda) {
      lambdaDepths.push(depth);
    } else if (syntax === Kind.Colon) {
      if (inLambda) lambdaDepths.pop();
    } else if (syntax === Word.For) {
      loopStart = at + 1;
      loopDepth = depth;
    } else if (syntax === Word.In && depth === loopDepth) {
      reviseTargets(line, loopStart, at);
      loopDepth = NO_DEPTH;
    } else if (syntax === Word.As && at >= revisedUpTo) {
      reviseTargets(line, at + 1, revisedUpTo = targetEnd(line, at + 1));
    } else if (syntax === Kind.Assign || syntax === Kind.AugmentedAssign) {
      if (depth > 0 || inLambda || binds !== "targets") continue;
      reviseTargets(line, targetsStart, at);
      targetsStart = at + 1;
    } else if (line.role(at) === RoleId.Builtin || line.role(at) === RoleId.Self) {
      const next = line.syntax(at + 1);
      const isParameter = inLambda || binds === "parameters" && depth === 1;
      const isKeywordArgument = next === Kind.Assign && !isParameter &&
        brackets.at(-1) === Kind.OpenParen && startsItem(line, at);
      const isBoundBuiltin = line.role(at) === RoleId.Builtin &&
        (next === Kind.Walrus || inLambda && startsItem(line, at));
      if (isKeywordArgument || isBoundBuiltin) line.revise(at, RoleId.Name);
    }
  }
}

/**
 * Revises the pattern of a `case`. Up to the guard, a name alone is the wildcard or a capture.
 *
 *     case [int(), type, _] if _:   a builtin, a capture, a keyword, a name
 */
export function revisePattern(line: LogicalLine, start: number, end: number): void {
  for (let at = start; at < end && line.syntax(at) !== Word.Conditional; at++) {
    const next = line.syntax(at + 1);
    const isAlone = line.syntax(at - 1) !== Kind.Dot && next !== Kind.Dot &&
      next !== Kind.OpenParen && next !== Kind.Assign;
    if (!isAlone) continue;
    if (line.syntax(at) === Word.Underscore) line.revise(at, RoleId.Keyword);
    else if (line.role(at) === RoleId.Builtin) line.revise(at, RoleId.Name);
  }
}
