/**
 * A markdown-it plug-in that highlights Python fences.
 *
 * @module
 */

import { checkPluginOptions, type PluginOptions, renderFence } from "./fence.ts";

export type { PluginOptions };

/** The part of a markdown-it instance that the plug-in uses. */
export interface MarkdownItLike {
  /** Its renderer. */
  renderer: {
    rules: {
      fence?(
        tokens: { info: string; content: string }[],
        index: number,
        ...rest: unknown[]
      ): string;
    };
  };
}

/**
 * Highlights Python fences, and leaves others to the highlighter that is already set up.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import MarkdownIt from "markdown-it";
 * import pylight from "pylight/markdown-it";
 *
 * const html = new MarkdownIt().use(pylight).render("~~~python\npass\n~~~");
 * assert.match(html, /<span class="k">pass<\/span>/);
 * ```
 */
export default function markdownItPylight(md: MarkdownItLike, options: PluginOptions = {}): void {
  checkPluginOptions(options);
  const renderOther = md.renderer.rules.fence!;
  md.renderer.rules.fence = (tokens, index, ...rest): string => {
    const { content, info } = tokens[index];
    return renderFence(content, info, options) ?? renderOther(tokens, index, ...rest);
  };
}
