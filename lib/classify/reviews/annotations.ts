/** With `semantic`, a name of no known kind is a type where only a type is expected. */

import * as Kind from "../../lex/kind.ts";
import { isClosing, isOpening } from "../../lex/lexeme.ts";
import * as Word from "../../lex/word.ts";
import type { LogicalLine } from "./logical_line.ts";

/**
 * Marks the annotation that starts at `start`, and returns where it ends.
 *
 *     a: np.ndarray | Annotated[b, Field(le=c)] = d     marks all but a, le, c and d
 */
export function markAnnotation(line: LogicalLine, start: number, stop: number): number {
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
export function markParameterAnnotations(line: LogicalLine, open: number, stop: number): void {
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
