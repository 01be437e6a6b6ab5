/**
 * The styles that the host's themes give to scopes. Shiki shows a transformer only a theme's name,
 * so we have it colour a few characters that have those scopes, and keep the answer. That way its
 * own rules apply, for several themes, CSS variables and replaced colours alike.
 */

import type { StyleFinder } from "../../textmate/palette.ts";
import type { MergeOptions } from "./merging.ts";
import { stylingOf } from "./palettes.ts";
import type { TokenOptions, TokenStyle } from "./tokens.ts";

/**
 * The part of Shiki's options that the transformer uses.
 *
 * @internal
 */
export interface ShikiOptions extends TokenOptions, MergeOptions {
  /** The block's language. */
  lang?: unknown;
  /** Code that the block goes on from. */
  grammarContextCode?: unknown;
  /** The grammar's state that the block goes on from. */
  grammarState?: unknown;
}

/**
 * The part of what Shiki gives a transformer that ours uses.
 *
 * @internal
 */
export interface ShikiContext {
  /** An object for this one block. */
  meta: object;
  /** The block's options. */
  options: ShikiOptions;
  /** Tokenizes other code. */
  codeToTokens(code: string, options: never): { tokens: { offset: number }[][] };
}

/** Whether Shiki has a grammar under this name. */
export function hasGrammar(context: ShikiContext, lang: unknown): boolean {
  try {
    context.codeToTokens("", { ...stylingOf(context.options), lang } as never);
    return true;
  } catch {
    return false;
  }
}

/** A sign's sample in the grammar of diffs, and as a terminal's colour, which needs no grammar. */
const SIGNS = {
  inserted: { diff: "«+»a", ansi: "«\x1b[32m+»" },
  deleted: { diff: "«-»a", ansi: "«\x1b[31m-»" },
};

/** Finds styles by asking Shiki, under a block's options. */
export function askingShiki(context: ShikiContext): StyleFinder<TokenStyle> {
  return (_scopes, type, python) => {
    const signs = type === "inserted" || type === "deleted" ? SIGNS[type] : undefined;
    const lang = signs === undefined ? "python" : hasGrammar(context, "diff") ? "diff" : "ansi";
    const sample = lang === "python" ? python : signs![lang];
    // An answer that ran out of time would be wrong for good.
    const options = { ...stylingOf(context.options), lang, tokenizeTimeLimit: 0 };
    const { tokens } = context.codeToTokens(sample.replace(/[«»]/g, ""), options as never);
    const at = sample.indexOf("«");
    const { color, bgColor, fontStyle, htmlStyle } = tokens.flat()
      .findLast(({ offset }) => offset <= at) as TokenStyle;
    return htmlStyle ? { htmlStyle } : { color, fontStyle, ...bgColor && { bgColor } };
  };
}
