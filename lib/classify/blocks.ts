/**
 * The indented blocks that bear on roles: the bodies of `def` and `class`, which are scopes, and
 * of `match`. Nothing but its block tells these two apart:
 *
 *     case [x]: run()      a clause
 *     case [x]: int        an annotated item of `case`
 */

import type { Draft } from "./draft.ts";
import type { Scope, ScopeKind } from "../scopes/scope.ts";

/** The column of a block's clauses, before the first of them is seen. */
const UNKNOWN = -1;

/** All that `Blocks` remembers between two lines. */
export type BlocksState = readonly [
  scope: Scope,
  clauseColumns: number[],
  atClause: boolean,
  isInteractive: boolean,
  column: number,
];

/**
 * The open blocks. A column counts bytes: Python requires levels to compare alike whatever the
 * width of a tab.
 */
export class Blocks {
  #scope: Scope;
  #atClause = false;
  #column = 0;
  /** The column of each `match` block's clauses, innermost last. */
  #clauseColumns: number[] = [];
  #isInteractive = false;
  readonly #draft: Draft;

  constructor(draft: Draft, module: Scope, isInteractive: boolean) {
    this.#draft = draft;
    this.#scope = module;
    this.#isInteractive = isInteractive;
  }

  /** The innermost scope. */
  get scope(): Scope {
    return this.#scope;
  }

  /** The column of the line last entered. */
  get column(): number {
    return this.#column;
  }

  /** Whether the line last entered is a clause of the innermost `match`. */
  get atClause(): boolean {
    return this.#atClause;
  }

  /** In interactive text, a binding at the top level does not reach back to earlier statements. */
  get isInteractive(): boolean {
    return this.#isInteractive;
  }

  /** The column matters only in the middle of a logical line. */
  save(isMidLine: boolean): BlocksState {
    const column = isMidLine ? this.#column : 0;
    return [this.#scope, [...this.#clauseColumns], this.#atClause, this.#isInteractive, column];
  }

  restore([scope, clauseColumns, atClause, isInteractive, column]: BlocksState): void {
    this.#column = column;
    this.#isInteractive = isInteractive;
    this.#scope = scope;
    this.#clauseColumns = [...clauseColumns];
    this.#atClause = atClause;
  }

  /** Enters a logical line that is indented to `column`. */
  enterLine(column: number): void {
    this.#column = column;
    while (column <= this.#scope.column) this.#scope = this.#scope.parent!;
    if (this.#clauseColumns.length > 0) this.#findClause(column);
  }

  /** Goes into a body that `bodyIn` gave. */
  enterBody(body: Scope): void {
    this.#scope = body;
  }

  /** Takes the text for a session from here on. */
  startSession(): void {
    this.#isInteractive = true;
  }

  /** Opens a `match` block whose first clause is the next line. */
  openMatch(): void {
    this.#clauseColumns.push(UNKNOWN);
  }

  /** A scope inside `outer` that lasts until a line is indented no more than this one. */
  bodyIn(outer: Scope, kind: ScopeKind, className?: string): Scope {
    return this.#draft.openBody(outer, kind, this.#column, className);
  }

  #findClause(column: number): void {
    const columns = this.#clauseColumns;
    const isFirstClause = columns.at(-1) === UNKNOWN;
    if (isFirstClause) columns.pop();
    while (columns.length > 0 && column < columns.at(-1)!) columns.pop();
    // A block that is not indented is broken, and would never close.
    if (isFirstClause && column > (columns.at(-1) ?? 0)) columns.push(column);
    this.#atClause = column === columns.at(-1);
  }
}
