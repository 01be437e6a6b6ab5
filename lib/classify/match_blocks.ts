/**
 * Which lines stand directly inside a `match`. Nothing else tells these two apart:
 *
 *     case [x]: run()      a clause
 *     case [x]: int        an annotated item of `case`
 */

/** The column of a block's clauses, before the first of them is seen. */
const UNKNOWN = -1;

/** The open `match` blocks. */
export class MatchBlocks {
  /** The column of each block's clauses, innermost last. */
  columns: number[] = [];
  /** Whether the line last entered is a clause of the innermost block. */
  atClause = false;

  /** Opens a block whose first clause is the next line. */
  open(): void {
    this.columns.push(UNKNOWN);
  }

  /** Enters a logical line that is indented to `column`. */
  enterLine(column: number): void {
    const columns = this.columns;
    const isFirstClause = columns.at(-1) === UNKNOWN;
    if (isFirstClause) columns.pop();
    while (columns.length > 0 && column < columns.at(-1)!) columns.pop();
    // A block that is not indented is broken, and would never close.
    if (isFirstClause && column > (columns.at(-1) ?? 0)) columns.push(column);
    this.atClause = column === columns.at(-1);
  }
}
