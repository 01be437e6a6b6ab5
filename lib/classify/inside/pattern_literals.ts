/** Reads a regular expression out of the literals that spell it, and lays its parts over them. */

import * as Kind from "../../lex/kind.ts";
import { isOpening, isStringPart } from "../../lex/lexeme.ts";
import * as Word from "../../lex/word.ts";
import { OffsetCounter } from "../../source/offsets.ts";
import { Reader } from "../../reader.ts";
import type { LogicalLine } from "../logical_line.ts";
import { RoleId } from "../roles.ts";
import { PartList } from "./parts.ts";
import { patternRoles, UNKNOWN } from "./pattern_syntax.ts";

const OPENING = /[A-Za-z]{0,3}("""|'''|"|')/y;

/** Text that starts no escape, quotes or placeholder. */
const PLAIN_RUN = /[^\\'"%{]+/y;

/** The escapes whose meaning bears on a pattern's syntax. Any other is some character. */
const MEANINGS: Readonly<Record<string, string>> = {
  "\\\\": "\\",
  "\\n": "\n",
  "\\\n": "",
  "\\\r\n": "",
  "\\\r": "",
  "{{": "{",
  "}}": "}",
};

/** A run of a span's text that is in the pattern. */
interface Excerpt {
  readonly from: number;
  readonly to: number;
  /** Where it starts in the pattern, or undefined for a placeholder. */
  readonly offset: number | undefined;
}

/** The pattern that some literals spell. What only running the code would tell is `UNKNOWN`. */
class Spelling {
  pattern = "";
  /** The excerpts of each place. */
  readonly excerpts = new Map<number, Excerpt[]>();
  /** The quotes of the literal that is open, if one is. */
  quotes = "";

  /** Adds the span at a place, which is a string's text and may hold its quotes. */
  addText(line: LogicalLine, at: number): void {
    const text = line.text(at);
    const excerpts: Excerpt[] = [];
    const placeholders = placeholdersOf(line, at, text);
    let from = 0;
    const addUpTo = (to: number): void => {
      if (to > from) excerpts.push({ from, to, offset: this.pattern.length });
      this.pattern += text.slice(from, to);
    };
    for (let next = 0; next < text.length;) {
      if (this.quotes === "") {
        OPENING.lastIndex = next;
        this.quotes = OPENING.exec(text)?.[1] ?? "";
        from = next = OPENING.lastIndex || text.length;
      } else if (placeholders?.has(next)) {
        addUpTo(next);
        excerpts.push({
          from: next,
          to: from = next = placeholders.get(next)!,
          offset: undefined,
        });
        this.pattern += UNKNOWN;
      } else if (text.startsWith(this.quotes, next)) {
        addUpTo(next);
        from = next += this.quotes.length;
        this.quotes = "";
      } else {
        next += text[next] === "\\" && !placeholders?.has(next + 1) ? 2 : 1;
        PLAIN_RUN.lastIndex = next;
        if (PLAIN_RUN.test(text)) next = PLAIN_RUN.lastIndex;
      }
    }
    addUpTo(text.length);
    this.excerpts.set(at, excerpts);
  }
}

/** The end of each placeholder in a span's text, by its start. */
function placeholdersOf(
  line: LogicalLine,
  at: number,
  text: string,
): Map<number, number> | undefined {
  const parts = line.parts(at);
  if (parts.length === 0) return undefined;
  const ends = new Map<number, number>();
  const offsets = new OffsetCounter(new Reader(text));
  for (let part = 0; part < parts.length; part += 3) {
    ends.set(offsets.seek(parts[part]), offsets.seek(parts[part + 1]));
  }
  return ends;
}

/** Whether the literal before a place is formatted from there on, by `%` or `.format(`. */
function startsFormatting(line: LogicalLine, at: number): boolean {
  return isStringPart(line.syntax(at - 1)) && (line.syntax(at) === Kind.Percent ||
    line.syntax(at) === Kind.Dot && Word.isFormatMethod(line.syntax(at + 1)));
}

/** The spelling of an expression, if it is literals that are joined, added or formatted. */
function spell(line: LogicalLine, start: number, end: number): Spelling | undefined {
  const spelling = new Spelling();
  let inOperand = false;
  // A formatter puts the lines of a long pattern in parentheses.
  const isWrapped = line.syntax(start) === Kind.OpenParen && line.closing(start, end) === end - 1;
  if (isWrapped) [start, end] = [start + 1, end - 1];
  for (let at = start; at < end; at++) {
    const syntax = line.syntax(at);
    if (isStringPart(syntax) && !inOperand) {
      if (line.holdsExamples(at)) continue;
      // "|".join(words)     is no part of the pattern as it stands
      const isMethodsOwner = line.syntax(at + 1) === Kind.Dot && !startsFormatting(line, at + 1);
      if (isMethodsOwner) inOperand = true;
      if (line.role(at) === RoleId.string && !isMethodsOwner) spelling.addText(line, at);
      else spelling.pattern += MEANINGS[line.text(at)] ?? UNKNOWN;
    } else if (syntax === Kind.Operator && line.text(at) === "+") {
      inOperand = false;
    } else if (Word.isKeyword(syntax)) {
      return undefined;
    } else {
      if (!inOperand && !startsFormatting(line, at)) spelling.pattern += UNKNOWN;
      inOperand = syntax !== Kind.FieldOpen;
      if (isOpening(syntax)) at = line.closing(at, end);
    }
  }
  return spelling.quotes === "" ? spelling : undefined;
}

/** What is known of a pattern from the call that it stands in. */
export type Context = "plain" | "verbose" | "maybe a glob";

/** Syntax that no glob has. */
const NOT_GLOB = /[$^\\+|(]|\.[*?]|\{\d/;

/** Gives the literals between two places their parts, if they spell a well-formed pattern. */
export function markPattern(
  line: LogicalLine,
  start: number,
  end: number,
  context: Context,
): void {
  const spelling = line.isDivisible(start, end) ? spell(line, start, end) : undefined;
  if (spelling === undefined || context === "maybe a glob" && !NOT_GLOB.test(spelling.pattern)) {
    return;
  }
  const roles = patternRoles(spelling.pattern, context === "verbose");
  if (roles === undefined) return;
  for (const [at, excerpts] of spelling.excerpts) {
    const list = new PartList(line.text(at));
    for (const { from, to, offset } of excerpts) {
      if (offset === undefined) list.add(from, to, RoleId["string.placeholder"]);
      else addRuns(list, roles, from, to, offset - from);
    }
    line.divide(at, list.parts);
  }
}

/** Adds a part for each run of one role. `shift` leads from the text's offsets to the pattern's. */
function addRuns(
  list: PartList,
  roles: readonly number[],
  from: number,
  to: number,
  shift: number,
): void {
  for (let start = from, end = from; start < to; start = end) {
    const role = roles[start + shift];
    while (end < to && roles[end + shift] === role) end++;
    list.add(start, end, role);
  }
}
