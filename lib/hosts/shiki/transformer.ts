/**
 * A Shiki transformer, for Shiki 2 to 4. pylight decides what each piece of Python is, and Shiki
 * keeps its themes, its markup and its other transformers.
 */

import { classifyInPlace } from "../../dialects/classify_text.ts";
import type { Change } from "../../classify/classified.ts";
import { changesByLine } from "../../render/line_options.ts";
import { lineTint } from "../../theme/css.ts";
import { SHELLS } from "../../dialects/session/shells.ts";
import { HEADER } from "../../dialects/traceback/patterns.ts";
import { type HostOptions, readingsFrom } from "../options.ts";
import { languagesWith } from "../../dialects/languages.ts";
import { merged } from "./merging.ts";
import { continuesOtherCode, restoreOptions, skipGrammar } from "./skipping.ts";
import { Palettes } from "./palettes.ts";
import { askingShiki, hasGrammar, type ShikiContext, type ShikiOptions } from "./asking.ts";
import { isTooLong, type ShikiToken, shikiTokens } from "./tokens.ts";

/** Options of the transformer. */
export interface TransformerOptions extends HostOptions {}

/** What Shiki's `transformers` take. */
export interface ShikiTransformerLike {
  /** Its name. */
  name: string;
  /** It runs first, so that other transformers get its tokens. In Shiki 2, list it first. */
  enforce: "pre";
  /** Has Shiki skip its grammar for a block of Python. */
  preprocess(this: ShikiContext, code: string, options: ShikiOptions): undefined;
  /** Gives the tokens of that block. */
  tokens(
    this: ShikiContext & { source: string },
    lines?: { content: string; offset: number }[][],
  ): ShikiToken[][] | undefined;
  /** Tints a changed line of a diff. */
  line?(this: ShikiContext, node: { properties: Record<string, unknown> }, line: number): undefined;
}

/**
 * Our names for blocks that Shiki does not know, for its `langAlias`. Without them VitePress and
 * Astro warn of such a block, and call it plain text before a transformer sees it.
 */
export const langAlias: Record<string, string> = /* @__PURE__ */ Object.fromEntries(
  [...languagesWith().keys()].filter((name) => name !== "python" && name !== "py")
    .map((name) => [name, "python"]),
);

/** What VitePress and Astro call a block whose language they do not know. */
const FALLBACKS = ["txt", "plaintext"];

/** Whether a block that the host could not name starts as only Python's sessions and errors do. */
function looksLikePython(code: string): boolean {
  const line = /\S.*/.exec(code)?.[0] ?? "";
  return [...SHELLS.auto.inputs, HEADER].some((start) => start.test(line));
}

/**
 * Takes the blocks of Python, its consoles, IPython and tracebacks. Shiki must have Python's grammar
 * loaded, since that is how a transformer can learn a theme's colours.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { createHighlighter } from "shiki";
 * import pylight from "pylight/shiki";
 *
 * const shiki = await createHighlighter({ langs: ["python"], themes: ["github-dark"] });
 * const transformers = [pylight()];
 * const html = shiki.codeToHtml(">>> 1", { lang: "pycon", theme: "github-dark", transformers });
 * assert.match(html, /<span style="color:#79B8FF">1<\/span>/);
 * ```
 */
export default function shikiPylight(options: TransformerOptions = {}): ShikiTransformerLike {
  const readings = readingsFrom(options);
  const palettes = new Palettes();
  const changesByBlock = new WeakMap<object, ReadonlyMap<number, Change>>();
  return {
    name: "pylight",
    enforce: "pre",
    preprocess(_code, settings): undefined {
      // A call that threw has not put them back.
      restoreOptions(settings);
      const { lang } = settings;
      if (!readings.has(String(lang).toLowerCase()) || !Object.isExtensible(settings)) return;
      const standIn = lang === "python" || hasGrammar(this, lang) ? lang : "python";
      skipGrammar(settings, standIn);
    },
    tokens(theirs = []): ShikiToken[][] | undefined {
      const { source, options: settings } = this;
      restoreOptions(settings);
      const lang = String(settings.lang).toLowerCase();
      const isGuess = FALLBACKS.includes(lang) && looksLikePython(source) &&
        hasGrammar(this, "python");
      const reading = readings.get(lang) ?? (isGuess ? readings.get("python") : undefined);
      if (reading === undefined || continuesOtherCode(settings)) return undefined;
      const colouring = { palette: palettes.for(settings), find: askingShiki(this) };
      const classified = classifyInPlace(source, reading);
      changesByBlock.set(this.meta, changesByLine(classified.source, classified.changes?.lines));
      return shikiTokens(classified, colouring, settings)
        .map((line, at) =>
          isTooLong(line, settings.tokenizeMaxLineLength) ? theirs[at] : merged(line, settings)
        );
    },
    line({ properties }, line): undefined {
      const change = changesByBlock.get(this.meta)?.get(line);
      if (change === undefined) return;
      const tint = `display:inline-block;min-width:100%;background:${lineTint(change)}`;
      properties.style = [properties.style, tint].filter(Boolean).join(";");
    },
  };
}
