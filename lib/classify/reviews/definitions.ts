/** The headers of `def`, `class` and `type`: what they bind, and the scopes that they open. */

import * as Kind from "../../lex/kind.ts";
import { isClosing, isOpening } from "../../lex/lexeme.ts";
import * as Word from "../../lex/word.ts";
import { markAnnotation, markParameterAnnotations } from "./annotations.ts";
import * as Use from "./use.ts";
import { bindParameters } from "./bindings.ts";
import { walkExpressions } from "./expressions.ts";
import type { LogicalLine } from "./logical_line.ts";
import * as Note from "../notes.ts";
import { RoleId } from "../roles.ts";
import type { Scope } from "./scope.ts";

/** Binds the name after the keyword at `start`, and any type parameters. Says where the rest is. */
function bindHead(line: LogicalLine, start: number): [rest: number, scope: Scope] {
  const { blocks } = line;
  line.bind(start + 1, blocks.scope, line.syntax(start) === Word.Def ? Use.Function : Use.Type);
  const open = start + 2;
  if (line.syntax(open) !== Kind.OpenBracket) return [open, blocks.scope];
  const scope = blocks.bodyIn(blocks.scope, "type parameters");
  const rest = Math.min(bindParameters(line, open, scope), line.length);
  if (line.isSemantic) markParameterAnnotations(line, open, rest);
  walkExpressions(line, open, rest, scope, "parameters");
  return [rest, scope];
}

/** Reviews the `def` or `class` at `start`, and enters its body. */
export function reviewDefinition(line: LogicalLine, start: number, stop: number): void {
  const isFunction = line.syntax(start) === Word.Def;
  const [rest, outer] = bindHead(line, start);
  const body = line.blocks.bodyIn(outer, isFunction ? "function" : "class");
  if (line.syntax(rest) === Kind.OpenParen) {
    if (isFunction) reviewSignature(line, rest, stop, body);
    else markBases(line, rest);
  }
  // The header's names are already known to be read outside, unless it has scopes of its own.
  if (line.notes & (Note.Walk | Note.InnerBinder) || rest > start + 2) {
    walkExpressions(line, rest, stop, outer, isFunction ? "parameters" : "nothing");
  }
  line.blocks.scope = body;
}

function reviewSignature(line: LogicalLine, open: number, stop: number, body: Scope): void {
  const arrow = bindParameters(line, open, body);
  if (!line.isSemantic) return;
  markParameterAnnotations(line, open, stop);
  if (line.syntax(arrow) === Kind.Operator) markAnnotation(line, arrow + 1, stop);
}

/** Reviews the `type` statement at `start`. */
export function reviewTypeAlias(line: LogicalLine, start: number, stop: number): void {
  line.revise(start, RoleId["keyword.declaration"]);
  const [rest, scope] = bindHead(line, start);
  if (line.isSemantic) markAnnotation(line, rest + 1, stop);
  walkExpressions(line, rest, stop, scope, "nothing");
}

// class Box(base.Case, Generic[T], metaclass=Meta):     marks base, Case and Generic
function markBases(line: LogicalLine, open: number): void {
  let isKeywordValue = false;
  for (let at = open + 1; at < line.length && !isClosing(line.syntax(at)); at++) {
    const syntax = line.syntax(at);
    const role = line.role(at);
    const isPlain = role === RoleId.name || role === RoleId["name.attribute"] ||
      role === RoleId["name.constant"];
    if (isOpening(syntax)) at = line.closing(at);
    else if (syntax === Kind.Assign) isKeywordValue = true;
    else if (syntax === Kind.Comma) isKeywordValue = false;
    else if (isKeywordValue || !Word.isIdentifier(syntax)) continue;
    else if (!line.isSemantic) {
      if (isPlain) line.revise(at, RoleId["name.base"]);
    } else if (line.syntax(at - 1) !== Kind.Star && line.syntax(at + 1) !== Kind.OpenParen) {
      line.guessType(at);
    }
  }
}
