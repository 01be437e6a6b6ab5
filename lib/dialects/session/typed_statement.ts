/** Follows the statement after a prompt, to tell whether a line with no dots goes on with it. */

import type { SpanList } from "../../classify/span_list.ts";
import * as Kind from "../../lex/kind.ts";
import { isLoneException, isStatement, startsTraceback } from "./line_shapes.ts";

/** How far its block has come. A blank line ends a block on a screen, but authors write on. */
type Block = "none" | "awaited" | "open" | "after a blank line";

/** All that is remembered of the statement. */
export interface TypedStatement {
  /** The indentation of its prompt. */
  readonly margin: number;
  readonly block: Block;
  /** Whether it defines something, and so prints nothing. */
  readonly isDefinition: boolean;
  /** Whether a line of it had dots. Then one without them is most likely output. */
  readonly hasDots: boolean;
  /** Whether its last line was dots alone, which make a prompt run it. */
  readonly hasRun: boolean;
}

const DEFINITION = /^\s*(?:(?:async +)?def |class |@)/;
const CLAUSE = /^(?:else|finally|(?:elif|except|case)\b.*):/;

/** Stands for no statement at all. */
export const NO_STATEMENT: TypedStatement = {
  margin: 0,
  block: "none",
  isDefinition: false,
  hasDots: false,
  hasRun: false,
};

/** The statement that starts with `code`, after a prompt that is indented to `margin`. */
export function startStatement(code: string, margin: number): TypedStatement {
  return { ...NO_STATEMENT, margin, isDefinition: DEFINITION.test(code) };
}

/** Whether the last of the spans from `first` on, other than a comment, is a colon. */
function endsWithColon(spans: SpanList, first: number): boolean {
  let last = spans.count - 1;
  if (last >= first && spans.syntax(last) === Kind.Comment) last--;
  return last >= first && spans.syntax(last) === Kind.Colon;
}

/** The statement after a line of it that ends a logical line, whose spans start at `first`. */
export function afterLine(
  statement: TypedStatement,
  code: string,
  spans: SpanList,
  first: number,
): TypedStatement {
  if (endsWithColon(spans, first) || /^\s*@/.test(code)) return { ...statement, block: "awaited" };
  if (statement.block === "none" || /^\s*#/.test(code)) return statement;
  return { ...statement, block: code.trim() === "" ? "after a blank line" : "open" };
}

/** Whether the author left a gap after the statement, so that what follows need not be its output. */
export function endsWithGap({ block, isDefinition, hasRun }: TypedStatement): boolean {
  return block === "after a blank line" && (isDefinition || !hasRun);
}

/** Whether a line, given without its indentation, is part of the statement's block. */
export function continuesBlock(statement: TypedStatement, line: string, indent: number): boolean {
  const { margin, block, isDefinition, hasDots } = statement;
  if (block === "none" || startsTraceback(line) || isLoneException(line)) return false;
  if (block === "awaited" || line === "" || CLAUSE.test(line)) return true;
  if (indent <= margin) return false;
  return isDefinition || block === "open" && !hasDots || isStatement(line, true);
}
