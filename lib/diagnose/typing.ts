/** The faults of a text that someone is typing, without those that are only unfinished. */

import { Reader } from "../reader.ts";
import { utf8Length } from "../source/utf8.ts";
import { type Diagnostic, toDiagnostics } from "./diagnose.ts";
import { findFaults } from "./fault_finder.ts";

/** The faults to show, and whether moving the cursor could bring out others. */
export interface Verdict {
  readonly faults: Diagnostic[];
  readonly dependsOnCursor: boolean;
}

/**
 * New triple quotes pair with the next ones, and turn the rest of the text inside out. That is so
 * if the cursor is in such a string, and closing it there leaves fewer faults.
 */
function isRestInsideOut(code: string, cursor: number, faultCount: number): boolean {
  const before = new Reader(code.slice(0, cursor));
  const open = findFaults(before).find(({ reach }) => reach === Infinity);
  if (open === undefined) return false;
  const [quotes] = /"""|'''/.exec(before.span(open.start, open.end))!;
  return findFaults(new Reader(before.text + quotes + code.slice(cursor))).length < faultCount;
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

/** Leaves out each fault that more text at the string offset `cursor` may be about to finish. */
export function diagnoseWhileTyping(code: string, cursor: number): Verdict {
  const reader = new Reader(code);
  const findings = findFaults(reader);
  const at = utf8Length(code, 0, cursor);
  const isRestUnknown = findings.some(({ start }) => start >= at) &&
    isRestInsideOut(code, cursor, findings.length);
  const faults = toDiagnostics(reader, findings).filter(({ kind, offset }, index) => {
    const { start, opener, reach = -1 } = findings[index];
    if (isRestUnknown && start >= at) return false;
    const isOpenHere = (opener ?? start) < at && at <= reach;
    return !isOpenHere ||
      kind === "bracket" && opener === undefined && !isInside(code, offset, cursor);
  });
  return { faults, dependsOnCursor: faults.length < findings.length };
}
