/** Rows and columns as the tokenize module counts them, where only LF ends a row. */

import { Reader } from "../reader.ts";
import { OffsetCounter } from "../source/offsets.ts";
import type { Token, TokenType } from "./token.ts";

/** A place in the source, with all that a token starting there needs. */
export interface Place {
  readonly byteOffset: number;
  readonly offset: number;
  readonly row: number;
  readonly column: number;
  readonly rowOffset: number;
}

/** The row being tokenized. It makes the tokens that end on it. */
export class Rows {
  /** The text, with the final line break that CPython supplies where there is none. */
  readonly reader: Reader;
  /** The text as it was given. */
  readonly text: string;
  readonly #offsets: OffsetCounter;
  /** The row's number, from 1. */
  row = 0;
  /** Its text. */
  line = "";
  /** The byte offset of its start. */
  start = 0;
  #rowOffset = 0;
  #rowPoint = 0;

  constructor(text: string) {
    this.text = text;
    this.reader = new Reader(text === "" || text.endsWith("\n") ? text : `${text}\n`);
    this.#offsets = new OffsetCounter(this.reader);
  }

  /** The string offset of the row's end. */
  get endOffset(): number {
    return this.#rowOffset + this.line.length;
  }

  /** Moves to the row that starts at the reader's cursor. */
  enterNext(): void {
    this.row++;
    this.start = this.reader.saveCursor();
    const offset = this.#rowOffset = this.#offsets.seek(this.start);
    this.#rowPoint = this.#offsets.points;
    this.line = this.text.slice(offset, this.text.indexOf("\n", offset) + 1 || this.text.length);
  }

  /** The column of a byte offset on this row. */
  column(byteOffset: number): number {
    this.#offsets.seek(byteOffset);
    return this.#offsets.points - this.#rowPoint;
  }

  /** The place of a byte offset on this row. */
  place(byteOffset: number): Place {
    const column = this.column(byteOffset);
    const { row } = this;
    return { byteOffset, offset: this.#offsets.units, row, column, rowOffset: this.#rowOffset };
  }

  /** The token between two byte offsets on this row. */
  token(type: TokenType, start: number, end: number): Token {
    const offsets = this.#offsets;
    const { row, text } = this;
    const offset = offsets.seek(start);
    const column = offsets.points - this.#rowPoint;
    const endOffset = Math.min(offsets.seek(end), text.length);
    return {
      type,
      exactType: type,
      string: text.slice(offset, endOffset),
      start: [row, column],
      end: [row, offsets.points - this.#rowPoint],
      line: this.line,
      offset: Math.min(offset, endOffset),
      endOffset,
    };
  }

  /** The token from a place on any row so far to a byte offset on this one. */
  tokenFrom(type: TokenType, from: Place, end: number): Token {
    if (from.row === this.row) return this.token(type, from.byteOffset, end);
    const token = this.token(type, end, end);
    token.string = this.text.slice(from.offset, token.endOffset);
    token.start = [from.row, from.column];
    token.line = this.text.slice(from.rowOffset, this.endOffset);
    token.offset = from.offset;
    return token;
  }

  /** A token on no line: one that stands before the source or after it. */
  static outside(type: TokenType, string: string, row: number, offset: number): Token {
    const exactType = type;
    return {
      type,
      exactType,
      string,
      start: [row, 0],
      end: [row, 0],
      line: "",
      offset,
      endOffset: offset,
    };
  }
}
