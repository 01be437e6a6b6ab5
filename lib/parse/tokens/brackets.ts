/** The open brackets of a logical line, and how to go on where they do not match. */

import * as faults from "../../lex/faults.ts";
import * as Flag from "../../lex/flags.ts";
import type { Lexer } from "../../lex/lexer.ts";
import * as Ascii from "../../source/ascii.ts";
import type { Finding } from "../finding.ts";
import { found } from "./lexeme_faults.ts";

/** In ASCII, `)` comes just after `(`, and `]` and `}` two after theirs. */
function closerOf(opener: number): number {
  return opener + (opener === Ascii.LeftParen ? 1 : 2);
}

/** It follows a lexer, and corrects that one's depth where a closing bracket shows it to be wrong. */
export class Brackets {
  readonly #lexer: Lexer;
  /** The byte offset of each open bracket, up to the lexer's depth. */
  readonly #openers: number[] = [];
  /** By byte offset, 1 for each that reading ahead has shown to be never closed. A `Set` can fill up. */
  #unclosed: Uint8Array | undefined = undefined;

  constructor(lexer: Lexer) {
    this.#lexer = lexer;
  }

  /** The byte offset of the bracket that is so many deep, from 0. It may have just been abandoned. */
  openerAt(depth: number): number {
    return this.#openers[depth];
  }

  /** Whether the innermost bracket is known to be never closed. */
  get isUnclosed(): boolean {
    return this.#unclosed?.[this.#openers[this.#lexer.depth - 1]] === 1;
  }

  /** Notes that the open brackets are never closed. */
  giveUp(): void {
    const { depth, reader } = this.#lexer;
    this.#unclosed ??= new Uint8Array(reader.byteLength);
    for (let at = 0; at < depth; at++) this.#unclosed[this.#openers[at]] = 1;
  }

  /** The fault of the innermost bracket, which more text up to `reach` could close. */
  neverClosed(reach: number): Finding {
    const start = this.#openers[this.#lexer.depth - 1];
    return found(faults.neverClosed(this.#charAt(start)), start, start + 1, reach);
  }

  /** Takes the opening bracket that was just read. */
  open(): Finding | undefined {
    const { start, flags, depth } = this.#lexer;
    this.#openers[depth - 1] = start;
    if (depth === faults.MAX_BRACKETS + 1) return found(faults.TOO_MANY_BRACKETS, start, start + 1);
    return flags & Flag.TooDeep ? found(faults.fieldsTooDeep(flags), start, start + 1) : undefined;
  }

  /** Takes the closing bracket that was just read. */
  close(): Finding | undefined {
    const { start, flags, depth, reader: { bytes } } = this.#lexer;
    if (flags & Flag.Unmatched) {
      return found(faults.unmatched(this.#charAt(start)), start, start + 1);
    }
    return closerOf(bytes[this.#openers[depth]]) === bytes[start] ? undefined : this.#mismatch();
  }

  /** In f(a[0) it closes two brackets, and in f(a0]) none. */
  #mismatch(): Finding {
    const lexer = this.#lexer;
    const { start, depth, reader: { bytes } } = lexer;
    const opener = this.#openers[depth];
    if (lexer.frame === undefined && depth < faults.MAX_BRACKETS) {
      const own = this.#openers.slice(0, depth)
        .findLastIndex((outer) => closerOf(bytes[outer]) === bytes[start]);
      lexer.depth = own < 0 ? depth + 1 : own;
    }
    const fault = faults.mismatched(this.#charAt(opener), this.#charAt(start));
    return { ...found(fault, start, start + 1, start), opener };
  }

  #charAt(byteOffset: number): string {
    return String.fromCharCode(this.#lexer.reader.bytes[byteOffset]);
  }
}
