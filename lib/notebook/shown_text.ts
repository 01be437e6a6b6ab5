/** A program's output as a notebook shows it. */

import { withoutEscapes } from "../render/controls.ts";

/** VS Code saves the file or line number that starts a frame's line as a link to that line. */
const LINK = /^([ >-]*|File )<a href='(?:vscode-[^'\n]*|[^'\n]*(?:line=|:)\d+)'>([^<\n]*)<\/a>/gm;

function withoutBackspaces(line: string): string {
  if (!line.includes("\b")) return line;
  const kept: string[] = [];
  for (const char of line) {
    if (char === "\b") kept.pop();
    else kept.push(char);
  }
  return kept.join("");
}

/** The text with no escapes, and only the last state of a progress bar. */
export function asShown(text: string): string {
  return withoutEscapes(text).split("\n")
    .map((line) => line.split("\r").map(withoutBackspaces).findLast(Boolean) ?? "").join("\n");
}

/** A traceback as it is shown, without the links that an editor added. */
export function tracebackAsShown(text: string): string {
  return asShown(text).replace(LINK, "$1$2");
}
