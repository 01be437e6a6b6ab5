/** Lexical faults, with their places. */

import { Reader } from "../reader.ts";
import { checkCode } from "../source/limits.ts";
import type { FaultKind } from "../source/token_error.ts";
import { findFaults, type Finding } from "./fault_finder.ts";

/** A lexical fault. Its places are counted as a token's are. */
export interface Diagnostic {
  /** What sort of fault it is. */
  kind: FaultKind;
  /** What is wrong, in the compiler's words where it has its own for this fault. */
  message: string;
  /** Where it starts. Rows count from 1, and columns from 0 in code points. */
  start: [row: number, column: number];
  /** Where it ends. */
  end: [row: number, column: number];
  /** The index of its start in the source string. */
  offset: number;
  /** The index of its end in the source string. */
  endOffset: number;
  /** For a mismatched bracket, where the opening one is. */
  opener?: [row: number, column: number];
}

/**
 * Every lexical fault in `code`, in order, including those that the compiler rejects and
 * {@linkcode tokenize} lets through. Valid code gives none. Faults of grammar are not looked for.
 * After a million faults, one more of kind `"limit"` ends the list.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { diagnose } from "pylight";
 *
 * assert.deepEqual(diagnose("cost = (5$\n").map((fault) => fault.message), [
 *   "'(' was never closed",
 *   "invalid character '$' (U+0024)",
 * ]);
 * ```
 */
export function diagnose(code: string): Diagnostic[] {
  checkCode(code);
  const reader = new Reader(code);
  return toDiagnostics(reader, findFaults(reader));
}

/** The findings in a reader's text, with their places as users count them. */
export function toDiagnostics(reader: Reader, findings: readonly Finding[]): Diagnostic[] {
  // A position costs the distance from the last one asked for, so the far ones go in order too.
  const openerCursors = findings.flatMap(({ opener }) => opener ?? []).sort((a, b) => a - b);
  const openers = new Map(openerCursors.map((cursor) => [cursor, reader.position(cursor)]));
  return findings.map(({ fault: { kind, message }, start, end, opener }) => {
    const from = reader.position(start);
    const to = reader.position(end);
    const diagnostic: Diagnostic = {
      kind,
      message,
      start: [from.line, from.column],
      end: [to.line, to.column],
      offset: from.offset,
      endOffset: to.offset,
    };
    if (opener === undefined) return diagnostic;
    const { line, column } = openers.get(opener)!;
    diagnostic.opener = [line, column];
    if (line !== from.line) diagnostic.message += ` on line ${line}`;
    return diagnostic;
  });
}
