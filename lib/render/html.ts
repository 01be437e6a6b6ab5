/** HTML: a fragment, a block or a page. */

import type { Change, Classified } from "../classify/classified.ts";
import type { DialectOptions } from "../dialects/reading.ts";
import { checkString, choose, reject } from "../options.ts";
import { colorScheme, inlineColor, PAGE_RULES, stylesheet } from "../theme/css.ts";
import { DEFAULT_PAIR, resolveThemes } from "../theme/theme_choice.ts";
import { showControls } from "./controls.ts";
import { cutAt } from "./cuts.ts";
import { checkedDecorations, type Decoration, type Element, elementsFor } from "./decorations.ts";
import {
  blockOfLines,
  changedToken,
  type Look,
  lookFor,
  type LookOptions,
  withStyle,
} from "./html_look.ts";
import { escapeHtml, htmlMarkup, startTag } from "./html_markup.ts";
import { LineMarkup } from "./line_markup.ts";
import {
  ALL_LINES,
  changesByLine,
  chooseLines,
  type LineKind,
  type LineOptions,
  NUMBER,
  planLines,
} from "./line_options.ts";
import { type Markup, paintRoles, type Region, type Renderer } from "./painter.ts";

/** Options of HTML output. */
export interface HtmlOptions extends LookOptions, LineOptions {
  /** Bare spans (the default), a focusable `<pre><code>` block, or a standalone page. */
  wrap?: "fragment" | "block" | "page";
  /** A page's title. */
  title?: string;
  /** Gives each line an id, `L1` and on, and links its number there. A string replaces the `L`. */
  lineAnchors?: boolean | string;
  /**
   * Ranges of the text, in string offsets, to put in an element with the class `pl-decorated`. They may
   * nest and overlap. With an `href`, which is relative or http, https or mailto, the element is a link.
   */
  decorations?: readonly Decoration[];
}

const WRAPS = ["fragment", "block", "page"] as const;

/** What closes a page. */
export const PAGE_END = "</body>\n</html>\n";

/** The last one made, since a site asks for the same again and again. */
let lastLines: { look: Look; key: string; markup: LineMarkup } | undefined;

/** Reads the options, and returns what writes HTML by them. */
export function htmlRenderer(options: HtmlOptions & DialectOptions): Renderer {
  const wrap = choose("wrap", options.wrap, WRAPS);
  const look = lookFor(options);
  const anchor = anchorPrefix(options.lineAnchors);
  const chosen = chooseLines(options);
  const head = wrap === "page" ? pageStart(options) : "";
  const decorations = options.decorations === undefined
    ? []
    : checkedDecorations(options.decorations);
  return (classified) => {
    const { source, changes } = classified;
    const choice = chosen ?? (anchor !== undefined || changes ? ALL_LINES : undefined);
    const hasRanges = changes !== undefined || decorations.length > 0;
    const markup = htmlMarkup(look, choice !== undefined, hasRanges);
    const plan = choice &&
      planLines(source, choice, { changes: changes && changesByLine(source, changes.lines) });
    const lines = plan && { plan, markup: lineMarkup(look, plan.isNumbered, anchor) };
    const regions = hasRanges
      ? regionsOf(
        elementsFor(source, decorations, look, plan !== undefined).concat(
          changedElements(classified, look),
        ),
        markup,
      )
      : undefined;
    if (wrap === "fragment") return paintRoles(classified, markup, { lines, regions });
    const [pre, code] = plan ? blockOfLines(look, plan) : [look.pre, look.code];
    const prefix = head + startTag("pre", pre) + startTag("code", code);
    const suffix = `</code></pre>${head && PAGE_END}`;
    return paintRoles(classified, markup, { lines, regions, prefix, suffix });
  };
}

function changedElements({ changes }: Classified, look: Look): Element[] {
  const tags: Partial<Record<Change, string>> = {};
  return (changes?.findTokens() ?? []).map((token) => {
    const { start, end, change, isCr } = token;
    const tag = (): string => startTag("span", changedToken(look, token));
    return {
      start,
      end,
      open: isCr ? `${tag()}&#13;` : tags[change] ??= tag(),
      close: "</span>",
      holdsItsText: isCr,
    };
  });
}

function regionsOf(elements: readonly Element[], { marks }: Markup): Region[] {
  return cutAt(elements).map(({ start, end, opens, closes, innermost }) => ({
    start,
    end,
    open: opens.reduce((tags, { open }) => tags + open, ""),
    close: closes.reduce((tags, { close }) => tags + close, ""),
    marks: innermost.holdsItsText ? undefined : marks,
  }));
}

function anchorPrefix(option: HtmlOptions["lineAnchors"] = false): string | undefined {
  if (typeof option === "boolean") return option ? "L" : undefined;
  if (typeof option === "string" && /^[\p{L}\d_.:-]{1,100}$/u.test(option)) return option;
  return reject("lineAnchors", "true, false, or a prefix of letters, digits and _.:-", option);
}

function lineMarkup(look: Look, isNumbered: boolean, anchor: string | undefined): LineMarkup {
  const key = `${isNumbered} ${anchor ?? ""}`;
  if (lastLines?.look === look && lastLines.key === key) return lastLines.markup;
  const id = anchor === undefined ? "" : anchor + NUMBER;
  const link = { ...withStyle(look.lineNumber, look.lineLinkStyle), tabindex: "-1" };
  const number = id === ""
    ? `${startTag("span", look.lineNumber)}${look.lineNumberText}</span>`
    : `${startTag("a", { ...link, href: `#${id}` })}${look.lineNumberText}</a>`;
  const before = (kind: LineKind): string =>
    startTag("span", { ...look.lines[kind], id }) + (isNumbered ? number : "");
  lastLines = { look, key, markup: new LineMarkup(before, "</span>") };
  return lastLines.markup;
}

/** A page up to its content. After a line break in `body`, Firefox would copy two before the code. */
export function pageStart({ title = "Python", classes, theme }: HtmlOptions): string {
  checkString("title", title);
  theme ??= classes === "inline" ? "day" : DEFAULT_PAIR;
  const pair = resolveThemes(theme);
  const background = inlineColor(pair, (theme) => theme.background);
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<title>${escapeHtml(showControls(title))}</title>
<style>
body{margin:0}
:root{color-scheme:${colorScheme(pair)};background:${background}}
pre,code{font:14px/1.5 ui-monospace,Menlo,Consolas,"DejaVu Sans Mono",monospace;margin:0}
${classes === "inline" ? PAGE_RULES : stylesheet({ theme, classes })}</style>
</head>
<body>`;
}
