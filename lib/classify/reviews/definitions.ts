/** The headers of `def`, `class` and `type`: what they bind, and the scopes that they open. */

import * as Kind from "../../lex/kind.ts";
import * as Word from "../../lex/word.ts";
import * as Use from "../../scopes/use.ts";
import { bindParameters } from "./bindings.ts";
import { walkExpressions } from "./expressions.ts";
import type { LogicalLine } from "../logical_line.ts";
import * as Note from "../notes.ts";
import { RoleId } from "../roles.ts";
import type { Scope } from "../../scopes/scope.ts";

/** Binds the name after the keyword at `start`, and any type parameters. Says where the rest is. */
function bindHead(
  line: LogicalLine,
  start: number,
  className?: string,
): [rest: number, scope: Scope] {
  const { blocks } = line;
  line.bind(start + 1, blocks.scope, line.syntax(start) === Word.Def ? Use.Function : Use.Type);
  const open = start + 2;
  if (line.syntax(open) !== Kind.OpenBracket) return [open, blocks.scope];
  const scope = blocks.bodyIn(blocks.scope, "type parameters", className);
  const rest = Math.min(bindParameters(line, open, scope), line.length);
  walkExpressions(line, open, rest, scope, "parameters");
  return [rest, scope];
}

/** Reviews the `def` or `class` at `start`, and enters its body. */
export function reviewDefinition(line: LogicalLine, start: number, stop: number): void {
  const isFunction = line.syntax(start) === Word.Def;
  const className = isFunction ? undefined : line.text(start + 1).normalize("NFKC");
  const [rest, outer] = bindHead(line, start, className);
  const body = line.blocks.bodyIn(outer, isFunction ? "function" : "class", className);
  if (isFunction && line.syntax(rest) === Kind.OpenParen) bindParameters(line, rest, body);
  // The header's names are already known to be read outside, unless it has scopes of its own.
  if (line.notes & (Note.Walk | Note.InnerBinder) || rest > start + 2) {
    walkExpressions(line, rest, stop, outer, isFunction ? "parameters" : "nothing");
  }
  line.blocks.enterBody(body);
}

/** Reviews the `type` statement at `start`. */
export function reviewTypeAlias(line: LogicalLine, start: number, stop: number): void {
  line.revise(start, RoleId["keyword.declaration"]);
  const [rest, scope] = bindHead(line, start);
  walkExpressions(line, rest, stop, scope, "nothing");
  // The value's later lines see the type parameters too.
  if (rest > start + 2) line.awaitWhole();
}

/** The place after the name and any type parameters of the definition at `start`. */
export function afterTypeParameters(line: LogicalLine, start: number): number {
  const open = start + 2;
  return line.syntax(open) === Kind.OpenBracket
    ? Math.min(line.closing(open) + 1, line.length)
    : open;
}
