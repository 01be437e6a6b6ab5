/** The stack of indentation levels. */

import type { Reader } from "../reader.ts";
import * as Ascii from "../source/ascii.ts";
import { byteSet } from "../source/utf8.ts";

/** CPython's limit on levels of indentation. */
const MAX_LEVELS = 99;

const TAB_SIZE = 8;

/** The width of an indentation, measured twice. Levels must compare alike in both measures. */
export interface Width {
  /** With a tab reaching the next multiple of 8. */
  readonly column: number;
  /** With a tab counted as 1. */
  readonly narrowColumn: number;
}

/** No indentation. */
export const NO_WIDTH: Width = { column: 0, narrowColumn: 0 };

/** What can be wrong with a line's indentation. */
export type IndentationFault = "tabs" | "dedent" | "depth";

/** Measures the blanks from `start` to `end`, which follow those measured as `before`. */
export function measure(
  bytes: Uint8Array,
  start: number,
  end: number,
  before: Width = NO_WIDTH,
): Width {
  let { column, narrowColumn } = before;
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    if (byte === Ascii.FormFeed) {
      column = narrowColumn = 0;
    } else {
      column += byte === Ascii.Tab ? TAB_SIZE - column % TAB_SIZE : 1;
      narrowColumn++;
    }
  }
  return { column, narrowColumn };
}

const INDENTING = byteSet(" \t");

/** Eats the blanks that a line starts with, and returns the `narrowColumn` that `measure` would. */
export function eatIndentation(reader: Reader): number {
  for (;; reader.skipBytes(1)) {
    const start = reader.saveCursor();
    if (reader.skipBytesIn(INDENTING) !== Ascii.FormFeed) return reader.saveCursor() - start;
  }
}

/** The open levels of indentation, widest last, above a level of no width. */
export class Indentation {
  /** What was wrong with the line last entered. */
  fault: IndentationFault | undefined;
  #levels: Width[] = [NO_WIDTH];
  #width: Width = NO_WIDTH;
  #columnAtBackslash = 0;

  /** How many levels are open. */
  get depth(): number {
    return this.#levels.length - 1;
  }

  /** The column of the innermost level. */
  get column(): number {
    return this.#levels[this.depth].column;
  }

  /** A copy of the open levels, or of so many of them. */
  save(depth: number = this.depth): readonly Width[] {
    return this.#levels.slice(0, depth + 1);
  }

  /** Goes back to saved levels. */
  restore(levels: readonly Width[]): void {
    this.#levels = [...levels];
  }

  /** Starts to measure a logical line. */
  startLine(): void {
    this.#width = NO_WIDTH;
    this.#columnAtBackslash = 0;
  }

  /** Adds blanks that stand before the line's first token, or before a backslash ahead of it. */
  addBlanks(bytes: Uint8Array, start: number, end: number, beforeBackslash: boolean): void {
    this.#width = measure(bytes, start, end, this.#width);
    // The first indented backslash fixes the indentation, whatever the next line holds.
    if (beforeBackslash) this.#columnAtBackslash ||= this.#width.column;
  }

  /** Enters the measured line. Returns the change in depth, and sets `fault`. */
  enterLine(): number {
    const fixed = this.#columnAtBackslash;
    const width = fixed > 0 ? { column: fixed, narrowColumn: fixed } : this.#width;
    const before = this.#levels.length;
    const isWider = width.column > this.#levels[before - 1].column;
    this.fault = isWider ? this.#indent(width) : this.#dedent(width);
    return this.#levels.length - before;
  }

  #indent(width: Width): IndentationFault | undefined {
    if (this.depth >= MAX_LEVELS) return "depth";
    const outer = this.#levels[this.depth];
    this.#levels.push(width);
    return width.narrowColumn <= outer.narrowColumn ? "tabs" : undefined;
  }

  #dedent(width: Width): IndentationFault | undefined {
    const levels = this.#levels;
    while (levels.length > 1 && width.column <= levels[levels.length - 2].column) levels.pop();
    const level = levels[levels.length - 1];
    if (width.column !== level.column) {
      // The inner level moves to the stray line, so that its neighbours are no new faults.
      levels[levels.length - 1] = width;
      return "dedent";
    }
    return width.narrowColumn !== level.narrowColumn ? "tabs" : undefined;
  }
}
