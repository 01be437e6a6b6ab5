/** With `semantic`, a name of no known kind is a type where only a type is expected. */

import * as Kind from "../../lex/kind.ts";
import { isClosing, isOpening } from "../../lex/lexeme.ts";
import * as Word from "../../lex/word.ts";
import { RoleId } from "../roles.ts";
import { startsItem } from "./bindings.ts";
import { afterTypeParameters } from "./definitions.ts";
import { isTypeAlias } from "./soft_keywords.ts";
import type { LogicalLine } from "./logical_line.ts";

/**
 * Marks the annotation that starts at `start`, and returns where it ends.
 *
 *     a: np.ndarray | Annotated[b, Field(le=c)] = d     marks all but a, le, c and d
 */
function markAnnotation(line: LogicalLine, start: number, stop: number): number {
  let at = start;
  for (let depth = 0; at < stop; at++) {
    const syntax = line.syntax(at);
    if (depth === 0 && (syntax === Kind.Assign || syntax === Kind.Comma || isClosing(syntax))) {
      break;
    }
    if (Word.isIdentifier(syntax)) {
      line.guessType(at);
      if (line.syntax(at + 1) === Kind.OpenParen) at = line.closing(at + 1, stop);
    } else {
      depth += Number(isOpening(syntax)) - Number(isClosing(syntax));
    }
  }
  return at;
}

/** Marks the annotations of the parameters, or type parameters, in the brackets that open at `open`. */
function markParameterAnnotations(line: LogicalLine, open: number, stop: number): void {
  // def f(key=lambda: a)
  let lambdas = 0;
  for (let at = open + 1; at < stop && !isClosing(line.syntax(at)); at++) {
    const syntax = line.syntax(at);
    if (isOpening(syntax)) at = line.closing(at, stop);
    else if (syntax === Word.Lambda) lambdas++;
    else if (syntax === Kind.Colon && lambdas > 0) lambdas--;
    else if (syntax === Kind.Colon) at = markAnnotation(line, at + 1, stop) - 1;
  }
}

/** Marks the types of the statement, or of the annotation, between two places. */
export function markTypes(
  line: LogicalLine,
  start: number,
  stop: number,
  isAnnotation: boolean,
): void {
  const first = line.syntax(start);
  if (isAnnotation) {
    if (Word.isIdentifier(line.syntax(start - 2))) markAnnotation(line, start, stop);
    return;
  }
  if (first !== Word.Def && first !== Word.Class && !isTypeAlias(line, start)) return;
  const rest = afterTypeParameters(line, start);
  for (let at = start + 3; at < rest; at++) {
    if (isOpening(line.syntax(at))) at = line.closing(at);
    else if (line.role(at) === RoleId["name.parameter"] && startsItem(line, at)) {
      line.revise(at, RoleId["name.type"]);
    }
  }
  if (rest > start + 2) markParameterAnnotations(line, start + 2, rest);
  if (first === Word.Type) return void markAnnotation(line, rest + 1, stop);
  if (line.syntax(rest) !== Kind.OpenParen) return;
  if (first === Word.Class) return markBases(line, rest);
  markParameterAnnotations(line, rest, stop);
  const arrow = line.closing(rest) + 1;
  if (line.syntax(arrow) === Kind.Operator) markAnnotation(line, arrow + 1, stop);
}

function markBases(line: LogicalLine, open: number): void {
  let isKeywordValue = false;
  for (let at = open + 1; at < line.length && !isClosing(line.syntax(at)); at++) {
    const syntax = line.syntax(at);
    if (isOpening(syntax)) at = line.closing(at);
    else if (syntax === Kind.Assign) isKeywordValue = true;
    else if (syntax === Kind.Comma) isKeywordValue = false;
    else if (isKeywordValue || !Word.isIdentifier(syntax)) continue;
    else if (line.syntax(at - 1) !== Kind.Star && line.syntax(at + 1) !== Kind.OpenParen) {
      line.guessType(at);
    }
  }
}
