/** A program's output as a notebook shows it. */

import { withoutEscapes } from "../render/controls.ts";

/** VS Code makes a link of a traceback's file or line number, and saves it so. */
const LINK = /<a href=(?:'[^'\n]*'|"[^"\n]*")>([^<\n]*)<\/a>/g;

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

/** A traceback as it is shown, with no links. */
export function tracebackAsShown(text: string): string {
  return asShown(text).replace(LINK, "$1");
}
