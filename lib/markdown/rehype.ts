/**
 * A rehype plug-in that highlights Python code blocks.
 *
 * @module
 */

import { appendText, element, type HastNode, highlightToHast } from "../render/hast.ts";
import { type FenceReader, fenceReader, FIGURE_CLASS, type PluginOptions } from "./fence.ts";
import { languageOf } from "../dialects/languages.ts";

export type { HastNode, PluginOptions };

const TAKEN_BY_SHIKI = "pylight/rehype: Shiki has already highlighted a block, so pylight leaves " +
  'it. Give Shiki the transformer from "pylight/shiki" instead, or turn Shiki off.';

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
  const readFence = fenceReader(options);
  let hasWarned = false;
  return function visit(node: HastNode): void {
    if (node.tagName !== "pre") return node.children?.forEach(visit);
    if (highlightBlock(node, readFence) || hasWarned || !mayBeShikisPython(node, readFence)) return;
    hasWarned = true;
    console.warn(TAKEN_BY_SHIKI);
  };
}

/** Returns whether the block was Python. */
function highlightBlock(pre: HastNode, readFence: FenceReader): boolean {
  const code = pre.children?.find((child) => child.type === "element");
  if (code?.tagName !== "code") return false;
  const language = languageOf([...classesOf(code), ...classesOf(pre)]);
  if (language === undefined) return false;
  const meta = (code.data as { meta?: string } | undefined)?.meta ?? code.properties?.metastring;
  const fence = readFence(`${language} ${meta ?? ""}`);
  if (fence === undefined) return false;
  const block = highlightToHast(textOf(code), fence.options);
  const highlighted = block.children![0];
  adoptProperties(pre, block);
  adoptProperties(code, highlighted);
  code.children = highlighted.children;
  if (fence.caption !== undefined) {
    const caption = element("figcaption", {}, appendText([], fence.caption));
    Object.assign(pre, element("figure", { class: FIGURE_CLASS }, [caption, { ...pre }]));
  }
  return true;
}

/** Shiki leaves no class for the language, and only some of its hosts leave an attribute. */
function mayBeShikisPython(pre: HastNode, readFence: FenceReader): boolean {
  const language = pre.properties?.dataLanguage ?? pre.properties?.["data-language"];
  if (language !== undefined) return readFence(String(language)) !== undefined;
  return classesOf(pre).includes("shiki");
}

function classesOf(node: HastNode): string[] {
  const classes = node.properties?.className ?? node.properties?.class;
  return Array.isArray(classes) ? classes.map(String) : String(classes ?? "").match(/\S+/g) ?? [];
}

function textOf(node: HastNode): string {
  if (node.tagName === "br") return "\n";
  return node.type === "text" ? node.value! : node.children?.map(textOf).join("") ?? "";
}

/** Adds our properties to the page's own, such as an id or a class. */
function adoptProperties(node: HastNode, ours: HastNode): void {
  const theirs = classesOf(node).filter((name) => languageOf([name]) === undefined);
  const className = [...new Set([...classesOf(ours), ...theirs])];
  const { class: _merged, style: theirStyle, ...others } = node.properties ?? {};
  const style = [ours.properties!.style, theirStyle].filter(Boolean).join(";");
  node.properties = { ...ours.properties, ...others, className, ...style && { style } };
}
