/** A program's output, with the parts of each traceback, warning and test failure in it. */

import type { Draft } from "../../classify/draft.ts";
import type { LineClassifier } from "../../classify/line_classifier.ts";
import { RoleId } from "../../classify/roles.ts";
import type { SpanList } from "../../classify/span_list.ts";
import { eatBlanks } from "../../lex/whitespace.ts";
import type { Reader } from "../../reader.ts";
import {
  addCommentedRest,
  addGroups,
  addRestOfLine,
  addText,
  beforeComment,
  peekLine,
} from "../text_lines.ts";
import * as Prompt from "../session/prompts.ts";
import * as Pattern from "./patterns.ts";
import { prefixIn, prefixOfFrame, prefixOfHeader } from "./prefix.ts";
import { PytestReader, type PytestState } from "./pytest.ts";
import { addException, addQuotedSource } from "./quoted.ts";

/** A statement that `EXCEPTION` would take for a name. */
const KEYWORD_LINE = /^(?:else|try|except|finally|pass|raise|return|break|continue|yield|lambda)$/;

/** A program's own heading, such as `Retrying:`. */
const PROSE_HEADING = /^\s*[A-Z][a-z ]*:$/;

/** Where output stands. Doctest knows only whole tracebacks, and a session has more that is not one. */
export type Origin = "doctest" | "session" | "report";

/** Which part of a traceback the next line may go on with. */
type Phase =
  | "none"
  | "frames"
  | "frames with no header"
  | "numbered frames"
  | "debugger's frames"
  | "warning"
  | "doctest's example"
  | "doctest's result"
  | "message";

/** All that is remembered of a traceback. */
interface Place {
  readonly phase: Phase;
  /** The indentation of the last header, frame or exception. */
  readonly margin: number;
  /** The exception that IPython's header announced. */
  readonly name?: string;
  /** Whether the last line was a frame, whose source may come next. */
  readonly isAfterFrame?: boolean;
}

const OUTSIDE: Place = { phase: "none", margin: 0 };

/** All that the classifier remembers between two lines. */
export type TracebackState = readonly [
  place: Place,
  inGroup: boolean,
  shape: string,
  pytest: PytestState,
];

/** Classifies output. A line that is in no report is one `output` span. */
export class TracebackClassifier implements LineClassifier<TracebackState> {
  readonly #draft: Draft;
  readonly #spans: SpanList;
  readonly #origin: Origin;
  readonly #pytest: PytestReader;
  #place = OUTSIDE;
  #inGroup = false;
  /** The shape of what stood before the last header. */
  #shape = "";

  constructor(draft: Draft, origin: Origin) {
    this.#draft = draft;
    this.#spans = draft.spans;
    this.#origin = origin;
    this.#pytest = new PytestReader(draft);
  }

  get atLogicalLineStart(): boolean {
    return this.#pytest.atLogicalLineStart;
  }

  /** Whether no report is under way. */
  get isAtRest(): boolean {
    return this.#place === OUTSIDE && !this.#inGroup && !this.#pytest.inFailure;
  }

  /** Whether the next line may be source that a report quotes. */
  get mayQuoteSource(): boolean {
    const { phase } = this.#place;
    return phase !== "none" && phase !== "message" || this.#pytest.inFailure;
  }

  save(): TracebackState {
    return [this.#place, this.#inGroup, this.#shape, this.#pytest.save()];
  }

  restore([place, inGroup, shape, pytest]: TracebackState): void {
    this.#place = place;
    this.#inGroup = inGroup;
    this.#shape = shape;
    this.#pytest.restore(pytest);
  }

  abandonLine(): void {
    this.#place = OUTSIDE;
    this.#inGroup = false;
    this.#shape = "";
    this.#pytest.leave();
  }

  classifyLine(reader: Reader): void {
    const whole = peekLine(reader);
    let line = this.#eatPrefix(reader, whole);
    if (this.#place.phase === "message" && (endsMessage(whole) || endsMessage(line))) {
      this.#place = OUTSIDE;
    }
    if (this.#inGroup && Pattern.GROUP_DIVIDER.test(line)) {
      this.#place = { phase: "frames", margin: 0 };
      return this.#addRest(reader, RoleId.output);
    }
    line = this.#eatGroupMargin(reader, line);
    const mayBePytest = this.#place === OUTSIDE && this.#origin !== "doctest";
    if (mayBePytest && this.#pytest.addLine(reader, line)) return;
    const indent = line.search(/[^ \t\f]/);
    line = beforeComment(line) || line;
    if (indent < 0) {
      // Only IPython has blank lines within a traceback.
      if (this.#place.phase !== "numbered frames") this.#place = OUTSIDE;
      eatBlanks(reader);
      return this.#addRest(reader, RoleId.text);
    }
    const isAdded = this.#addHeader(reader, line, indent) || this.#addFrame(reader, line, indent) ||
      this.#addWarning(reader, line, indent);
    if (!isAdded) this.#addOther(reader, line, indent);
  }

  /** Adds what a logger put before the line, and returns the rest. */
  #eatPrefix(reader: Reader, line: string): string {
    let prefix = prefixIn(line, this.#shape);
    const isInGroup = this.#inGroup && Pattern.GROUP_MARGIN.test(line.slice(prefix.length));
    const isOutside = prefix === "" && this.#place === OUTSIDE;
    const own = isInGroup
      ? undefined
      : prefixOfHeader(line) ?? (isOutside ? prefixOfFrame(line) : undefined);
    if (own !== undefined) {
      this.#pytest.leave();
      this.#shape = prefix = own;
    } else if (prefix === "" && this.#shape !== "" && this.#place.phase === "message") {
      // Under a prefix, a line without it is another program's.
      this.#place = OUTSIDE;
    } else if (prefix === "" && Pattern.PYTHON_FRAME.test(line)) {
      // ERROR:root:Traceback (most recent call last):     is the only line with that prefix
      this.#shape = "";
    }
    addText(this.#spans, reader, prefix, RoleId.output);
    return line.slice(prefix.length);
  }

  /** Adds the bar that an exception group draws before the line, and returns the rest. */
  #eatGroupMargin(reader: Reader, line: string): string {
    const bar = this.#inGroup && Pattern.GROUP_MARGIN.exec(line) || Pattern.GROUP_START.exec(line);
    if (this.#inGroup !== (bar !== null)) {
      this.#place = bar ? { phase: "frames", margin: 0 } : OUTSIDE;
    }
    this.#inGroup = bar !== null;
    if (bar === null) return line;
    this.#pytest.leave();
    addText(this.#spans, reader, bar[0], RoleId.output);
    return line.slice(bar[0].length);
  }

  #addRest(reader: Reader, role: number): void {
    addCommentedRest(this.#spans, reader, role);
  }

  /** Programs print hashes too, so only a session has comments here, and only with a blank after. */
  #addPrinted(reader: Reader): void {
    const line = this.#origin === "session" ? peekLine(reader) : "";
    const text = beforeComment(line);
    const hasComment = text !== "" && /^[ \t]+# \S/.test(line.slice(text.length));
    (hasComment ? addCommentedRest : addRestOfLine)(this.#spans, reader, RoleId.output);
  }

  #addHeader(reader: Reader, line: string, margin: number): boolean {
    const ipython = Pattern.IPYTHON_HEADER.exec(line);
    const doctest = this.#origin !== "doctest" &&
      (Pattern.DOCTEST_START.exec(line) ??
        (this.#place !== OUTSIDE && Pattern.DOCTEST_RESULT.exec(line)));
    if (ipython !== null) {
      this.#place = { phase: "numbered frames", margin, name: ipython[1] };
      addGroups(this.#spans, reader, ipython, ["error.exception", "output.header"]);
    } else if (Pattern.HEADER.test(line)) {
      this.#place = { phase: "frames", margin };
    } else if (doctest) {
      this.#place = { phase: doctest[1] ? "doctest's example" : "doctest's result", margin };
    } else if (Pattern.HEADING.test(line)) {
      this.#place = OUTSIDE;
    } else {
      return false;
    }
    this.#addRest(reader, RoleId["output.header"]);
    return true;
  }

  #addFrame(reader: Reader, line: string, indent: number): boolean {
    const { phase, margin } = this.#place;
    const isNumbered = phase === "numbered frames";
    const pattern = Pattern.FRAMES.find((frame) => frame.test(line));
    const frame = (pattern ?? Pattern.OLD_IPYTHON_FRAME).exec(line);
    if (frame === null) return false;
    if (pattern === Pattern.DEBUGGER_FRAME) {
      this.#place = { phase: "debugger's frames", margin: indent, isAfterFrame: true };
    } else if (pattern === undefined || pattern === Pattern.CELL_FRAME && indent === 0) {
      // Without a header, "see a.py in docs" is prose.
      if (pattern === undefined && !isNumbered && !/[)>]$/.test(line)) return false;
      if (!isNumbered) this.#place = { phase: "numbered frames", margin: indent };
    } else if (!isNumbered || indent > margin) {
      // IPython reports a SyntaxError in Python's way, even at the end of its own frames.
      const next = isNumbered || phase === "frames" ? "frames" : "frames with no header";
      this.#place = { phase: next, margin: indent, isAfterFrame: true };
    }
    addGroups(this.#spans, reader, frame, ["output.file", "output.line", "output.function"]);
    this.#addRest(reader, RoleId.output);
    return true;
  }

  #addWarning(reader: Reader, line: string, margin: number): boolean {
    const warning = this.#origin !== "doctest" && Pattern.WARNING.exec(line);
    if (!warning) return false;
    this.#place = { phase: "warning", margin };
    addGroups(this.#spans, reader, warning, ["output.file", "output.line", "error.exception"]);
    this.#addRest(reader, RoleId["error.message"]);
    return true;
  }

  #addOther(reader: Reader, line: string, indent: number): void {
    if (this.#addListedSource(reader, line)) return;
    const { phase, margin } = this.#place;
    if (phase === "doctest's example" && indent > margin) {
      return addQuotedSource(this.#draft, reader);
    }
    if (phase.startsWith("doctest")) {
      if (indent <= margin) this.#place = OUTSIDE;
      return this.#addPrinted(reader);
    }
    if (phase === "message" && indent >= margin) {
      eatBlanks(reader);
      return this.#addRest(reader, RoleId["error.message"]);
    }
    if (phase === "message" || phase === "warning") this.#place = OUTSIDE;
    if (phase === "warning" && indent > margin) return addQuotedSource(this.#draft, reader);
    const inFrames = phase === "frames" || phase === "frames with no header";
    if (inFrames && indent > margin) return this.#addUnderFrame(reader, line);
    const name = Pattern.EXCEPTION.exec(line.slice(indent))?.[1];
    if (name !== undefined && this.#isException(name, line, indent)) {
      // In a session, what follows an exception that has no traceback is more likely printed.
      const standsAlone = this.#place === OUTSIDE && this.#origin === "session";
      this.#place = { phase: "message", margin: indent + Number(standsAlone) };
      reader.skipBytes(indent);
      return addException(this.#spans, reader, name);
    }
    if (inFrames && this.#isFlattenedSource(line, indent)) return this.#addUnderFrame(reader, line);
    if (phase === "frames with no header") this.#place = OUTSIDE;
    this.#addPrinted(reader);
  }

  /** Adds a line of source that has an arrow or a number before it, and says whether it was one. */
  #addListedSource(reader: Reader, line: string): boolean {
    const { phase, isAfterFrame } = this.#place;
    const isDebugger = phase === "debugger's frames";
    if (!isDebugger && phase !== "numbered frames") return false;
    const lead = isDebugger && isAfterFrame && Pattern.CURRENT_SOURCE.exec(line) ||
      Pattern.NUMBERED_SOURCE.exec(line);
    if (isDebugger) this.#place = lead ? { ...this.#place, isAfterFrame: false } : OUTSIDE;
    if (lead === null) return false;
    addGroups(this.#spans, reader, lead, ["output.caret", "output.line"]);
    addQuotedSource(this.#draft, reader);
    return true;
  }

  #addUnderFrame(reader: Reader, line: string): void {
    if (this.#place.isAfterFrame) this.#place = { ...this.#place, isAfterFrame: false };
    const carets = Pattern.CARETS.exec(line);
    if (carets) addGroups(this.#spans, reader, carets, ["output.caret"]);
    else if (!Pattern.ELISION.test(line)) return addQuotedSource(this.#draft, reader);
    this.#addRest(reader, RoleId.output);
  }

  /** Whether a line belongs under its frame, and lost its indentation in pasting. */
  #isFlattenedSource(line: string, indent: number): boolean {
    const { margin, isAfterFrame } = this.#place;
    return indent === margin &&
      (Pattern.CARETS.test(line) || isAfterFrame === true && !PROSE_HEADING.test(line));
  }

  #isException(name: string, line: string, indent: number): boolean {
    const { phase, margin, isAfterFrame, name: announced } = this.#place;
    if (announced !== undefined) return `.${name}`.endsWith(`.${announced}`);
    if (phase === "none" && !this.#inGroup) {
      return this.#origin === "report"
        ? Pattern.LIKELY_NAME.test(name)
        : this.#origin === "session" && Pattern.SURE_NAME.test(name);
    }
    if (phase !== "frames" || Pattern.LIKELY_NAME.test(name)) return Pattern.LIKELY_NAME.test(name);
    // else:     total: int = 0     main
    const mayBeSource = isAfterFrame === true && indent === margin;
    return !KEYWORD_LINE.test(name) && !(mayBeSource && (!line.includes(": ") || / = /.test(line)));
  }
}

function endsMessage(line: string): boolean {
  return Pattern.RECORD.test(line) || Prompt.ANY.test(line);
}
