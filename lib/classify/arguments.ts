/** The arguments of a call, as far as they say what a string among them is. */

import * as Kind from "../lex/kind.ts";
import { isClosing, isOpening } from "../lex/lexeme.ts";
import type { LogicalLine } from "./logical_line.ts";

/** The places of an argument, with its keyword if it has one. */
export interface Argument {
  readonly start: number;
  readonly end: number;
}

/** Calls within one another's arguments would take quadratic time. Real ones are far shallower. */
const MAX_DEPTH = 20;

/** The argument that starts at a place. It is empty at the call's end, or if it nests too deep. */
export function argumentAt(line: LogicalLine, start: number): Argument {
  let end = start;
  for (let depth = 0; end < line.length; end++) {
    const syntax = line.syntax(end);
    if (depth === 0 && (syntax === Kind.Comma || isClosing(syntax))) break;
    depth += Number(isOpening(syntax)) - Number(isClosing(syntax));
    if (depth > MAX_DEPTH) return { start, end: start };
  }
  return { start, end };
}

/** The arguments in the brackets that open at `open`. */
export function argumentsAt(line: LogicalLine, open: number): Argument[] {
  const all: Argument[] = [];
  for (let start = open + 1;;) {
    const argument = argumentAt(line, start);
    if (argument.end > start) all.push(argument);
    if (line.syntax(argument.end) !== Kind.Comma) return all;
    start = argument.end + 1;
  }
}

/** Whether an argument goes by its place, as `a` and `*a` do. */
export function isPositional(line: LogicalLine, { start }: Argument): boolean {
  return line.syntax(start + 1) !== Kind.Assign &&
    (line.syntax(start) !== Kind.Star || line.text(start) === "*");
}
