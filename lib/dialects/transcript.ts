/** Transcripts of interactive use: prompts, code after them, and output between. */

import { Kind } from "../lex/lexeme.ts";
import { eatBlanks, eatLineBreak, eatRestOfLine } from "../lex/whitespace.ts";
import type { Reader } from "../reader.ts";
import type { LineClassifier, State } from "../classify/line_classifier.ts";
import { RoleId } from "../classify/roles.ts";
import type { SpanList } from "../classify/span_list.ts";

/** How a shell marks its lines. The patterns match ASCII only, from a line's first non-blank. */
export interface Shell {
  readonly input: RegExp;
  readonly continuation: RegExp;
  readonly result?: RegExp;
  /** Whether the lines before the first prompt are code, rather than a banner. */
  readonly startsAsCode: boolean;
}

/** Python's own prompts. */
export const PYTHON_SHELL: Shell = {
  input: /^>>>(?: |$)/,
  continuation: /^\.\.\.(?: |$)/,
  startsAsCode: false,
};

/** IPython's prompts. A notebook cell has none. */
export const IPYTHON_SHELL: Shell = {
  input: /^In \[[\d *]*\]:(?: |$)/,
  continuation: /^\.{3,}:(?: |$)/,
  result: /^Out ?\[\d*\]:(?: |$)/,
  startsAsCode: true,
};

const TRACEBACK_START =
  /^Traceback \((?:most recent call|innermost) last\):|^File "[^"]*", line \d/;
const EXCEPTION = /^[A-Za-z_][\w.]*(?::|$)/;

/** What the last line was. */
type Phase = "unprompted" | "input" | "output" | "traceback";

type TranscriptState = readonly [phase: Phase, margin: number, code: State];

/** The rest of the line at the cursor, without its break. */
export function peekLine(reader: Reader): string {
  const start = reader.saveCursor();
  eatRestOfLine(reader);
  const line = reader.span(start);
  reader.restore(start);
  return line;
}

/** Gives the rest of the line one role, and eats its break. */
export function addRestOfLine(spans: SpanList, reader: Reader, role: RoleId): void {
  const start = reader.saveCursor();
  eatRestOfLine(reader);
  spans.extend(start, reader.saveCursor(), role, Kind.Comment);
  eatLineBreak(reader, "compiler");
}

/** Hands the text after each prompt to a classifier of code. */
export class TranscriptClassifier implements LineClassifier<TranscriptState> {
  readonly #shell: Shell;
  readonly #code: LineClassifier;
  readonly #spans: SpanList;
  #phase: Phase;
  /** The indentation of the last prompt, which its output shares. */
  #margin = 0;

  constructor(shell: Shell, code: LineClassifier, spans: SpanList) {
    this.#shell = shell;
    this.#code = code;
    this.#spans = spans;
    this.#phase = shell.startsAsCode ? "unprompted" : "output";
  }

  get atLogicalLineStart(): boolean {
    return this.#code.atLogicalLineStart;
  }

  save(): TranscriptState {
    return [this.#phase, this.#margin, this.#code.save()];
  }

  restore([phase, margin, code]: TranscriptState): void {
    this.#phase = phase;
    this.#margin = margin;
    this.#code.restore(code);
  }

  abandonLine(): void {
    this.#code.abandonLine();
  }

  classifyLine(reader: Reader): void {
    const lineStart = reader.saveCursor();
    eatBlanks(reader);
    const indent = reader.saveCursor() - lineStart;
    const line = peekLine(reader);
    const isQuoted = this.#phase === "unprompted" && !this.atLogicalLineStart;
    if (!isQuoted && this.#eatPrompt(reader, this.#shell.input, line)) {
      this.abandonLine();
      this.#phase = "input";
      this.#margin = indent;
    } else if (this.#phase === "unprompted") {
      reader.restore(lineStart);
    } else if (
      this.#phase !== "input" || !this.#eatPrompt(reader, this.#shell.continuation, line)
    ) {
      return this.#output(reader, line, indent);
    }
    this.#code.classifyLine(reader);
  }

  #eatPrompt(reader: Reader, pattern: RegExp | undefined, line: string): boolean {
    const prompt = pattern?.exec(line);
    if (!prompt) return false;
    const start = reader.saveCursor();
    reader.skipBytes(prompt[0].length);
    this.#spans.add(start, reader.saveCursor(), RoleId.Prompt, Kind.Comment);
    return true;
  }

  #output(reader: Reader, line: string, indent: number): void {
    if (this.#phase === "input") {
      this.abandonLine();
      this.#phase = "output";
    }
    const isException = this.#phase === "traceback" && indent <= this.#margin &&
      EXCEPTION.test(line);
    if (isException) this.#phase = "output";
    else if (TRACEBACK_START.test(line)) this.#phase = "traceback";
    const hasPrompt = this.#eatPrompt(reader, this.#shell.result, line);
    if (!hasPrompt && line !== "") reader.restore(reader.saveCursor() - indent);
    addRestOfLine(this.#spans, reader, isException ? RoleId.Error : RoleId.Output);
  }
}
