/** What Shiki does to a line between its grammar and the transformers. We come after, so we must too. */

import { FONT_STYLES } from "../../textmate/token_theme.ts";
import type { ShikiToken } from "./tokens.ts";

/**
 * The options that ask for it.
 *
 * @internal
 */
export interface MergeOptions {
  /** Whether blanks join the token after them, or with `"never"` are cut from every token. */
  mergeWhitespaces?: boolean | "never";
  /** Whether neighbours of one style become one token. */
  mergeSameStyleTokens?: boolean;
}

/** A line would show on the blanks. */
function isLined({ fontStyle = 0 }: ShikiToken): boolean {
  return (fontStyle & (FONT_STYLES.underline | FONT_STYLES.strikethrough)) !== 0;
}

function isBlank({ content }: ShikiToken): boolean {
  return !/\S/.test(content);
}

function joinBlanks(line: readonly ShikiToken[]): ShikiToken[] {
  const joined: ShikiToken[] = [];
  let blanks: ShikiToken | undefined;
  for (const [at, token] of line.entries()) {
    if (blanks !== undefined && isLined(token)) joined.push(blanks);
    else if (blanks !== undefined) {
      token.content = blanks.content + token.content;
      token.offset = blanks.offset;
    }
    const waits = at < line.length - 1 && !isLined(token) && isBlank(token);
    blanks = waits ? { content: token.content, offset: token.offset } : undefined;
    if (!waits) joined.push(token);
  }
  return joined;
}

function splitBlanks(token: ShikiToken): ShikiToken[] {
  const { content, offset } = token;
  if (isBlank(token)) return [token];
  const start = content.length - content.trimStart().length;
  const end = content.trimEnd().length;
  return [
    { content: content.slice(0, start), offset },
    { ...token, content: content.slice(start, end), offset: offset + start },
    { content: content.slice(end), offset: offset + end },
  ].filter((part) => part.content !== "");
}

function styleKey({ color, bgColor, fontStyle, htmlStyle }: ShikiToken): string {
  return JSON.stringify(htmlStyle ?? [color, bgColor, fontStyle || 0]);
}

function joinAlike(line: readonly ShikiToken[]): ShikiToken[] {
  const joined: ShikiToken[] = [];
  for (const token of line) {
    const last = joined.at(-1);
    if (last && !isLined(token) && styleKey(last) === styleKey(token)) {
      last.content += token.content;
    } else joined.push(token);
  }
  return joined;
}

/** The line as the options want it. It may change the tokens. */
export function merged(line: ShikiToken[], options: MergeOptions): ShikiToken[] {
  const { mergeWhitespaces = true, mergeSameStyleTokens } = options;
  if (mergeWhitespaces === true) line = joinBlanks(line);
  else if (mergeWhitespaces === "never") line = line.flatMap(splitBlanks);
  return mergeSameStyleTokens ? joinAlike(line) : line;
}
