/** What the lexer alone can show not to be Python. Real code has none of it, and prose has much. */

import * as Flag from "../lex/flags.ts";
import * as Kind from "../lex/kind.ts";
import { endsLine, isOperator, isStringPart } from "../lex/lexeme.ts";
import type { Lexer } from "../lex/lexer.ts";
import * as Word from "../lex/word.ts";
import { loadWords, wordAt } from "../lex/word_table.ts";

/** Whether a lexeme is no Python, wherever it stands. */
export function isMalformed(kind: Kind.Any, flags: number): boolean {
  return kind === Kind.Stray || kind === Kind.Backtick || kind === Kind.Bang ||
    (flags & (Flag.Unterminated | Flag.BadNumber)) !== 0;
}

// two words     a sentence."""     but not     match a     print "a"     "a" "b"
export function cannotFollow(last: number, next: number): boolean {
  if (last === Kind.Dot) return next === Kind.String;
  const isValue = Word.isOperand(next) && next !== Kind.Close || next === Kind.FormatStart;
  const areStrings = isStringPart(last) && isStringPart(next);
  return isValue && Word.isOperand(last) && !areStrings && !Word.mayStartStatement(last);
}

/** Lexes a line, and says whether it cannot be Python. A string may yet close after the text's end. */
export function lexOddLine(lexer: Lexer): boolean {
  loadWords();
  const { reader } = lexer;
  let isOdd = false;
  for (let last = Kind.End;;) {
    const kind = lexer.next();
    // 10%     but not     import *
    const isCutShort = kind === Kind.LineBreak && lexer.depth === 0 && isOperator(last);
    if (endsLine(kind)) return isOdd || isCutShort && last !== Kind.Star;
    if (kind === Kind.Comment) continue;
    const syntax = kind === Kind.Name ? wordAt(reader.bytes, lexer.start, lexer.end) : kind;
    const flags = reader.atEnd ? lexer.flags & ~Flag.Unterminated : lexer.flags;
    isOdd ||= isMalformed(kind, flags) || cannotFollow(last, syntax);
    if (flags & Flag.Continues) return isOdd;
    last = syntax;
  }
}
