/** HTML: a fragment, a block or a page. */

import type { Classified } from "../dialects/classify.ts";
import { checkString, choose, reject } from "../options.ts";
import { showControls } from "./controls.ts";
import { colorScheme, inlineColor, stylesheet } from "../theme/css.ts";
import { type Look, lookFor, type LookOptions } from "./html_look.ts";
import { escapeHtml, htmlMarkup, startTag } from "./html_markup.ts";
import { hasLineOptions, type LineOptions, type LinePlan, planLines } from "./line_options.ts";
import { type LineMarkup, paint } from "./painter.ts";
import { DEFAULT_PAIR, resolveThemes } from "../theme/theme_choice.ts";

/** Options of HTML output. */
export interface HtmlOptions extends LookOptions, LineOptions {
  /** Bare spans (the default), a focusable `<pre><code>` block, or a standalone page. */
  wrap?: "fragment" | "block" | "page";
  /** A page's title. */
  title?: string;
  /** Gives each line an id, `L1` and on, and links its number there. A string replaces the `L`. */
  lineAnchors?: boolean | string;
}

const WRAPS = ["fragment", "block", "page"] as const;

/** The classified text as HTML. */
export function renderHtml(classified: Classified, options: HtmlOptions): string {
  const wrap = choose("wrap", options.wrap, WRAPS);
  const look = lookFor(options);
  const anchor = anchorPrefix(options.lineAnchors);
  const plan = hasLineOptions(options) || anchor !== undefined
    ? planLines(classified.source, options)
    : undefined;
  let prefix = "";
  let suffix = "";
  if (wrap !== "fragment") {
    prefix = startTag("pre", look.pre) + startTag("code", look.code);
    suffix = "</code></pre>";
  }
  if (wrap === "page") {
    prefix = pageStart(options) + prefix;
    suffix += "\n</body>\n</html>\n";
  }
  const lines = plan && lineMarkup(plan, look, options.lineNumbers === true, anchor);
  const markup = htmlMarkup(look, plan !== undefined);
  return paint(classified, markup, { range: plan?.range, lines, prefix, suffix });
}

function anchorPrefix(option: HtmlOptions["lineAnchors"] = false): string | undefined {
  if (typeof option === "boolean") return option ? "L" : undefined;
  if (typeof option === "string" && /^[\p{L}\d_.:-]{1,100}$/u.test(option)) return option;
  return reject("lineAnchors", "true, false, or a prefix of letters, digits and _.:-", option);
}

function lineMarkup(plan: LinePlan, look: Look, numbered: boolean, anchor?: string): LineMarkup {
  // The tags are made once and left open, for the attribute that differs on each line.
  const plainLine = startTag("span", look.line).slice(0, -1);
  const markedLine = startTag("span", look.markedLine).slice(0, -1);
  const numberTag = anchor === undefined ? "span" : "a";
  const number = startTag(numberTag, {
    ...look.lineNumber,
    tabindex: anchor === undefined ? "" : "-1",
  }).slice(0, -1);
  return {
    before(line: number): string {
      const id = anchor && anchor + plan.numberOf(line);
      const start = `${plan.isMarked(line) ? markedLine : plainLine}${id ? ` id="${id}"` : ""}>`;
      if (!numbered) return start;
      return `${start}${number}${id ? ` href="#${id}"` : ""}>${plan.labelOf(line)}</${numberTag}>`;
    },
    after: "</span>",
  };
}

function pageStart({ title = "Python", classes, theme }: HtmlOptions): string {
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
${classes === "inline" ? "" : stylesheet({ theme, classes })}</style>
</head>
<body>
`;
}
