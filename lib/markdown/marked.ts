/**
 * A marked extension that highlights Python fences.
 *
 * @module
 */

import { checkPluginOptions, type PluginOptions, renderFence } from "./fence.ts";

export type { PluginOptions };

/** What `marked.use` takes. */
export interface MarkedExtensionLike {
  /** Sees each token before it is rendered. */
  walkTokens(token: { type: string; text?: unknown }): void;
  /** Renders code, or returns false to leave it to the renderer before. */
  renderer: { code(token: { text: string; lang?: string }): string | false };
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
  checkPluginOptions(options);
  // marked-highlight replaces the text of every code token with its own HTML.
  const sources = new WeakMap<object, string>();
  return {
    walkTokens(token): void {
      if (token.type === "code") sources.set(token, String(token.text));
    },
    renderer: {
      code(token): string | false {
        const code = sources.get(token) ?? token.text;
        return renderFence(code && `${code}\n`, token.lang ?? "", options) ?? false;
      },
    },
  };
}
