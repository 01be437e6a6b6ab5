/** Transcripts of interactive use: prompts, code after them, and output between. */

import type { Draft } from "../../classify/draft.ts";
import type { CodeClassifier, LineClassifier, State } from "../../classify/line_classifier.ts";
import { RoleId } from "../../classify/roles.ts";
import type { SpanList } from "../../classify/span_list.ts";
import * as Kind from "../../lex/kind.ts";
import { eatBlanks } from "../../lex/whitespace.ts";
import type { Reader } from "../../reader.ts";
import { utf8Length } from "../../source/utf8.ts";
import { debuggerCommandIn } from "./magics.ts";
import * as Shape from "./line_shapes.ts";
import { isPlainPython } from "./plain_python.ts";
import { excuseStrays, isDollar, isGap, isVisible } from "../strays.ts";
import { addComment, addCommentedRest, addText, beforeComment, peekLine } from "../text_lines.ts";
import * as Prompt from "./prompts.ts";
import type { Shell } from "./shells.ts";
import { TracebackClassifier, type TracebackState } from "../traceback/classifier.ts";
import * as Typed from "./typed_statement.ts";

/** What the last line was. A gap is a blank line or a comment among output. */
type Phase = "unprompted" | "input" | "output" | "gap";

/** When an assignment or a call among output is code. It never is in IPython's own transcript. */
type Resuming = "at once" | "after a gap" | "never";

type TranscriptState = readonly [
  phase: Phase,
  resuming: Resuming,
  statement: Typed.TypedStatement,
  code: State,
  output: TracebackState,
];

/** Not a row of hashes, nor the head of pandas' list of columns. */
const COMMENT = /^#(?:$|#*\s*(?!Column )[^\s#])/;

/** Help quotes signatures and examples among its prose. */
const ASKS_FOR_HELP = /^help\(|^\?|\?$/;

/** Hands the text after each prompt to a classifier of code, and the rest to one of output. */
export class TranscriptClassifier implements LineClassifier<TranscriptState> {
  readonly #shell: Shell;
  readonly #code: CodeClassifier;
  readonly #output: TracebackClassifier;
  readonly #spans: SpanList;
  #phase: Phase;
  #resuming: Resuming;
  #statement = Typed.NO_STATEMENT;

  constructor(shell: Shell, code: CodeClassifier, draft: Draft) {
    this.#shell = shell;
    this.#code = code;
    this.#output = new TracebackClassifier(draft, shell.isInformal ? "session" : "doctest");
    this.#spans = draft.spans;
    this.#phase = shell.startsAsCode ? "unprompted" : "output";
    this.#resuming = shell.startsAsCode ? "at once" : "never";
  }

  get atLogicalLineStart(): boolean {
    return this.#code.atLogicalLineStart && this.#output.atLogicalLineStart;
  }

  /** Whether the last line was typed at a prompt. */
  get isAtInput(): boolean {
    return this.#phase === "input";
  }

  /** Whether no statement or report is under way. */
  get isAtRest(): boolean {
    return !this.isAtInput && this.#output.isAtRest;
  }

  /** Whether the next line may be source that a report quotes. */
  get mayQuoteSource(): boolean {
    return this.#output.mayQuoteSource;
  }

  save(): TranscriptState {
    const [code, output] = [this.#code.save(), this.#output.save()];
    return [this.#phase, this.#resuming, this.#statement, code, output];
  }

  restore([phase, resuming, statement, code, output]: TranscriptState): void {
    this.#phase = phase;
    this.#resuming = resuming;
    this.#statement = statement;
    this.#code.restore(code);
    this.#output.restore(output);
  }

  abandonLine(): void {
    this.#enter("output");
  }

  classifyLine(reader: Reader): void {
    const first = this.#spans.count;
    if (this.#isAtPlainPython(reader)) this.#code.classifyLine(reader);
    else this.#addDoubtfulLine(reader);
    this.#excuseStrays(reader, first);
  }

  /** Classifies a line as more of what was typed, though it has no prompt. */
  continueInput(reader: Reader): void {
    this.#code.classifyLine(reader);
  }

  classifyPlainLines(reader: Reader): boolean {
    if (!this.#isAtPlainPython(reader)) return false;
    const first = this.#spans.count;
    const isFinished = this.#code.classifyPlainLines(reader, isPlainPython);
    this.#excuseStrays(reader, first);
    return isFinished;
  }

  #isAtPlainPython(reader: Reader): boolean {
    const code = this.#code;
    return this.#phase === "unprompted" &&
      (code.isInString || isPlainPython(reader, code.atLogicalLineStart));
  }

  /** An author wants no error box on a published page. */
  #excuseStrays(reader: Reader, first: number): void {
    if (this.#shell.isMixed) excuseStrays(this.#spans, reader, first, isVisible);
    else if (this.#phase === "input") excuseStrays(this.#spans, reader, first, isGap);
  }

  #addDoubtfulLine(reader: Reader): void {
    const lineStart = reader.saveCursor();
    eatBlanks(reader);
    const indent = reader.saveCursor() - lineStart;
    const line = peekLine(reader);
    if (this.#addPrompted(reader, line, indent)) return;
    reader.restore(lineStart);
    if (this.#phase === "input") {
      if (this.#continuesInput(line, indent)) {
        this.#statement = { ...this.#statement, hasRun: false };
        return this.#addInput(reader, line);
      }
      this.#enter(Typed.endsWithGap(this.#statement) ? "gap" : "output");
    } else if (this.#phase === "unprompted") {
      if (!this.#endsCode(line, indent)) return this.#addUnprompted(reader, line);
      this.#enter("output");
    }
    this.#addAmongOutput(reader, line);
  }

  #enter(phase: Phase): void {
    this.#code.abandonLine();
    this.#output.abandonLine();
    this.#phase = phase;
    this.#statement = Typed.NO_STATEMENT;
  }

  /** Adds the line if it starts with a prompt, and says whether it did. */
  #addPrompted(reader: Reader, line: string, indent: number): boolean {
    const shell = this.#shell;
    if (!shell.prompts.test(line)) {
      return this.#phase === "input" && this.#addContinuation(reader, line, indent);
    }
    // In brackets, only `>>>` cannot be Python.
    const isInBrackets = this.#phase === "unprompted" && !this.#code.atLogicalLineStart;
    if (isInBrackets && !line.startsWith(">>>")) return false;
    for (const input of shell.inputs) {
      const code = this.#eatPrompt(reader, input, line, "input");
      if (code === undefined) continue;
      if (shell.isInformal) this.#startStatement(input, code, indent);
      this.#addInput(reader, code);
      return true;
    }
    return shell.isInformal && this.#addOtherPrompt(reader, line);
  }

  #startStatement(prompt: RegExp, code: string, indent: number): void {
    const allowsCode = prompt === Prompt.IPYTHON_INPUT
      ? this.#shell.isMixed
      : this.#shell.startsAsCode;
    this.#resuming = allowsCode && !ASKS_FOR_HELP.test(code) ? "after a gap" : "never";
    this.#statement = Typed.startStatement(code, indent);
  }

  #addContinuation(reader: Reader, line: string, indent: number): boolean {
    const { continuation, isInformal } = this.#shell;
    const { block, margin } = this.#statement;
    const isUnfinished = isInformal && (block === "awaited" || !this.#code.atLogicalLineStart);
    const [dots] = continuation.exec(line) ??
      (isUnfinished && Prompt.TIGHT_CONTINUATION.exec(line) || []);
    if (dots === undefined) return false;
    // IPython lines its dots up with `In [1]:`. Those blanks must not be copied as indentation.
    const start = reader.saveCursor() - (isInformal ? Math.max(indent - margin, 0) : 0);
    reader.skipBytes(utf8Length(dots));
    this.#spans.add(start, reader.saveCursor(), RoleId.prompt, Kind.Text);
    this.#statement = {
      ...this.#statement,
      hasDots: true,
      hasRun: line.slice(dots.length).trim() === "",
    };
    this.#addInput(reader, line.slice(dots.length));
    return true;
  }

  /** A result, a debugger's command or a system shell's. */
  #addOtherPrompt(reader: Reader, line: string): boolean {
    const spans = this.#spans;
    if (this.#eatPrompt(reader, Prompt.RESULT, line, "output") !== undefined) {
      addCommentedRest(spans, reader, RoleId.output);
      return true;
    }
    const input = this.#eatPrompt(reader, Prompt.DEBUGGER, line, "input");
    if (input !== undefined) {
      addText(spans, reader, debuggerCommandIn(beforeComment(input)), RoleId.magic);
      const first = spans.count;
      this.#code.classifyLine(reader);
      excuseStrays(spans, reader, first, isDollar, RoleId.magic);
      return true;
    }
    const mayBeSystem = this.#shell.isMixed && this.atLogicalLineStart;
    if (!mayBeSystem || this.#eatPrompt(reader, Prompt.SYSTEM, line, "output") === undefined) {
      return false;
    }
    addCommentedRest(spans, reader, RoleId.magic);
    return true;
  }

  /** Returns what follows the prompt. It ends what came before. */
  #eatPrompt(reader: Reader, pattern: RegExp, line: string, phase: Phase): string | undefined {
    const prompt = pattern.exec(line)?.[0];
    if (prompt === undefined) return undefined;
    this.#enter(phase);
    addText(this.#spans, reader, prompt, RoleId.prompt);
    return line.slice(prompt.length);
  }

  /** Whether a line with no prompt goes on with the statement, as it does in IDLE. */
  #continuesInput(line: string, indent: number): boolean {
    if (!this.#shell.isInformal) return false;
    if (this.#code.atLogicalLineStart) return Typed.continuesBlock(this.#statement, line, indent);
    return this.#code.isInString || !Shape.startsTraceback(line) && !line.startsWith("SyntaxError");
  }

  #endsCode(line: string, indent: number): boolean {
    if (!this.#code.atLogicalLineStart) return Shape.startsTraceback(line);
    return Shape.startsOutput(line) ||
      this.#shell.isMixed && Shape.startsPastedOutput(indent === 0 ? line : ` ${line}`);
  }

  #addUnprompted(reader: Reader, line: string): void {
    const isAside = this.#shell.isMixed && this.#code.atLogicalLineStart && Shape.isAside(line);
    if (isAside) addCommentedRest(this.#spans, reader, RoleId.output);
    else this.#code.classifyLine(reader);
  }

  #addInput(reader: Reader, code: string): void {
    const first = this.#spans.count;
    this.#code.classifyLine(reader);
    if (!this.#shell.isInformal || !this.#code.atLogicalLineStart) return;
    this.#statement = Typed.afterLine(this.#statement, code, this.#spans, first);
  }

  #resumesCode(line: string): boolean {
    const isCodeExpected = this.#resuming === "at once" || this.#phase === "gap";
    return this.#resuming !== "never" && Shape.isStatement(line, isCodeExpected);
  }

  #addAmongOutput(reader: Reader, line: string): void {
    const isFree = this.#shell.isInformal && !this.#output.mayQuoteSource;
    if (isFree && COMMENT.test(line)) {
      this.#enter("gap");
      addComment(this.#spans, reader);
    } else if (isFree && this.#resumesCode(line)) {
      this.#enter("unprompted");
      this.#code.classifyLine(reader);
    } else {
      this.#phase = line === "" ? "gap" : "output";
      this.#output.classifyLine(reader);
    }
  }
}
