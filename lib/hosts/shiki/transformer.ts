/**
 * A Shiki transformer, for Shiki 2 to 4. pylight decides what each piece of Python is, and Shiki
 * keeps its themes, its markup and its other transformers.
 */

import { type Dialect, readingFrom } from "../../dialects/dialects.ts";
import { SHELLS } from "../../dialects/shells.ts";
import { HEADER } from "../../dialects/traceback/patterns.ts";
import { checkKeys } from "../../options.ts";
import { type Aliases, languagesWith } from "../../dialects/languages.ts";
import { type Palette, Palettes, type ShikiContext, type ShikiOptions } from "./palette.ts";
import { type ShikiToken, shikiTokens } from "./tokens.ts";

/** Options of the transformer. */
export interface TransformerOptions {
  /** More names for blocks, each with its dialect: `{ starlark: "python" }`. */
  aliases?: Aliases;
  /** Whether the `>>>` examples in docstrings are highlighted. The default is true. */
  doctests?: boolean;
}

/** What Shiki's `transformers` take. */
export interface ShikiTransformerLike {
  /** Its name. */
  name: string;
  /** It runs first, so that other transformers get its tokens. */
  enforce: "pre";
  /** Has Shiki skip its grammar for a block of Python. */
  preprocess(this: ShikiContext, code: string, options: ShikiOptions): undefined;
  /** Gives the tokens of that block. */
  tokens(this: ShikiContext & { source: string }): ShikiToken[][] | undefined;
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

/** A block that is under way, by Shiki's object for it. */
interface Block {
  readonly lang: unknown;
  readonly dialect: Dialect;
  readonly palette: Palette;
}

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
  checkKeys("options", options, ["aliases", "doctests"]);
  const languages = languagesWith(options.aliases);
  const { doctests } = readingFrom(options, true);
  const palettes = new Palettes();
  const blocks = new WeakMap<object, Block>();
  return {
    name: "pylight",
    enforce: "pre",
    preprocess(code, settings): undefined {
      const lang = String(settings.lang).toLowerCase();
      const isGuess = !languages.has(lang) && FALLBACKS.includes(lang);
      const dialect = isGuess && looksLikePython(code) ? "auto" : languages.get(lang);
      if (dialect === undefined) return;
      try {
        blocks.set(this.meta, {
          lang: settings.lang,
          dialect,
          palette: palettes.for(this, settings),
        });
      } catch (error) {
        // Without Python's grammar, a block that only looks like Python stays plain.
        if (isGuess) return;
        throw error;
      }
      settings.lang = "text";
    },
    tokens(): ShikiToken[][] | undefined {
      const block = blocks.get(this.meta);
      if (block === undefined) return undefined;
      // Later hooks, and the next call with the same options, get the true language.
      this.options.lang = block.lang;
      const { source } = this;
      const reading = { dialect: block.dialect, doctests };
      return shikiTokens(source, reading, block.palette, this.options.mergeWhitespaces ?? true);
    },
  };
}
