/** A docstring is a body's first statement, if that is a str literal and nothing more. */

import { Flag, Kind } from "../lex/lexeme.ts";
import type { Lexer } from "../lex/lexer.ts";
import { Ascii } from "../source/ascii.ts";
import { RoleId } from "./roles.ts";
import { EARLIER, type SpanList } from "./span_list.ts";

/** How far a possible docstring has been read. */
export enum DocPhase {
  None,
  /** A body has begun, and at most opening parentheses have come. */
  Expected,
  /** Strings have come, and at most closing parentheses after them. */
  Reading,
}

/** Follows a body's first statement. Its strings count as a docstring until more follows them. */
export class DocstringWatch {
  phase: DocPhase = DocPhase.None;
  #firstSpan = EARLIER;

  /** Goes on from a saved phase. */
  restore(phase: DocPhase): void {
    this.phase = phase;
    this.#firstSpan = EARLIER;
  }

  /** Sees a lexeme before its span is added. */
  observe(kind: Kind, lexer: Lexer, spans: SpanList): void {
    if (kind === Kind.String && !(lexer.flags & Flag.Bytes)) {
      if (this.phase === DocPhase.Expected) this.#firstSpan = spans.count;
      this.phase = DocPhase.Reading;
    } else if (this.phase === DocPhase.Expected) {
      if (lexer.reader.bytes[lexer.start] !== Ascii.LeftParen) this.phase = DocPhase.None;
    } else if (kind !== Kind.Close && kind !== Kind.Semicolon) {
      this.#revoke(spans);
    }
  }

  /** Sees the end of a statement. */
  endStatement(): void {
    if (this.phase === DocPhase.Reading) this.phase = DocPhase.None;
  }

  // def f(): "{}".format(x)
  #revoke(spans: SpanList): void {
    this.phase = DocPhase.None;
    if (!spans.review(this.#firstSpan)) return;
    for (let index = this.#firstSpan; index < spans.count; index++) {
      if (spans.role(index) === RoleId.Doc) spans.revise(index, RoleId.String);
    }
  }
}
