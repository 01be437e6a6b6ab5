/**
 * A rehype plug-in that highlights Python code blocks.
 *
 * @module
 */

import { type HastNode, highlightToHast } from "../render/hast.ts";
import { checkPluginOptions, languageOf, type PluginOptions, readFence } from "./fence.ts";

export type { HastNode, PluginOptions };

/**
 * Replaces the contents of each Python `<pre><code>` with hast nodes, and leaves other blocks as
 * they are.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import rehypeStringify from "rehype-stringify";
 * import remarkParse from "remark-parse";
 * import remarkRehype from "remark-rehype";
 * import { unified } from "unified";
 * import pylight from "pylight/rehype";
 *
 * const processor = unified().use(remarkParse).use(remarkRehype).use(pylight).use(rehypeStringify);
 * const html = String(processor.processSync("~~~python\npass\n~~~"));
 * assert.match(html, /<span class="k">pass<\/span>/);
 * ```
 */
export default function rehypePylight(options: PluginOptions = {}): (tree: HastNode) => void {
  checkPluginOptions(options);
  return function visit(node: HastNode): void {
    if (node.tagName === "pre") highlightBlock(node, options);
    else node.children?.forEach(visit);
  };
}

function highlightBlock(pre: HastNode, options: PluginOptions): void {
  const code = pre.children?.find((child) => child.type === "element");
  if (code?.tagName !== "code") return;
  const language = languageOf([...classesOf(code), ...classesOf(pre)]);
  const meta = (code.data as { meta?: string } | undefined)?.meta ?? code.properties?.metastring;
  const fence = language && readFence(`${language} ${meta ?? ""}`, options);
  if (!fence) return;
  const block = highlightToHast(textOf(code), fence);
  const highlighted = block.children![0];
  adoptProperties(pre, block);
  adoptProperties(code, highlighted);
  code.children = highlighted.children;
}

function classesOf(node: HastNode): string[] {
  const classes = node.properties?.className;
  return Array.isArray(classes) ? classes.map(String) : String(classes ?? "").match(/\S+/g) ?? [];
}

function textOf(node: HastNode): string {
  return node.type === "text" ? node.value! : node.children?.map(textOf).join("") ?? "";
}

/** Adds our properties to the page's own, such as an id or a class. */
function adoptProperties(node: HastNode, ours: HastNode): void {
  const theirs = classesOf(node).filter((name) => languageOf([name]) === undefined);
  const className = [...new Set([...classesOf(ours), ...theirs])];
  node.properties = { ...ours.properties, ...node.properties, className };
}
