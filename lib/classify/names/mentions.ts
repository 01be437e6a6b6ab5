/** Makes the mention of a name that has just been read. */

import * as Kind from "../../lex/kind.ts";
import type { Lexer } from "../../lex/lexer.ts";
import { LOOSE_NAME_PART } from "../../lex/names.ts";
import * as Word from "../../lex/word.ts";
import { nameAt } from "../../lex/word_table.ts";
import * as Ascii from "../../source/ascii.ts";
import { byteSet } from "../../source/utf8.ts";
import { RoleId } from "../roles.ts";
import type { SpanList } from "../span_list.ts";
import type { Mention, Scope } from "../../scopes/scope.ts";
import type { Stretch } from "../../scopes/turns.ts";
import * as Use from "../../scopes/use.ts";

/** Spans are counted from the start of the draft, unless its owner cuts it up. */
const WHOLE_DRAFT: Stretch = { rank: 0 };

const CAPITAL = /* @__PURE__ */ byteSet("A-Z");

function mentionOf(
  span: number,
  name: string,
  word: number,
  plainRole: number,
  scope: Scope,
  use: Use.Any,
): Mention {
  return {
    stretch: WHOLE_DRAFT,
    span,
    use,
    name,
    isBuiltin: Word.isBuiltin(word),
    isCapWords: word === Word.CapWords || word === Word.Exception,
    plainRole,
    scope,
    ownTurns: 0,
  };
}

/** The mention of the name that the lexer is at, whose span comes next. */
export function nameMention(
  spans: SpanList,
  lexer: Lexer,
  word: number,
  plainRole: number,
  scope: Scope,
): Mention {
  const use = word === Word.CapWords && plainRole === RoleId["name.call"]
    ? Use.Constructed
    : Use.Read;
  const name = nameAt(lexer.reader, lexer.start, lexer.end);
  return mentionOf(spans.count, name, word, plainRole, scope, use);
}

/** That of an attribute in CapWords, if it ends a dotted path whose first name may be a module. */
export function memberMention(
  spans: SpanList,
  lexer: Lexer,
  plainRole: number,
  last: Mention | undefined,
): Mention | undefined {
  const { reader: { bytes }, end } = lexer;
  const hasMember = bytes[end] === Ascii.Dot && CAPITAL[bytes[end + 1]] === 1;
  // In `a.B.C`, B stands for `a` only if C has a member too: C itself is more often a value.
  if (last === undefined || last.use & Use.Member && !hasMember) return undefined;
  if (!isOnPathOf(last, spans, lexer)) return undefined;
  const use = Use.Member | (hasMember ? Use.HasMember : 0) |
    (plainRole === RoleId["name.call"] ? Use.HoldsType : 0);
  return mentionOf(spans.count, last.name, Word.CapWords, plainRole, last.scope, use);
}

/** Whether only names and dots lead from a mention to the lexer's name. In `f().C` they do not. */
function isOnPathOf(last: Mention, spans: SpanList, { reader: { bytes }, start }: Lexer): boolean {
  // Names and dots that touch are on one line, so that a line alone gives the same.
  for (let name = spans.count - 2; name >= last.span; name -= 2) {
    const follows = bytes[start - 1] === Ascii.Dot && LOOSE_NAME_PART[bytes[start - 2]] === 1;
    if (!follows || spans.syntax(name + 1) !== Kind.Dot || !Word.isWord(spans.syntax(name))) break;
    if (name === last.span) return true;
    start = spans.start(name);
  }
  return false;
}
