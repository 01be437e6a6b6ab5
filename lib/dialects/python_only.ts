/** A cell or a transcript as plain Python, in which every place stays where it was. */

import { toSpans } from "../classify/spans.ts";
import { checkKeys, choose } from "../options.ts";
import { splitLines, withoutLineBreak } from "../source/lines.ts";
import { classifyInPlace } from "./classify_text.ts";
import { LINE_GRAMMARS } from "./line_grammars.ts";
import { type Dialect, DIALECTS, readingWith } from "./reading.ts";
import { startsUncheckedCell } from "./session/magics.ts";
import * as Prompt from "./session/prompts.ts";

/** Options of what reads a text as one program. */
export interface SourceOptions {
  /** What kind of text it is. Only the Python in it is read. The default is `"python"`. */
  dialect?: Exclude<Dialect, "diff">;
}

/** The dialect that some options name. */
export function dialectFrom(options: SourceOptions): Dialect {
  checkKeys("options", options, ["dialect"]);
  return choose("dialect", options.dialect, DIALECTS.filter((dialect) => dialect !== "diff"));
}

function isNotPython3(magic: string): boolean {
  return startsUncheckedCell(magic) || /^%%(?:script +)?python2/.test(magic);
}

/** For each character: whether it is Python, a prompt's, a magic's, or other text. */
function partsOf(code: string, dialect: Dialect): string {
  let isSkipped = false;
  const reading = readingWith(LINE_GRAMMARS, { dialect, doctests: false }, true);
  return toSpans(classifyInPlace(code, reading), "fine").map(({ start, end, role }) => {
    const text = code.slice(start, end);
    // What a traceback quotes is torn from its statement, and `%%cython` has its own syntax.
    if (role === "output.file" || role === "magic" && isNotPython3(text)) isSkipped = true;
    if (role === "error.exception" || role === "prompt" && Prompt.ANY.test(text)) isSkipped = false;
    const isOther = isSkipped || /^(?:output|error\.)/.test(role);
    const part = isOther ? "x" : role === "prompt" ? ">" : role === "magic" ? "%" : ".";
    return part.repeat(end - start);
  }).join("");
}

/** Blanks of a length, after which the column is that of `indent`. A form feed resets the column. */
function indentedAs(indent: string, length: number): string {
  return length > indent.length ? `\f${indent}`.padStart(length) : indent;
}

/** A line from after its prompt. A magic becomes the number 0, unless it runs the Python after it. */
function withoutMagic(line: string, parts: string): string {
  const [first, last] = [parts.indexOf("%"), parts.lastIndexOf("%")];
  if (first < 0) return line;
  const [indent] = /^[ \t]*/.exec(line)!;
  // len?     %%capture output
  if (line[first] === "?" || line.startsWith("%%capture", first)) {
    return `${indent}0`.padEnd(line.length);
  }
  const rest = line.slice(last + 1).trimStart();
  const before = line.slice(0, first);
  if (rest === "" || rest[0] === "#") return `${before}0`.padEnd(line.length);
  const room = line.length - rest.length;
  return (before === indent ? indentedAs(indent, room) : before.padEnd(room)) + rest;
}

/** The text with all that is not Python turned into blanks, or into a statement that does nothing. */
export function pythonOnly(code: string, dialect: Dialect): string {
  if (dialect === "python") return code;
  if (dialect === "traceback") return code.replace(/[^\r\n]/g, " ");
  const all = partsOf(code, dialect);
  // IPython takes the indentation of a cell's first line off every line.
  const margin = dialect === "ipython" ? /^(?:[ \t]*\r?\n)*([ \t]*)/.exec(code)![1] : "";
  let [start, isContinued] = [0, false];
  return splitLines(code).map((whole) => {
    const line = withoutLineBreak(whole);
    const parts = all.slice(start, start + line.length);
    start += whole.length;
    const isBlank = isContinued || parts.includes("x");
    isContinued = parts.endsWith("%") && line.endsWith("\\");
    const from = parts.lastIndexOf(">") + 1 || (line.startsWith(margin) ? margin.length : 0);
    const python = isBlank
      ? " ".repeat(line.length)
      : indentedAs("", from) + withoutMagic(line.slice(from), parts.slice(from));
    return python + whole.slice(line.length);
  }).join("");
}
