/** `pylight check [FILE...]` */

import { showControls } from "../render/controls.ts";
import { decodeSource } from "../source/encoding.ts";
import { TokenError } from "../source/token_error.ts";
import { diagnose, type Diagnostic } from "../diagnose/diagnose.ts";
import { printInBatches } from "./batch.ts";
import { parseFlags } from "./flags.ts";
import { nameOf, readBytes, STDIN } from "./input.ts";
import { attempt, oneLine } from "./report.ts";

/** How much of a long line is shown on each side of a fault. */
const CONTEXT = 100;

const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/u;

/** Prints the faults of each file, and returns whether there were none. */
export async function runCheck(args: string[]): Promise<boolean> {
  const { paths } = parseFlags(args, {});
  let isClean = true;
  function* noted(reports: Iterable<string>): Iterable<string> {
    for (const report of reports) {
      isClean = false;
      yield report;
    }
  }
  for (const path of paths.length > 0 ? paths : [STDIN]) {
    const name = nameOf(path);
    const isRead = await attempt(name, async () => {
      await printInBatches(noted(reportsOn(await readBytes(path), oneLine(name))));
    });
    isClean &&= isRead;
  }
  return isClean;
}

function* reportsOn(bytes: Uint8Array, name: string): Iterable<string> {
  let code: string;
  try {
    code = decodeSource(bytes);
  } catch (error) {
    if (!(error instanceof TokenError)) throw error;
    return yield `${name}:${Math.max(error.line, 1)}:1: ${error.message}\n`;
  }
  for (const fault of diagnose(code)) {
    const [row, column] = fault.start;
    yield `${name}:${row}:${column + 1}: ${oneLine(fault.message)}\n${excerpt(code, fault)}`;
  }
}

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
