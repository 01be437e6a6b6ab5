/** Doctests: the `>>>` examples in a docstring, by the rules of Python's `doctest` module. */

import { Draft } from "../classify/draft.ts";
import type { ExampleFinder, LineClassifier, State } from "../classify/line_classifier.ts";
import { PythonClassifier } from "../classify/python.ts";
import type { Scope, ScopeKind } from "../scopes/scope.ts";
import * as SpanFlag from "../classify/span_flags.ts";
import type { SpanList } from "../classify/span_list.ts";
import * as Flag from "../lex/flags.ts";
import * as Kind from "../lex/kind.ts";
import type { Lexer } from "../lex/lexer.ts";
import { quoteCount, quoteOf } from "../lex/strings.ts";
import { eatBlanks, eatLineBreak, eatRestOfLine, isAtLineBreak } from "../lex/whitespace.ts";
import { Reader } from "../reader.ts";
import * as Ascii from "../source/ascii.ts";
import { lineBreakLength } from "../source/lines.ts";
import { END_BYTE, textBetween } from "../source/utf8.ts";
import { peekLine } from "./text_lines.ts";
import { DOCTEST_SHELL } from "./session/shells.ts";
import { TranscriptClassifier } from "./session/transcript.ts";

type DoctestState = readonly [inExample: boolean, isJoined: boolean, transcript: State | undefined];

/** Where the text between a docstring's quotes is encoded, unless it is longer. */
const bodyBytes = /* @__PURE__ */ new Uint8Array(1 << 14);

/** Whether the line before the cursor ends with a backslash that is not itself escaped. */
function isAfterJoin(reader: Reader): boolean {
  const { bytes } = reader;
  let end = reader.saveCursor();
  while (lineBreakLength(bytes, end - 1) > 0) end--;
  let start = end;
  while (bytes[start - 1] === Ascii.Backslash) start--;
  return (end - start) % 2 === 1 && end + lineBreakLength(bytes, end) === reader.saveCursor();
}

/** The draft of the doctests in another. */
class ExampleDraft extends Draft {
  readonly #outer: Draft;
  /** The text being read, and its first span. Until it ends, its spans count bytes in it. */
  #body: { readonly reader: Reader; readonly firstSpan: number } | undefined = undefined;

  constructor(outer: Draft) {
    super(outer.source, outer.spans, outer.semantic, outer);
    this.#outer = outer;
  }

  /** Starts on the text between a docstring's quotes. */
  openDocstring(reader: Reader): void {
    this.#body = { reader, firstSpan: this.spans.count };
  }

  /** Moves that text's spans to where it stands in the outer text. */
  closeDocstring(offset: number): void {
    this.spans.shift(this.#body!.firstSpan, offset, SpanFlag.Example);
    this.#body = undefined;
  }

  override textOf(span: number): string {
    const body = this.#body;
    return body === undefined || span < body.firstSpan
      ? this.#outer.textOf(span)
      : textBetween(body.reader, this.spans.start(span), this.spans.end(span));
  }

  override noteReview(first: number): void {
    this.#outer.noteReview(first);
  }

  override openBody(outer: Scope, kind: ScopeKind, column: number, className?: string): Scope {
    return this.#outer.openBody(outer, kind, column, className);
  }
}

/** An example runs from a prompt to a blank line. */
export class DoctestFinder implements ExampleFinder<DoctestState> {
  readonly #draft: ExampleDraft;
  readonly #spans: SpanList;
  /** The examples of this docstring so far, which share their names. */
  #transcript: TranscriptClassifier | undefined = undefined;
  #inExample = false;
  /** Whether the last line was typed at a prompt, and the docstring's own backslash joins the next to it. */
  #isJoined = false;
  /** The last text searched for a prompt. Most have none, and their docstrings need no look. */
  #searched: Reader | undefined = undefined;
  #hasPrompt = false;
  readonly #isExcerpt: boolean;

  /** For an excerpt the text is not searched, since every other excerpt would search it again. */
  constructor(outer: Draft, isExcerpt = false) {
    this.#isExcerpt = isExcerpt;
    this.#draft = new ExampleDraft(outer);
    this.#spans = outer.spans;
  }

  save(): DoctestState {
    return [this.#inExample, this.#isJoined, this.#transcript?.save()];
  }

  restore([inExample, isJoined, transcript]: DoctestState): void {
    this.#inExample = inExample;
    this.#isJoined = isJoined;
    this.#transcript = transcript && this.#newTranscript();
    (this.#transcript as LineClassifier | undefined)?.restore(transcript!);
  }

  abandon(): void {
    this.#endExample();
    this.#transcript = undefined;
  }

  scan(lexer: Lexer, role: number): void {
    const { reader, flags, start, end } = lexer;
    if (lexer.frame !== undefined) return;
    if (reader !== this.#searched) this.#hasPrompt = this.#isExcerpt || reader.text.includes(">>>");
    this.#searched = reader;
    if (this.#inExample || this.#hasPrompt && textBetween(reader, start, end).includes(">>>")) {
      const spans = this.#spans;
      const holder = spans.count;
      spans.add(start, end, role | SpanFlag.HoldsExamples, Kind.String);
      this.#scanBody(lexer);
      if (spans.count === holder + 1) spans.truncate(holder);
    }
    if (!(flags & Flag.Continues)) this.abandon();
  }

  #scanBody({ reader, flags, start, end }: Lexer): void {
    const quotes = quoteCount(flags);
    const to = flags & (Flag.Continues | Flag.Unterminated) ? end : end - quotes;
    const from = flags & Flag.Resumed
      ? start
      : reader.bytes.indexOf(quoteOf(flags), start) + quotes;
    // With a reader of its own, nothing in an example can reach past the closing quotes.
    const body = new Reader(textBetween(reader, from, to), bodyBytes);
    this.#draft.openDocstring(body);
    while (!body.atEnd) {
      if (this.#isJoined) this.#transcript!.continueInput(body);
      else this.#scanLine(body);
      this.#isJoined = !(flags & Flag.Raw) && this.#inExample && this.#transcript!.isAtInput &&
        isAfterJoin(body);
    }
    this.#draft.closeDocstring(from);
  }

  #scanLine(reader: Reader): void {
    const start = reader.saveCursor();
    const first = eatBlanks(reader);
    if (first === END_BYTE || isAtLineBreak(reader, "compiler")) this.#endExample();
    else if (first === Ascii.Greater) {
      this.#inExample ||= DOCTEST_SHELL.prompts.test(peekLine(reader));
    }
    if (!this.#inExample) {
      eatRestOfLine(reader);
      return void eatLineBreak(reader, "compiler");
    }
    reader.restore(start);
    (this.#transcript ??= this.#newTranscript()).classifyLine(reader);
  }

  #newTranscript(): TranscriptClassifier {
    const draft = this.#draft;
    return new TranscriptClassifier(DOCTEST_SHELL, new PythonClassifier(draft, false), draft);
  }

  #endExample(): void {
    if (!this.#inExample) return;
    this.#inExample = this.#isJoined = false;
    this.#transcript!.abandonLine();
  }
}
