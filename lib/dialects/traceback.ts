/** A program's output, with the parts of each traceback in it. */

import type { LineClassifier } from "../classify/line_classifier.ts";
import { PythonClassifier } from "../classify/python.ts";
import { RoleId } from "../classify/roles.ts";
import type { SpanList } from "../classify/span_list.ts";
import * as Kind from "../lex/kind.ts";
import { eatBlanks } from "../lex/whitespace.ts";
import type { Reader } from "../reader.ts";
import { addGroups, addRestOfLine, addText, peekLine } from "./lines.ts";

/** Every line that can start a traceback has one of these. Most output needs no other test. */
const HINT = /Traceback|File | In ?\[|exception|-----/;

const HEADER = /^\s*(?:Exception Group )?Traceback \((?:most recent call|innermost) last\):/;
const IPYTHON_HEADER = /^\s*([\w.]+?) *(Traceback \(most recent call last\))\s*$/d;
/** IPython's rule, and what stands between two tracebacks. */
const HEADING = /^\s*(?:-{75}$|(?:During handling of t|T)he above exception)/;

/** The file, line and function of a frame: as Python writes them, and as IPython 8 and later do. */
const FRAMES = [
  /^\s*File ("[^"]*"), line (\d+)(?:, in (.+))?/d,
  /^\s*((?:Cell|Input) In ?\[\d*\])(?:, line (\d+))?(?:,? in (<[^>]*>|[^(]+)|$)/d,
  /^\s*File (\S.*?):(\d+)(?:, in ([^(]+)|$)/d,
];
const OLD_IPYTHON_FRAME = /^(\S+\.py|<\S+>)() in (<[^>]*>|[^(]+)/d;
const NUMBERED_SOURCE = /^\s*(?:(-*>) *)?(\d+)(?= |$)/d;
const CARETS = /^\s*([~^]+)\s*$/d;
const ELISION = /^\s*(?:\.\.\.(?:<\d+ lines>\.\.\.)?$|\[Previous line repeated)/;

const EXCEPTION = /^([A-Za-z_\x80-\uffff][\w.<>\x80-\uffff]*)(?::|\s*$)/;
/** Without a header, only its name tells an exception from a line such as `Expected:`. */
const TELLING_NAME = /(?:Error|Exception|Group|Warning|Interrupt|Exit|Iteration)$/;

const GROUP_START = /^ *(?:\+ (?=Exception Group T)|\| (?=\S+: .*\(\d+ sub-exceptions?\)$))/;
const GROUP_MARGIN = /^ *\| ?/;
const GROUP_DIVIDER = /^ *(?:\+-)?\+-{9,}(?: \S+ -+)?$/;

/** Which part of a traceback the next line may go on with. */
type Phase = "none" | "frames" | "frames with no header" | "numbered frames" | "message";

type TracebackState = readonly [phase: Phase, margin: number, name: string, inGroup: boolean];

/** Whether a line can only be the start of a traceback. */
export function startsTraceback(line: string): boolean {
  return [HEADER, IPYTHON_HEADER, GROUP_START, ...FRAMES].some((pattern) => pattern.test(line));
}

/** Classifies output. A line that is in no traceback is one `output` span. */
export class TracebackClassifier implements LineClassifier<TracebackState> {
  readonly atLogicalLineStart = true;
  readonly #spans: SpanList;
  readonly #expectsException: boolean;
  #phase: Phase = "none";
  /** The indentation of the last header, frame or exception. */
  #margin = 0;
  /** The exception that IPython's header announced. */
  #name = "";
  #inGroup = false;

  /** With `expectsException`, a line such as `KeyError: 7` needs no traceback above it. */
  constructor(spans: SpanList, expectsException: boolean) {
    this.#spans = spans;
    this.#expectsException = expectsException;
  }

  save(): TracebackState {
    return [this.#phase, this.#margin, this.#name, this.#inGroup];
  }

  restore(state: TracebackState): void {
    [this.#phase, this.#margin, this.#name, this.#inGroup] = state;
  }

  abandonLine(): void {
    this.restore(["none", 0, "", false]);
  }

  classifyLine(reader: Reader): void {
    let line = peekLine(reader);
    if (this.#phase === "none" && !this.#inGroup && !this.#expectsException && !HINT.test(line)) {
      return this.#addRest(reader, RoleId.output);
    }
    if (this.#inGroup && GROUP_DIVIDER.test(line)) {
      this.#enter("frames", 0);
      return this.#addRest(reader, RoleId.output);
    }
    const margin = (this.#inGroup && GROUP_MARGIN.exec(line) || GROUP_START.exec(line))?.[0];
    if (this.#inGroup && margin === undefined) this.abandonLine();
    if (margin !== undefined) {
      if (!this.#inGroup) this.#enter("frames", 0);
      this.#inGroup = true;
      addText(this.#spans, reader, margin, RoleId.output);
      line = line.slice(margin.length);
    }
    const indent = line.search(/[^ \t\f]/);
    if (indent < 0) {
      // Only IPython has blank lines within a traceback.
      if (this.#phase !== "numbered frames") this.#enter("none", 0);
      this.#addRest(reader, RoleId.text);
    } else if (!this.#addHeader(reader, line, indent) && !this.#addFrame(reader, line, indent)) {
      this.#addOther(reader, line, indent);
    }
  }

  #enter(phase: Phase, margin: number, name = ""): void {
    this.restore([phase, margin, name, this.#inGroup]);
  }

  /** Blanks that are given the role `text` need no span. */
  #addRest(reader: Reader, role: number): void {
    if (role === RoleId.text) eatBlanks(reader);
    addRestOfLine(this.#spans, reader, role);
  }

  #addHeader(reader: Reader, line: string, indent: number): boolean {
    const header = RoleId["output.header"];
    const ipython = IPYTHON_HEADER.exec(line);
    if (ipython !== null) {
      this.#enter("numbered frames", indent, ipython[1]);
      addGroups(this.#spans, reader, ipython, [RoleId["error.exception"], header]);
    } else if (HEADER.test(line)) {
      this.#enter("frames", indent);
    } else if (HEADING.test(line)) {
      this.#enter("none", 0);
    } else {
      return false;
    }
    this.#addRest(reader, header);
    return true;
  }

  #addFrame(reader: Reader, line: string, indent: number): boolean {
    const isNumbered = this.#phase === "numbered frames";
    const pattern = FRAMES.find((frame) => frame.test(line)) ?? (isNumbered && OLD_IPYTHON_FRAME);
    const frame = pattern && pattern.exec(line);
    if (!frame) return false;
    // IPython reports a SyntaxError in Python's way, even at the end of its own frames.
    if (!isNumbered || indent > this.#margin) {
      const hasHeader = isNumbered || this.#phase === "frames";
      this.#enter(hasHeader ? "frames" : "frames with no header", indent);
    }
    const roles = [RoleId["output.file"], RoleId["output.line"], RoleId["output.function"]];
    addGroups(this.#spans, reader, frame, roles);
    this.#addRest(reader, RoleId.output);
    return true;
  }

  #addOther(reader: Reader, line: string, indent: number): void {
    const phase = this.#phase;
    if (phase === "message" && indent >= this.#margin) {
      eatBlanks(reader);
      return this.#addRest(reader, RoleId["error.message"]);
    }
    if (phase === "message") this.#enter("none", 0);
    const numbered = phase === "numbered frames" && NUMBERED_SOURCE.exec(line);
    if (numbered) {
      addGroups(this.#spans, reader, numbered, [RoleId["output.caret"], RoleId["output.line"]]);
      return this.#addSource(reader);
    }
    const isUnderFrame = phase.startsWith("frames") && indent > this.#margin;
    const name = !isUnderFrame && EXCEPTION.exec(line.slice(indent))?.[1];
    if (name && this.#isException(name)) {
      this.#enter("message", indent);
      reader.skipBytes(indent);
      addText(this.#spans, reader, name, RoleId["error.exception"]);
      return this.#addRest(reader, RoleId["error.message"]);
    }
    const carets = isUnderFrame && CARETS.exec(line);
    if (carets) addGroups(this.#spans, reader, carets, [RoleId["output.caret"]]);
    else if (isUnderFrame && !ELISION.test(line)) return this.#addSource(reader);
    else if (!isUnderFrame && phase === "frames with no header") this.#enter("none", 0);
    this.#addRest(reader, RoleId.output);
  }

  #isException(name: string): boolean {
    if (this.#phase === "frames") return true;
    if (this.#phase === "numbered frames") return `.${name}`.endsWith(`.${this.#name}`);
    const isExpected = this.#phase !== "none" || this.#expectsException || this.#inGroup;
    return isExpected && TELLING_NAME.test(name);
  }

  /** A quoted line stands alone, and may close a bracket that is not shown. */
  #addSource(reader: Reader): void {
    const spans = this.#spans;
    const first = spans.count;
    const python = new PythonClassifier(reader, spans, false);
    python.classifyLine(reader);
    python.abandonLine();
    for (let index = first; index < spans.count; index++) {
      if (spans.syntax(index) === Kind.Close) spans.revise(index, RoleId.punctuation);
    }
  }
}
