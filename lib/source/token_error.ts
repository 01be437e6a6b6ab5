/** The error for source that cannot be decoded or tokenized. */

/** CPython's message for a NUL anywhere in source. */
export const NULL_BYTES = "source code cannot contain null bytes";

/** What sort of fault it is. `"character"` covers operators too, and `"eof"` an early end. */
export type FaultKind =
  | "string"
  | "number"
  | "character"
  | "indentation"
  | "tabs"
  | "bracket"
  | "eof"
  | "encoding"
  | "limit";

/**
 * Source that CPython cannot tokenize. The `message` is CPython's and nothing more.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { tokenize } from "pylight";
 *
 * assert.throws(() => [...tokenize("n = 0b12")], {
 *   name: "TokenError",
 *   message: "invalid digit '2' in binary literal",
 *   kind: "number",
 *   line: 1,
 *   column: 8,
 * });
 * ```
 */
export class TokenError extends SyntaxError {
  /** Always `"TokenError"`. */
  override readonly name = "TokenError";
  /** What sort of fault it is. */
  readonly kind: FaultKind;
  /** The line, from 1. It is 0 for a fault of the whole source, such as its encoding. */
  readonly line: number;
  /** The column that CPython reports: from 1, or 0 where it gives none. */
  readonly column: number;

  /** Makes an error at a line and column. */
  constructor(kind: FaultKind, message: string, line: number = 0, column: number = 0) {
    super(message);
    this.kind = kind;
    this.line = line;
    this.column = column;
  }
}
