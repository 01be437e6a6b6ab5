/** IPython's additions to Python: magics, shell escapes and help marks. */

import * as Kind from "../lex/kind.ts";
import { isClosing, isOpening } from "../lex/lexeme.ts";
import { eatBlanks } from "../lex/whitespace.ts";
import type { Reader } from "../reader.ts";
import * as Ascii from "../source/ascii.ts";
import type { LineClassifier } from "../classify/line_classifier.ts";
import type { PythonClassifier, PythonState } from "../classify/python.ts";
import { RoleId } from "../classify/roles.ts";
import type { SpanList } from "../classify/span_list.ts";
import * as SpanFlag from "../classify/span_flags.ts";
import { addRestOfLine, addText, peekLine } from "./lines.ts";

/** A magic whose argument is Python, with its options: `%timeit -n 10`. */
const RUNS_PYTHON =
  /^%%?(?:time|timeit|prun|debug|capture|memit|lprun)(?![\w?])(?: +-(?:[nrpsfl] ?[\w.]+|-?[a-z][\w-]*)(?!\S)){0,8}/;

/** A cell magic with a body of Python, or one that is only asked about: `%%timeit?`. */
const KEEPS_PYTHON =
  /^%%(?:(?:script +)?(?:python[\d.]*|pypy3?)(?!\S)|(?:write)?file .*\.py[iw]?['"]?\s*$|\w+\?)/;

/** `?name`, up to the name. */
const LEADING_HELP = /^\?\??/;

/** A line that starts `%magic`, `%%!`, `!command` or `?name`. */
const ESCAPED = /^(?:%%?[A-Za-z_]|%%!|!(?!=)|\?)/;

/** What is not Python in the lines to come: the next after a backslash, or all after `%%bash`. */
type Foreign = "nothing" | "next line" | "cell";

type IpythonState = readonly [foreign: Foreign, python: PythonState];

/** Picks out IPython's syntax, and leaves the rest to a classifier of Python. */
export class IpythonClassifier implements LineClassifier<IpythonState> {
  readonly #python: PythonClassifier;
  readonly #spans: SpanList;
  #foreign: Foreign = "nothing";

  constructor(python: PythonClassifier, spans: SpanList) {
    this.#python = python;
    this.#spans = spans;
  }

  get atLogicalLineStart(): boolean {
    return this.#python.atLogicalLineStart;
  }

  save(): IpythonState {
    return [this.#foreign, this.#python.save()];
  }

  restore([foreign, python]: IpythonState): void {
    this.#foreign = foreign;
    this.#python.restore(python);
  }

  abandonLine(): void {
    this.#foreign = "nothing";
    this.#python.abandonLine();
  }

  classifyLine(reader: Reader): void {
    if (this.#foreign !== "nothing") return this.#command(reader, peekLine(reader));
    if (!this.atLogicalLineStart) return this.#python.classifyLine(reader);
    const lineStart = reader.saveCursor();
    eatBlanks(reader);
    const line = peekLine(reader);
    if (ESCAPED.test(line)) return this.#escape(reader, line);
    reader.restore(lineStart);
    const firstSpan = this.#spans.count;
    this.#python.classifyLine(reader);
    if (!this.#findAssignedEscape(reader, firstSpan)) this.#markTrailingHelp(reader, firstSpan);
  }

  #escape(reader: Reader, line: string): void {
    const marker = RUNS_PYTHON.exec(line) ?? LEADING_HELP.exec(line);
    if (marker === null) {
      if (line.startsWith("%%") && !KEEPS_PYTHON.test(line)) this.#foreign = "cell";
      return this.#command(reader, line);
    }
    addText(this.#spans, reader, marker[0], RoleId.magic);
    this.#python.classifyLine(reader);
  }

  #command(reader: Reader, line: string): void {
    if (this.#foreign !== "cell") {
      this.#foreign = line.endsWith("\\") ? "next line" : "nothing";
    }
    addRestOfLine(this.#spans, reader, RoleId.magic);
  }

  /** Reads `files = !ls` again from the escape on. Says whether the line had one. */
  #findAssignedEscape(reader: Reader, firstSpan: number): boolean {
    const spans = this.#spans;
    let index = firstSpan;
    // d[f(a=1)] = !ls
    for (let depth = 0; index < spans.count; index++) {
      if (spans.has(index, SpanFlag.Example)) continue;
      const syntax = spans.syntax(index);
      if (syntax === Kind.Assign && depth === 0) break;
      depth += Number(isOpening(syntax)) - Number(isClosing(syntax));
    }
    if (index + 1 >= spans.count) return false;
    const lineEnd = reader.saveCursor();
    const start = spans.start(index + 1);
    reader.restore(start);
    const rest = peekLine(reader);
    if (!ESCAPED.test(rest) || rest.startsWith("?")) {
      reader.restore(lineEnd);
      return false;
    }
    spans.truncate(index + 1);
    this.#python.abandonLine();
    this.#escape(reader, rest);
    return true;
  }

  // len?  len??  np.*load*?  # before a comment too
  #markTrailingHelp(reader: Reader, firstSpan: number): void {
    const spans = this.#spans;
    let index = spans.count - 1;
    if (index >= firstSpan && spans.role(index) === RoleId.comment) index--;
    for (; index >= firstSpan && spans.syntax(index) === Kind.Stray; index--) {
      if (reader.bytes[spans.start(index)] !== Ascii.Question) return;
      spans.revise(index, RoleId.magic);
    }
  }
}
