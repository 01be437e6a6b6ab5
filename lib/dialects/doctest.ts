/** Doctests: the `>>>` examples in a docstring, by the rules of Python's `doctest` module. */

import type { ExampleFinder, LineClassifier, State } from "../classify/line_classifier.ts";
import { PythonClassifier } from "../classify/python.ts";
import * as SpanFlag from "../classify/span_flags.ts";
import type { SpanList } from "../classify/span_list.ts";
import * as Flag from "../lex/flags.ts";
import { Kind } from "../lex/lexeme.ts";
import type { Lexer } from "../lex/lexer.ts";
import { quoteCount } from "../lex/strings.ts";
import { Reader } from "../reader.ts";
import { splitLines } from "../source/lines.ts";
import { utf8Length } from "../source/utf8.ts";
import { DOCTEST_SHELL } from "./shells.ts";
import { TranscriptClassifier } from "./transcript.ts";

const EXAMPLE_START = /^[ \t]*>>>(?![^ \t\r\n])/;
const BLANK = /^[ \t]*[\r\n]*$/;

type DoctestState = readonly [inExample: boolean, transcript: State | undefined];

let lineBytes: Uint8Array | undefined;

/**
 * An example runs from a prompt to a blank line. Each of its lines is copied to a reader of its
 * own, so nothing in it can reach past the closing quotes.
 */
export class DoctestFinder implements ExampleFinder<DoctestState> {
  readonly #spans: SpanList;
  /** The examples of this docstring so far, which share their names. */
  #transcript: LineClassifier | undefined = undefined;
  #inExample = false;
  /** The last text searched for a prompt. Most have none, and their docstrings need no look. */
  #searched: Reader | undefined = undefined;
  #hasPrompt = false;

  constructor(spans: SpanList) {
    this.#spans = spans;
  }

  save(): DoctestState {
    return [this.#inExample, this.#transcript?.save()];
  }

  restore([inExample, transcript]: DoctestState): void {
    this.#inExample = inExample;
    this.#transcript = transcript && this.#newTranscript();
    this.#transcript?.restore(transcript!);
  }

  abandon(): void {
    this.#endExample();
    this.#transcript = undefined;
  }

  scan(lexer: Lexer, role: number): void {
    const { reader, flags, start, end } = lexer;
    if (lexer.frame !== undefined) return;
    if (reader !== this.#searched) this.#hasPrompt = reader.text.includes(">>>");
    this.#searched = reader;
    const text = this.#hasPrompt || this.#inExample ? reader.span(start, end) : "";
    if (this.#inExample || text.includes(">>>")) {
      const spans = this.#spans;
      const holder = spans.count;
      spans.add(start, end, role | SpanFlag.HoldsExamples, Kind.String);
      this.#scanText(text, start, flags);
      if (spans.count === holder + 1) spans.truncate(holder);
    }
    if (!(flags & Flag.Continues)) this.abandon();
  }

  #scanText(text: string, start: number, flags: number): void {
    const quotes = quoteCount(flags);
    const opening = flags & Flag.Resumed ? 0 : text.search(/['"]/) + quotes;
    const closing = flags & (Flag.Continues | Flag.Unterminated) ? 0 : quotes;
    const lines = splitLines(text.slice(opening, text.length - closing));
    if (flags & Flag.Continues) lines.pop();
    let lineStart = start + opening;
    for (const line of lines) {
      if (BLANK.test(line)) this.#endExample();
      else this.#inExample ||= EXAMPLE_START.test(line);
      if (this.#inExample) this.#addLine(line, lineStart);
      lineStart += utf8Length(line);
    }
  }

  #newTranscript(): LineClassifier {
    const python = new PythonClassifier(new Reader(""), this.#spans, false);
    return new TranscriptClassifier(DOCTEST_SHELL, python, this.#spans);
  }

  #addLine(line: string, start: number): void {
    const spans = this.#spans;
    const first = spans.count;
    spans.flags = SpanFlag.Example;
    this.#transcript ??= this.#newTranscript();
    this.#transcript.classifyLine(new Reader(line, lineBytes ??= new Uint8Array(1024)));
    spans.flags = 0;
    spans.shift(first, start);
  }

  #endExample(): void {
    if (!this.#inExample) return;
    this.#inExample = false;
    this.#spans.flags = SpanFlag.Example;
    this.#transcript!.abandonLine();
    this.#spans.flags = 0;
  }
}
