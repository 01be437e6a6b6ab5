/** An error in source, as the parser and the checks find it and as users get it. */

import { locator } from "../source/locator.ts";
import type { FaultKind } from "../source/token_error.ts";

/** An error and its range of the string. */
export interface Finding {
  readonly kind: Diagnostic["kind"];
  readonly message: string;
  start: number;
  end: number;
  /** For a mismatched bracket, where the one is that it fails to match. */
  opener?: number;
  /**
   * For something that is only unfinished, the last place at which more text could finish it. It is
   * `Infinity` for a string in triple quotes.
   */
  reach?: number;
  /** The first such place, if that is not just after its start. */
  from?: number;
  /** Whether it is about indentation, and so leaves in doubt which block a statement is in. */
  readonly isLayout?: boolean;
  /** Whether it rests on what a scope binds, which a broken line leaves in doubt. */
  readonly isOfScopes?: boolean;
}

/** Something that CPython would refuse. Its places are counted as a token's are. */
export interface Diagnostic {
  /**
   * `"syntax"` for an error of grammar, `"compiler"` for one that is found after parsing, and any
   * other for a lexical one or a limit.
   */
  kind: FaultKind | "syntax" | "compiler";
  /** What is wrong. It starts with CPython's message, and may go on with a hint. */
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

/** Text that is not Python can have an error in every byte, and each costs some 300 bytes. */
export const MAX_FINDINGS = 1_000_000;

/** Findings in order, and no more than the limit. */
export function inOrder(findings: Finding[]): Finding[] {
  findings.sort((a, b) => a.start - b.start);
  if (findings.length <= MAX_FINDINGS) return findings;
  const { start, end } = findings[MAX_FINDINGS];
  const message = "more than a million errors; the rest are not listed";
  return [...findings.slice(0, MAX_FINDINGS), { kind: "limit", message, start, end }];
}

/** The findings in a text, with their places as users count them. */
export function toDiagnostics(code: string, findings: readonly Finding[]): Diagnostic[] {
  if (findings.length === 0) return [];
  const locate = locator(code);
  return findings.map(({ kind, message, start: offset, end: endOffset, opener }) => {
    const [start, end] = [locate(offset), locate(endOffset)];
    const diagnostic: Diagnostic = { kind, message, start, end, offset, endOffset };
    if (opener === undefined) return diagnostic;
    const [row] = diagnostic.opener = locate(opener);
    if (row !== start[0]) diagnostic.message += ` on line ${row}`;
    return diagnostic;
  });
}
