/** The classes and functions of a module, read from the classifier's spans. */

import { Draft } from "../classify/draft.ts";
import { PythonClassifier } from "../classify/python.ts";
import { RoleId } from "../classify/roles.ts";
import { SpanList } from "../classify/span_list.ts";
import { peekLine } from "../dialects/text_lines.ts";
import * as Kind from "../lex/kind.ts";
import { isAtStatementKeyword } from "../lex/statement_keywords.ts";
import { eatBlanks } from "../lex/whitespace.ts";
import * as Word from "../lex/word.ts";
import { nameAt } from "../lex/word_table.ts";
import type { Reader } from "../reader.ts";
import * as Ascii from "../source/ascii.ts";
import { OffsetCounter } from "../source/offsets.ts";
import { moduleReader } from "./names_draft.ts";

/** A class or a function. Each number is an offset in the string. */
export interface Definition {
  /** A method and an `async def` are functions. */
  kind: "class" | "function";
  /** Its name, in NFKC. */
  name: string;
  /** Where its first decorator starts, or else its first keyword. */
  start: number;
  /** Where its last statement ends. */
  end: number;
  /** Where its name starts. */
  nameStart: number;
  /** Where its docstring is, with the quotes. */
  docstring?: { start: number; end: number };
  /** The definitions inside it, in order. */
  children: Definition[];
}

/** A logical line's first span, and its indentation. */
interface Statement {
  readonly first: number;
  readonly column: number;
}

/** Classifies a module, and finds its logical lines. A definition ends any bracket that was left open. */
function statementsOf(draft: Draft): Statement[] {
  const { source, spans } = draft;
  const python = new PythonClassifier(draft, true);
  const statements: Statement[] = [];
  draft.classifyWhile(python, () => {
    if (source.atEnd) {
      python.abandonLine();
      return false;
    }
    if (python.isInString) return true;
    const lineStart = source.saveCursor();
    source.readByte(Ascii.FormFeed);
    const start = source.saveCursor();
    const isBlank = "#\r\n".includes(String.fromCharCode(eatBlanks(source))) || source.atEnd;
    const column = source.saveCursor() - start;
    if (python.isInBrackets && startsAnew(source, column <= statements.at(-1)!.column)) {
      python.abandonLine();
    }
    if (python.atLogicalLineStart && !isBlank) statements.push({ first: spans.count, column });
    source.restore(lineStart);
    return true;
  });
  return statements;
}

/** Whether the line at the cursor cannot be in brackets. Further right, `@` may be an operator. */
function startsAnew(source: Reader, isDedented: boolean): boolean {
  if (isAtStatementKeyword(source)) return true;
  return (isDedented ? /^async\s+def\b|^@\w/ : /^async\s+def\b/).test(peekLine(source));
}

/**
 * The classes and functions of a module, as a tree. Any text is accepted, and an unclosed bracket
 * does not hide the definitions after it.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { outline } from "pylight";
 *
 * const code = "class Box:\n    def open(self): pass\n";
 * const [{ name, start, end }] = outline(code)[0].children;
 * assert.deepEqual([name, code.slice(start, end)], ["open", "def open(self): pass"]);
 * ```
 */
export function outline(code: string): Definition[] {
  const draft = new Draft(moduleReader(code), new SpanList(), false);
  const { source, spans } = draft;
  const statements = statementsOf(draft);
  const offsets = new OffsetCounter(source);
  const top: Definition[] = [];
  const open: { definition: Definition; column: number }[] = [];
  let [decorated, end]: [number?, number?] = [];
  const closeFrom = (column: number): void => {
    while (open.length > 0 && open.at(-1)!.column >= column) open.pop()!.definition.end = end!;
  };
  statements.forEach(({ first, column }, at) => {
    closeFrom(column);
    const start = decorated ?? offsets.seek(spans.start(first));
    decorated = spans.syntax(first) === Kind.At ? start : undefined;
    const next = statements[at + 1]?.first ?? spans.count;
    const [keyword, name] = headOf(spans, first, next);
    if (name !== undefined) {
      const definition: Definition = {
        kind: spans.syntax(keyword) === Word.Class ? "class" : "function",
        name: nameAt(source, spans.start(name), spans.end(name)),
        start,
        end: start,
        nameStart: offsets.seek(spans.start(name)),
        children: [],
      };
      (open.at(-1)?.definition.children ?? top).push(definition);
      open.push({ definition, column });
    }
    let last = first;
    for (let span = first; span < next; span++) {
      if (spans.syntax(span) !== Kind.Comment) last = span;
      if (spans.role(span) !== RoleId["string.doc"] || open.length === 0) continue;
      const owner = open.at(-1)!.definition;
      owner.docstring ??= { start: offsets.seek(spans.start(span)), end: 0 };
      owner.docstring.end = offsets.seek(spans.end(span));
    }
    end = offsets.seek(spans.end(last));
  });
  closeFrom(0);
  return top;
}

/** The spans of the keyword and the name that a statement starts with, if it is a definition. */
function headOf(spans: SpanList, first: number, next: number): number[] {
  const head: number[] = [];
  for (let span = first; span < next && head.length < 2; span++) {
    if (spans.syntax(span) !== Word.Async && spans.syntax(span) !== Kind.Continuation) {
      head.push(span);
    }
  }
  const [keyword, name] = head.map((span) => spans.syntax(span));
  return (keyword === Word.Def || keyword === Word.Class) && Word.isIdentifier(name) ? head : [];
}
