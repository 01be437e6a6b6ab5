/**
 * A marked extension that highlights Python fences.
 *
 * @module
 */

import { fenceReader, type PluginOptions, renderBlock, withCaption } from "./fence.ts";

export type { PluginOptions };

/** What `marked.use` takes. */
export interface MarkedExtensionLike {
  /** Sees each token before it is rendered. */
  walkTokens(token: { type: string; text?: unknown; raw?: string }): void;
  /** Renders code, or returns false to leave it to the renderer before. */
  renderer: {
    code(token: { text: string; lang?: string } | string, lang?: string): string | false;
  };
  /** Sees each code token as it is rendered. */
  extensions?: { name: string; renderer(token: object): false }[];
}

/**
 * Highlights Python fences, and leaves others to the highlighter that is already set up.
 * Add it after that one.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { Marked } from "marked";
 * import pylight from "pylight/marked";
 *
 * const html = new Marked(pylight()).parse("~~~python\npass\n~~~", { async: false });
 * assert.match(html, /<span class="k">pass<\/span>/);
 * ```
 */
export default function markedPylight(options: PluginOptions = {}): MarkedExtensionLike {
  const readFence = fenceReader(options);
  // marked-highlight replaces the text of every code token with its own HTML.
  const sources = new WeakMap<object, string>();
  // Before version 14 a renderer is given text, and only an extension sees the token.
  let current: object | undefined;
  return {
    walkTokens(token): void {
      if (token.type === "code") sources.set(token, codeOf(token));
    },
    extensions: [{
      name: "code",
      renderer(token): false {
        current = token;
        return false;
      },
    }],
    renderer: {
      code(given, lang): string | false {
        const token = typeof given === "string" ? { text: given, lang } : given;
        const code = sources.get(typeof given === "string" ? current! : given) ?? codeOf(token);
        const fence = readFence(token.lang ?? "");
        return fence ? `${withCaption(renderBlock(code, fence), fence.caption)}\n` : false;
      },
    },
  };
}

/** A token's text lacks the last line's break, except in some versions when that line is blank. */
function codeOf({ text, raw = "" }: { text?: unknown; raw?: string }): string {
  const code = String(text);
  const linesInFence = raw.trimEnd().split("\n").length - 2;
  const isWhole = code.endsWith("\n") && code.split("\n").length > linesInFence;
  return isWhole || code === "" ? code : `${code}\n`;
}
