/** Finds the arguments that are regular expressions. */

import * as Kind from "../../lex/kind.ts";
import * as Word from "../../lex/word.ts";
import type { LogicalLine } from "../logical_line.ts";
import { RoleId } from "../roles.ts";
import { type Argument, argumentAt, argumentsAt, isPositional } from "../arguments.ts";
import { markPattern } from "./pattern_literals.ts";

/**
 * The functions of `re` and `regex`, each with the arguments that it needs. A compiled pattern's
 * method needs one fewer, which tells the module from a variable called `regex`.
 */
const FUNCTIONS: ReadonlyMap<string, number> = new Map(Object.entries({
  compile: 1,
  search: 2,
  match: 2,
  prefixmatch: 2,
  fullmatch: 2,
  split: 2,
  splititer: 2,
  findall: 2,
  finditer: 2,
  sub: 3,
  subn: 3,
  subf: 3,
  subfn: 3,
}));

/** Gives each regular expression in the line its parts. */
export function markPatterns(line: LogicalLine): void {
  let done = -1;
  for (let at = 0; at < line.length; at++) {
    const syntax = line.syntax(at);
    if (syntax !== Word.RegexModule && syntax !== Word.Pattern || at === done) continue;
    if (line.role(at) === RoleId["name.argument"]) {
      const { end } = argumentAt(line, at);
      // discover(".", pattern="test*.py")
      const context = syntax === Word.Pattern ? "maybe a glob" : "plain";
      if (line.text(at) !== "re") markPattern(line, at + 2, end, context);
    } else if (syntax === Word.RegexModule) {
      done = markCall(line, at);
    }
  }
}

/** Marks the pattern of a call such as `re.split(…)`, and returns where its argument starts. */
function markCall(line: LogicalLine, module: number): number {
  if (line.syntax(module + 1) !== Kind.Dot || line.syntax(module + 3) !== Kind.OpenParen) return -1;
  const needed = FUNCTIONS.get(line.text(module + 2));
  if (needed === undefined) return -1;
  const all = argumentsAt(line, module + 3);
  const pattern = all.find(({ start }) =>
    line.role(start) === RoleId["name.argument"] &&
    line.syntax(start) === Word.Pattern
  ) ?? all[0];
  const isModule = line.text(module) === "re" || all.length >= needed;
  if (pattern === undefined || !isModule) return -1;
  const isNamed = !isPositional(line, pattern);
  if (isNamed && line.syntax(pattern.start) !== Word.Pattern) return -1;
  const isVerbose = all.some((argument) => argument !== pattern && namesVerbose(line, argument));
  markPattern(
    line,
    pattern.start + (isNamed ? 2 : 0),
    pattern.end,
    isVerbose ? "verbose" : "plain",
  );
  return pattern.start;
}

function namesVerbose(line: LogicalLine, { start, end }: Argument): boolean {
  for (let at = start; at < end; at++) {
    if (!Word.isIdentifier(line.syntax(at))) continue;
    const name = line.text(at);
    if (name === "VERBOSE" || name === "X" && line.syntax(at - 2) === Word.RegexModule) return true;
  }
  return false;
}
