/** `pylight check [--json] [FILE or FOLDER...]` */

import { diagnose } from "../../diagnose/diagnose.ts";
import type { Diagnostic } from "../../parse/finding.ts";
import { showControls } from "../../render/controls.ts";
import { printInBatches, toJsonLine } from "../io/printing.ts";
import type { Flags } from "../flag_table.ts";
import { pythonTextOf } from "../io/decoding.ts";
import { host } from "../io/host.ts";
import { nameOf, readBytes, STDIN } from "../io/input.ts";
import { isFolder } from "../io/paths.ts";
import { attempt, counted, oneLine } from "../io/report.ts";
import { findSources } from "../io/source_tree.ts";
import { below } from "../io/system_path.ts";
import { TokenError } from "../../source/token_error.ts";
import { readNotebook } from "../../notebook/read.ts";
import { isNotebookName, isNotebookText } from "../../notebook/recognize.ts";

const FILE_NAME = /\.(?:py[iw]?|ipynb)$/i;

/** How many errors of one file a person is shown. A program gets them all. */
const MOST_ON_A_TERMINAL = 10;

const PYTHON_2 = /^Missing parentheses in call|is Python 2|are Python 2/;

/** Prints the faults of each file, and returns whether there were none. */
export async function run(flags: Flags, paths: string[]): Promise<boolean> {
  const { files, hasFolder, isComplete } = await filesAmong(paths.length > 0 ? paths : [STDIN]);
  const write = flags.json ? asJson : asText;
  const most = !flags.json && host.isTerminal("stdout") ? MOST_ON_A_TERMINAL : Infinity;
  let faults = 0;
  let unread = 0;
  function* reportsOn(bytes: Uint8Array, path: string): Iterable<string> {
    let [count, isPython2] = [0, false];
    for (const finding of findingsIn(bytes, path)) {
      isPython2 ||= PYTHON_2.test(finding.fault.message);
      if (++count <= most) yield write(finding, nameOf(path));
    }
    faults += count;
    const name = oneLine(nameOf(path));
    if (count > most) yield `${name}: ${count - most} more; pipe the output to see them all\n`;
    if (isPython2 && most < Infinity) {
      yield `${name}: this looks like Python 2, which Python 3 cannot run\n`;
    }
  }
  for (const path of files) {
    const check = async (): Promise<void> => printInBatches(reportsOn(await readBytes(path), path));
    if (!await attempt(nameOf(path), check)) unread++;
  }
  const count = `${counted(faults, "fault")} in ${counted(files.length - unread, "file")}` +
    (unread > 0 ? `; ${unread} more could not be read\n` : "\n");
  // A program that reads the faults of named files, or reads JSON, gets nothing else.
  if (hasFolder && !flags.json) await host.write("stdout", count);
  else if (hasFolder || files.length > 1 || host.isTerminal("stderr")) {
    await host.write("stderr", count);
  }
  return isComplete && faults + unread === 0;
}

/** The paths, with the files below each folder in its place. */
async function filesAmong(
  paths: string[],
): Promise<{ files: string[]; hasFolder: boolean; isComplete: boolean }> {
  const files: string[] = [];
  let hasFolder = false;
  let isComplete = true;
  for (const path of paths) {
    if (!isFolder(path)) {
      files.push(path);
      continue;
    }
    hasFolder = true;
    const found = await findSources(path, FILE_NAME);
    for (const relative of found.paths) files.push(below(path, relative));
    isComplete &&= found.isComplete;
  }
  return { files, hasFolder, isComplete };
}

function asText({ fault, code, cell }: Finding, name: string): string {
  const [row, column] = fault.start;
  const place = `${oneLine(name)}${cell === undefined ? "" : `:cell ${cell}`}:${row}:${column + 1}`;
  return `${place}: ${oneLine(fault.message)}\n${code === undefined ? "" : excerpt(code, fault)}`;
}

function asJson({ fault: { kind, message, start, end }, cell }: Finding, file: string): string {
  const [line, column, endLine, endColumn] = [start[0], start[1] + 1, end[0], end[1] + 1];
  return toJsonLine({ file, cell, line, column, endLine, endColumn, kind, message });
}

/** How much of a long line is shown on each side of a fault. */
const CONTEXT = 100;

const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/u;

/** The fault's line, with carets beneath the fault. */
function excerpt(code: string, { offset, endOffset }: Diagnostic): string {
  const lead = code.slice(Math.max(offset - CONTEXT, 0), offset).split(/[\r\n]/).at(-1)!;
  const rest = code.slice(offset, offset + CONTEXT).split(/[\r\n]/)[0];
  const before = (lead.length === CONTEXT ? "…" : "") + showControls(lead);
  const after = showControls(rest) + (rest.length === CONTEXT ? "…" : "");
  const carets = blankedOut(showControls(rest.slice(0, endOffset - offset))).replace(/./g, "^");
  return `    ${before}${after}\n    ${blankedOut(before)}${carets || "^"}\n`;
}

/** Blanks that take as much room in a terminal as `text`. */
function blankedOut(text: string): string {
  return text.replace(
    /[^\t]/gu,
    (char) => /\p{Mn}|\p{Cf}/u.test(char) ? "" : WIDE.test(char) ? "  " : " ",
  );
}

/** A fault, with the text that it is in. A file that cannot be decoded has none. */
interface Finding {
  readonly fault: Diagnostic;
  readonly code?: string;
  /** A notebook's cell, from 1. */
  readonly cell?: number;
}

/** The faults of a file, in order. */
function* findingsIn(bytes: Uint8Array, path: string): Iterable<Finding> {
  let code: string;
  try {
    code = pythonTextOf(bytes);
  } catch (error) {
    if (!(error instanceof TokenError)) throw error;
    const start: [number, number] = [Math.max(error.line, 1), 0];
    const { kind, message } = error;
    return yield { fault: { kind, message, start, end: start, offset: 0, endOffset: 0 } };
  }
  if (!isNotebookName(path) && !isNotebookText(code)) {
    for (const fault of diagnose(code)) yield { fault, code };
    return;
  }
  for (const { kind, text, cell } of readNotebook(code)) {
    if (kind !== "code") continue;
    for (const fault of diagnose(text, { dialect: "ipython" })) yield { fault, code: text, cell };
  }
}
