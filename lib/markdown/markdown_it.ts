/**
 * A markdown-it plug-in that highlights Python fences.
 *
 * @module
 */

import { lookFor, withStyle } from "../render/html_look.ts";
import { escapeHtml, startTag } from "../render/html_markup.ts";
import {
  type Fence,
  fenceReader,
  htmlOf,
  type PluginOptions,
  renderBlock,
  withCaption,
} from "./fence.ts";
import { type InfoItem, LINE_LIST } from "./info_string.ts";

export type { PluginOptions };

/**
 * The part of a fence's token that the plug-in uses.
 *
 * @internal
 */
interface FenceToken {
  /** What follows the backticks. */
  info: string;
  /** The code. */
  content: string;
  /** Attributes from other plug-ins. */
  attrs?: [name: string, value: string | number][] | null;
}

/** The part of a markdown-it instance that the plug-in uses. */
export interface MarkdownItLike {
  /** Its renderer. */
  renderer: {
    rules: {
      fence?(tokens: FenceToken[], index: number, ...rest: unknown[]): string;
    };
  };
}

const ATTRIBUTE_NAME = /^[^\s"'<>/=]+$/;

type Attrs = NonNullable<FenceToken["attrs"]>;

/**
 * Highlights Python fences, and leaves others to the highlighter that is already set up. The host's
 * own rule for fences still runs, and keeps whatever it puts around a block.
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
  const readFence = fenceReader(options);
  const { rules } = md.renderer;
  const renderByHost = rules.fence!;
  rules.fence = (tokens, index, ...rest): string => {
    const token = tokens[index];
    const fence = readFence(token.info, itemsOf(token.attrs ?? []));
    if (fence === undefined) return renderByHost(tokens, index, ...rest);
    let isRendered = false;
    // A rule may yet change the code, as VitePress does to include a file.
    const render = (code: string): string => {
      isRendered = true;
      return "container_v-pre_open" in rules ? blockForVue(code, fence) : renderBlock(code, fence);
    };
    const hostOptions = (rest[0] ?? {}) as { highlight?: unknown };
    const highlightByHost = hostOptions.highlight;
    hostOptions.highlight = render;
    let html: string;
    try {
      html = renderByHost(tokens, index, ...rest);
    } finally {
      hostOptions.highlight = highlightByHost;
    }
    // A rule that asks no highlighter has nothing to keep.
    if (!isRendered) html = render(token.content);
    return `${withCaption(withAttributes(html, token.attrs ?? []).trimEnd(), fence.caption)}\n`;
  };
}

/** markdown-it-attrs moves `{1,3}`, `{.python}` and `{title="a"}` out of the info string. */
function itemsOf(attrs: Attrs): InfoItem[] {
  return attrs.flatMap(([name, value]): InfoItem[] =>
    name === "class"
      ? String(value).split(" ").map((each) => [`.${each}`])
      : [[name, String(value)]]
  );
}

/** Gives the `pre` those of a token's attributes that the host has not, and joins their classes. */
function withAttributes(html: string, attrs: Attrs): string {
  if (attrs.length === 0) return html;
  return html.replace(/<pre( [^>]*)>/, (_, written: string, at: number) => {
    const all = [...written.matchAll(/ ([^\s=]+)(?:="([^"]*)")?/g)]
      .map(([, name, value = ""]) => [name, value]);
    for (const [name, given] of attrs) {
      const value = escapeHtml(String(given));
      const isOnWrapper = html.slice(0, at).includes(` ${name}="${value}"`);
      if (!isOnWrapper && ATTRIBUTE_NAME.test(name)) all.push([name, value]);
    }
    const merged = new Map<string, string>();
    for (const [name, value] of all) {
      if (!LINE_LIST.test(name)) merged.set(name, joined(name, merged.get(name), value));
    }
    return `<pre${[...merged].map(([name, value]) => ` ${name}="${value}"`).join("")}>`;
  });
}

function joined(name: string, old: string | undefined, value: string): string {
  if (old === undefined) return value;
  if (name === "class") return [...new Set(`${old} ${value}`.split(" "))].join(" ");
  return name === "style" ? `${old};${value}` : value;
}

/**
 * The block in the shape that VitePress gives its own. It counts the lines in a bare `<code>` to
 * number them, styles `highlighted` lines, and evaluates `{{ }}` unless told not to.
 */
function blockForVue(code: string, { options }: Fence): string {
  const look = lookFor(options);
  let lines = htmlOf(code.replace(/\n$/, ""), {
    ...options,
    lineNumbers: false,
    markLines: options.markLines ?? [],
  });
  for (const kind of ["plain", "inserted", "deleted"] as const) {
    const own = look.lines[kind];
    const theirs = startTag("span", { ...own, class: own.class.replace("line", "$& highlighted") });
    lines = lines.replaceAll(startTag("span", look.lines[`marked ${kind}`]), theirs);
  }
  const pre = startTag(
    "pre",
    withStyle(look.pre, "background:none;--vp-code-block-color:currentColor"),
  ).replace(/>$/, " v-pre>");
  return `${pre}<code>${lines}</code></pre>`;
}
