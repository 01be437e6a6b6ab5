/** Doctests: the `>>>` examples in a docstring, by the rules of Python's `doctest` module. */

import { type Draft, exampleDraft } from "../classify/draft.ts";
import type { ExampleFinder, LineClassifier, State } from "../classify/line_classifier.ts";
import { PythonClassifier } from "../classify/python.ts";
import * as SpanFlag from "../classify/span_flags.ts";
import type { SpanList } from "../classify/span_list.ts";
import * as Flag from "../lex/flags.ts";
import * as Kind from "../lex/kind.ts";
import type { Lexer } from "../lex/lexer.ts";
import { quoteCount, quoteOf } from "../lex/strings.ts";
import { eatBlanks, eatLineBreak, eatRestOfLine, isAtLineBreak } from "../lex/whitespace.ts";
import { Reader } from "../reader.ts";
import * as Ascii from "../source/ascii.ts";
import { END_BYTE, textBetween } from "../source/utf8.ts";
import { peekLine } from "./text_lines.ts";
import { DOCTEST_SHELL } from "./shells.ts";
import { TranscriptClassifier } from "./transcript.ts";

type DoctestState = readonly [inExample: boolean, transcript: State | undefined];

/** Where the text between a docstring's quotes is encoded, unless it is longer. */
const bodyBytes = /* @__PURE__ */ new Uint8Array(1 << 14);

/** An example runs from a prompt to a blank line. */
export class DoctestFinder implements ExampleFinder<DoctestState> {
  readonly #outer: Draft;
  readonly #spans: SpanList;
  /** The text being scanned, and its first span. Until the scan ends, its spans count bytes in it. */
  #body: { readonly reader: Reader; readonly firstSpan: number } | undefined = undefined;
  /** The examples of this docstring so far, which share their names. */
  #transcript: LineClassifier | undefined = undefined;
  #inExample = false;
  /** The last text searched for a prompt. Most have none, and their docstrings need no look. */
  #searched: Reader | undefined = undefined;
  #hasPrompt = false;
  readonly #isExcerpt: boolean;

  /** For an excerpt the text is not searched, since every other excerpt would search it again. */
  constructor(outer: Draft, isExcerpt = false) {
    this.#isExcerpt = isExcerpt;
    this.#outer = outer;
    this.#spans = outer.spans;
  }

  save(): DoctestState {
    return [this.#inExample, this.#transcript?.save()];
  }

  restore([inExample, transcript]: DoctestState): void {
    this.#inExample = inExample;
    this.#transcript = transcript && this.#newTranscript(new Reader(""));
    this.#transcript?.restore(transcript!);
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
    const spans = this.#spans;
    const quotes = quoteCount(flags);
    const to = flags & (Flag.Continues | Flag.Unterminated) ? end : end - quotes;
    const from = flags & Flag.Resumed
      ? start
      : reader.bytes.indexOf(quoteOf(flags), start) + quotes;
    // With a reader of its own, nothing in an example can reach past the closing quotes.
    const body = new Reader(textBetween(reader, from, to), bodyBytes);
    const firstSpan = spans.count;
    this.#body = { reader: body, firstSpan };
    while (!body.atEnd) this.#scanLine(body);
    this.#body = undefined;
    spans.shift(firstSpan, from, SpanFlag.Example);
  }

  #textOf(span: number): string {
    const body = this.#body;
    return body === undefined || span < body.firstSpan
      ? this.#outer.textOf(span)
      : textBetween(body.reader, this.#spans.start(span), this.#spans.end(span));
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
    (this.#transcript ??= this.#newTranscript(reader)).classifyLine(reader);
  }

  #newTranscript(reader: Reader): LineClassifier {
    const draft = exampleDraft(this.#outer, (span) => this.#textOf(span));
    return new TranscriptClassifier(
      DOCTEST_SHELL,
      new PythonClassifier(reader, draft, false),
      draft,
    );
  }

  #endExample(): void {
    if (!this.#inExample) return;
    this.#inExample = false;
    this.#transcript!.abandonLine();
  }
}
