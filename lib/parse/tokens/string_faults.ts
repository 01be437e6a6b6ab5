/** Reads a string to its end, and says what is wrong with it or with a part of an f-string. */

import * as faults from "../../lex/faults.ts";
import * as Flag from "../../lex/flags.ts";
import * as Kind from "../../lex/kind.ts";
import type { Lexer } from "../../lex/lexer.ts";
import { quoteCount, quoteOf } from "../../lex/strings.ts";
import type { Finding } from "../finding.ts";
import type { Brackets } from "./brackets.ts";
import { found, textFault } from "./lexeme_faults.ts";

/** It follows a lexer. */
export class StringReader {
  /** The flags of every line of the last string. */
  flags = 0;
  readonly #lexer: Lexer;
  readonly #brackets: Brackets;
  /** The byte offset of each open f-string, up to the lexer's depth of them. */
  readonly #formatStarts: number[] = [];

  constructor(lexer: Lexer, brackets: Brackets) {
    this.#lexer = lexer;
    this.#brackets = brackets;
  }

  /** Takes the lexeme that was just read, and for a plain string those of its later lines. */
  read(kind: Kind.Any): Finding | undefined {
    const lexer = this.#lexer;
    const { start } = lexer;
    if (kind === Kind.FormatStart) this.#formatStarts[lexer.formatDepth - 1] = start;
    let { flags } = lexer;
    while (kind === Kind.String && lexer.flags & Flag.Continues) {
      kind = lexer.next();
      flags |= lexer.flags;
    }
    this.flags = flags;
    if (flags & Flag.Fault) return this.#faultOf(kind, start);
    if (!(flags & (Flag.Bytes | Flag.HasBackslash))) return undefined;
    const body = kind === Kind.String
      ? lexer.reader.bytes.indexOf(quoteOf(flags), start) + quoteCount(flags)
      : start;
    return textFault(lexer, start, body);
  }

  #faultOf(kind: Kind.Any, start: number): Finding {
    const { flags } = this;
    const { end, depth, formatDepth, reader } = this.#lexer;
    if (flags & Flag.BadPrefix) return found(faults.badPrefix(flags), start, end);
    if (flags & Flag.TooDeep) return found(faults.TOO_MANY_FORMAT_STRINGS, start, end);
    if (flags & Flag.BreakInSpec) {
      return found(faults.breakInSpec(flags), Math.min(start, end - 1), end, end);
    }
    if (flags & Flag.UnclosedField) {
      const { kind, message } = faults.unclosedField(flags);
      const rest = flags & Flag.Unterminated ? "" : ", or format specs";
      return found({ kind, message: message + rest }, this.#brackets.openerAt(depth), end, end);
    }
    const isFormat = kind === Kind.FormatEnd;
    const { line, column } = reader.position(end);
    const row = column === 0 && reader.atEnd ? line - 1 : line;
    return found(
      faults.unterminated(flags, isFormat, row),
      isFormat ? this.#formatStarts[formatDepth] : start,
      end,
      flags & Flag.TripleQuoted ? Infinity : end,
    );
  }
}
