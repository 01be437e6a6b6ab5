/** How far the next line should be indented. */

import { type Token, tokenize } from "../../mod.ts";

const NO_CODE = ["COMMENT", "NL", "NEWLINE", "INDENT", "DEDENT", "ENDMARKER"];

function indentOf(line: string): string {
  return /^[ \t]*/.exec(line)![0];
}

/** The indentation of a new line after `code`: that of the last statement, or deeper if that opens a block. */
export function indentAfter(code: string): string {
  const lastLine = code.lastIndexOf("\n") + 1;
  let [first, last, isWhole]: [Token?, Token?, boolean?] = [];
  for (const token of tokenize(code, { errors: "recover" })) {
    if (token.type === "NEWLINE") isWhole = true;
    if (NO_CODE.includes(token.type)) continue;
    if (isWhole !== false) first = token;
    [last, isWhole] = [token, false];
  }
  // In brackets, in a string, or on a line with no code, the line above is the guide.
  if (!isWhole || last!.endOffset <= lastLine || last!.type === "ERRORTOKEN") {
    return indentOf(code.slice(lastLine));
  }
  const indent = indentOf(first!.line);
  if (last!.string !== ":") return indent;
  return indent + ((indent === "" ? /^\t/m.test(code) : indent.includes("\t")) ? "\t" : "    ");
}
