/** Transcripts of interactive use: prompts, code after them, and output between. */

import type { LineClassifier, State } from "../classify/line_classifier.ts";
import { RoleId } from "../classify/roles.ts";
import type { SpanList } from "../classify/span_list.ts";
import { eatBlanks } from "../lex/whitespace.ts";
import type { Reader } from "../reader.ts";
import { addRestOfLine, addText, peekLine } from "./lines.ts";
import { EVALUATING_COMMAND, PLAIN_COMMAND, type Shell } from "./shells.ts";
import { TracebackClassifier } from "./traceback.ts";

/** What the last line was. */
type Phase = "unprompted" | "input" | "output";

type TranscriptState = readonly [phase: Phase, code: State, output: State];

/** Hands the text after each prompt to a classifier of code, and the rest to one of output. */
export class TranscriptClassifier implements LineClassifier<TranscriptState> {
  readonly #shell: Shell;
  readonly #code: LineClassifier;
  readonly #output: LineClassifier;
  readonly #spans: SpanList;
  #phase: Phase;

  constructor(shell: Shell, code: LineClassifier, spans: SpanList) {
    this.#shell = shell;
    this.#code = code;
    this.#output = new TracebackClassifier(spans, false);
    this.#spans = spans;
    this.#phase = shell.startsOutput ? "unprompted" : "output";
  }

  get atLogicalLineStart(): boolean {
    return this.#code.atLogicalLineStart;
  }

  save(): TranscriptState {
    return [this.#phase, this.#code.save(), this.#output.save()];
  }

  restore([phase, code, output]: TranscriptState): void {
    this.#phase = phase;
    this.#code.restore(code);
    this.#output.restore(output);
  }

  abandonLine(): void {
    this.#enter("output");
  }

  classifyLine(reader: Reader): void {
    const shell = this.#shell;
    const isQuoted = this.#phase === "unprompted" && !this.atLogicalLineStart;
    if (isQuoted) return this.#code.classifyLine(reader);
    const lineStart = reader.saveCursor();
    eatBlanks(reader);
    const line = peekLine(reader);
    if (this.#eatPrompt(reader, shell.input, line, "input")) {
      this.#code.classifyLine(reader);
    } else if (this.#phase === "input" && this.#eatPrompt(reader, shell.continuation, line)) {
      this.#code.classifyLine(reader);
    } else if (
      this.#phase !== "unprompted" && this.#eatPrompt(reader, shell.result, line, "output")
    ) {
      addRestOfLine(this.#spans, reader, RoleId.output);
    } else if (this.#eatPrompt(reader, shell.debugger, line, "input")) {
      this.#addDebuggerInput(reader);
    } else {
      reader.restore(lineStart);
      const endsCode = this.#phase === "unprompted" && shell.startsOutput!(line);
      if (this.#phase === "input" || endsCode) this.#enter("output");
      (this.#phase === "output" ? this.#output : this.#code).classifyLine(reader);
    }
  }

  #enter(phase: Phase): void {
    this.#code.abandonLine();
    this.#output.abandonLine();
    this.#phase = phase;
  }

  /** A prompt that starts something new ends the statement before it, and enters `phase`. */
  #eatPrompt(
    reader: Reader,
    pattern: RegExp | undefined,
    line: string,
    phase?: Phase,
  ): boolean {
    const prompt = pattern?.exec(line);
    if (!prompt) return false;
    if (phase !== undefined) this.#enter(phase);
    addText(this.#spans, reader, prompt[0], RoleId.prompt);
    return true;
  }

  #addDebuggerInput(reader: Reader): void {
    const input = peekLine(reader);
    if (PLAIN_COMMAND.test(input)) return addRestOfLine(this.#spans, reader, RoleId.magic);
    addText(this.#spans, reader, EVALUATING_COMMAND.exec(input)?.[0] ?? "", RoleId.magic);
    this.#code.classifyLine(reader);
  }
}
