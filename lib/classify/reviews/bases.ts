/** Without `semantic`, the only types that are marked are a class's bases. */

import * as Kind from "../../lex/kind.ts";
import { isClosing, isOpening } from "../../lex/lexeme.ts";
import * as Word from "../../lex/word.ts";
import { RoleId } from "../roles.ts";
import { afterTypeParameters } from "./definitions.ts";
import type { LogicalLine } from "./logical_line.ts";

/**
 * Marks the bases of the statement at `start`, if it is a class.
 *
 *     class Box(base.Case, Generic[T], metaclass=Meta):     marks base, Case and Generic
 */
export function markBases(
  line: LogicalLine,
  start: number,
  _stop: number,
  isAnnotation: boolean,
): void {
  if (isAnnotation || line.syntax(start) !== Word.Class) return;
  const open = afterTypeParameters(line, start);
  if (line.syntax(open) !== Kind.OpenParen) return;
  let isKeywordValue = false;
  for (let at = open + 1; at < line.length && !isClosing(line.syntax(at)); at++) {
    const syntax = line.syntax(at);
    const role = line.role(at);
    const isPlain = role === RoleId.name || role === RoleId["name.attribute"] ||
      role === RoleId["name.constant"];
    if (isOpening(syntax)) at = line.closing(at);
    else if (syntax === Kind.Assign) isKeywordValue = true;
    else if (syntax === Kind.Comma) isKeywordValue = false;
    else if (isPlain && !isKeywordValue && Word.isIdentifier(syntax)) {
      line.revise(at, RoleId["name.base"]);
    }
  }
}
