/** A finished logical line, as the rules that need all of it see it. */

import { isClosing, isOpening, Kind } from "../lex/lexeme.ts";
import type { RoleId } from "./roles.ts";
import type { SpanList } from "./span_list.ts";

/** The line's significant spans, counted from 0, without comments and the like. */
export class LogicalLine {
  readonly #spans: SpanList;
  readonly #indexes: number[] = [];

  /** The line runs from the span at `from` to the last in the list. */
  constructor(spans: SpanList, from: number) {
    this.#spans = spans;
    for (let index = from; index < spans.count; index++) {
      if (spans.syntax(index) > Kind.Stray) this.#indexes.push(index);
    }
  }

  get length(): number {
    return this.#indexes.length;
  }

  /** The `Kind` or `Word` at a place, or `Kind.End` outside the line. */
  syntax(at: number): number {
    return at >= 0 && at < this.length ? this.#spans.syntax(this.#indexes[at]) : Kind.End;
  }

  role(at: number): RoleId {
    return this.#spans.role(this.#indexes[at]);
  }

  revise(at: number, role: RoleId): void {
    this.#spans.revise(this.#indexes[at], role);
  }

  /** Changes each role `from` between `start` and `end` into the role `to`. */
  replace(start: number, end: number, from: RoleId, to: RoleId): void {
    for (let at = start; at < end; at++) if (this.role(at) === from) this.revise(at, to);
  }

  /** The place of the bracket that closes the one at `open`, or the line's length. */
  closing(open: number): number {
    let at = open;
    for (let depth = 1; depth > 0 && ++at < this.length;) {
      const syntax = this.syntax(at);
      if (isOpening(syntax)) depth++;
      else if (isClosing(syntax)) depth--;
    }
    return at;
  }
}
