/** Shiki's `codeToTokens`, with no highlighter, grammar or engine for regular expressions. */

import { classifyInPlace } from "../../dialects/classify_text.ts";
import { readingFrom } from "../../dialects/dialects.ts";
import { FINE_OPTIONS } from "../../dialects/reading.ts";
import { type Aliases, languagesWith } from "../../dialects/languages.ts";
import { checkKeys, reject } from "../../options.ts";
import type { HostOptions } from "../options.ts";
import { Palettes, STYLING } from "./palettes.ts";
import { type BlockColors, type ThemeOptions, themingFor } from "./themes.ts";
import { isTooLong, type ShikiToken, shikiTokens, type TokenOptions } from "./tokens.ts";

/** Options of {@linkcode codeToTokens}. */
export interface CodeToTokensOptions extends HostOptions, ThemeOptions, TokenOptions {
  /** A name of Python, its consoles, IPython or tracebacks. The default is `"python"`. */
  lang?: string;
  /** Has no effect, since the time is linear. */
  tokenizeTimeLimit?: number;
}

/** What Shiki's `codeToTokens` gives. */
export interface TokensResult extends BlockColors {
  /** The tokens of each line. */
  tokens: ShikiToken[][];
}

const KEYS = [
  ...STYLING,
  "lang",
  "aliases",
  ...FINE_OPTIONS,
  "includeExplanation",
  "tokenizeMaxLineLength",
  "tokenizeTimeLimit",
];

const palettes = /* @__PURE__ */ new Palettes();

/** Whether a block's language is one that pylight takes, such as `py` or `pycon`. */
export function isPython(lang: string, aliases?: Aliases): boolean {
  return languagesWith(aliases).has(String(lang).toLowerCase());
}

/**
 * Gives what Shiki's `codeToTokens` does, from theme objects alone. Any text is accepted.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import nord from "shiki/themes/nord.mjs";
 * import { codeToTokens } from "pylight/shiki";
 *
 * const { tokens } = codeToTokens("pass", { lang: "python", theme: nord });
 * assert.deepEqual(tokens, [[{ content: "pass", offset: 0, color: "#81A1C1", fontStyle: 0 }]]);
 * ```
 */
export function codeToTokens(code: string, options: CodeToTokensOptions): TokensResult {
  checkKeys("options", options, KEYS);
  const { lang = "python", aliases, tokenizeMaxLineLength } = options;
  const dialect = languagesWith(aliases).get(String(lang).toLowerCase()) ??
    reject("lang", 'a name of Python, such as "python" or "pycon"', lang);
  const { block, styleOf } = themingFor(options);
  const colouring = { palette: palettes.for(options), find: styleOf };
  const { includeExplanation } = options;
  const classified = classifyInPlace(code, readingFrom({ ...options, dialect }, true));
  const tokens = shikiTokens(classified, colouring, { includeExplanation })
    .map((line) => isTooLong(line, tokenizeMaxLineLength) ? plainLine(line) : line);
  return { tokens, ...block };
}

function plainLine(line: readonly ShikiToken[]): ShikiToken[] {
  const content = line.map((token) => token.content).join("");
  const { offset, htmlStyle } = line[0];
  return [{ content, offset, ...htmlStyle ? { htmlStyle: {} } : { color: "", fontStyle: 0 } }];
}
