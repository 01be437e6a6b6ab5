/** The faults of a text that someone is typing, without those that are only unfinished. */

import { pythonOnly } from "../dialects/python_only.ts";
import type { Dialect } from "../dialects/reading.ts";
import { type Diagnostic, type Finding, toDiagnostics } from "../parse/finding.ts";
import { stringLeftOpen } from "../parse/tokens/lost_quote.ts";
import { readTokens } from "../parse/tokens/token_source.ts";
import { findErrors, onOneLine } from "./diagnose.ts";

/** The faults to show, and whether moving the cursor could bring out others. */
export interface Verdict {
  readonly faults: Diagnostic[];
  readonly dependsOnCursor: boolean;
}

/**
 * New triple quotes pair with the next ones, and turn the rest of the text inside out. This gives the
 * text with them closed at the cursor, if that is in such a string.
 */
function closedAt(code: string, cursor: number): string | undefined {
  const open = stringLeftOpen(readTokens(code.slice(0, cursor)));
  return open &&
    code.slice(0, cursor) + /"""|'''/.exec(code.slice(open.start))![0] + code.slice(cursor);
}

/** Where the line that holds `offset` starts, and how far it is indented. */
function lineAt(code: string, offset: number): { start: number; indent: number } {
  const start = code.lastIndexOf("\n", offset - 1) + 1;
  return { start, indent: code.slice(start, offset + 1).search(/[^ \t]|$/) };
}

/** A bracket stays open over whole statements, so only indentation shows that a line is inside it. */
function isInside(code: string, opener: number, cursor: number): boolean {
  const [first, last] = [lineAt(code, opener), lineAt(code, cursor)];
  return first.start === last.start || last.indent > first.indent;
}

/** Whether more text at the cursor may be about to finish what an error is about. */
function isUnfinished(code: string, finding: Finding, cursor: number): boolean {
  const { kind, start, opener, from = (opener ?? start) + 1, reach = -1 } = finding;
  if (cursor < from || cursor > reach) return false;
  return kind !== "bracket" || opener !== undefined || isInside(code, start, cursor);
}

/** Leaves out each error that more text at the string offset `cursor` may be about to finish. */
export function diagnoseWhileTyping(
  text: string,
  cursor: number,
  dialect: Dialect = "python",
): Verdict {
  const code = pythonOnly(text, dialect);
  const find = (python: string): Finding[] => findErrors(python, dialect !== "python");
  const findings = find(code);
  const closed = findings.some(({ start }) => start >= cursor) ? closedAt(code, cursor) : undefined;
  const isRestUnknown = closed !== undefined && find(closed).length < findings.length;
  const shown = findings.filter((finding) =>
    !(isRestUnknown && finding.start >= cursor) && !isUnfinished(code, finding, cursor)
  );
  // A long string that is never closed would underline the rest of the text.
  const short = shown.map((each) => each.reach === Infinity ? onOneLine(code, each) : each);
  return { faults: toDiagnostics(text, short), dependsOnCursor: shown.length < findings.length };
}
