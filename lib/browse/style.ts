/** The stylesheet of a site: the theme's own, and the layout of the pages in its colours. */

import { colorScheme, inlineColor, NEUTRAL_MARK, NOT_COPIED, stylesheet } from "../theme/css.ts";
import { DEFAULT_PAIR, resolveThemes, styleOf } from "../theme/theme_choice.ts";
import type { Theme, ThemeChoice } from "../theme/themes.ts";

const LAYOUT = `*{box-sizing:border-box}
html{background:var(--paper);color:var(--ink);scroll-padding-top:7rem;-webkit-text-size-adjust:100%}
body{margin:0;font:15px/1.5 system-ui,sans-serif;--rule:#8884;--faint:color-mix(in srgb,var(--ink) 72%,var(--paper));--mono:ui-monospace,Menlo,Consolas,"DejaVu Sans Mono",monospace}
a{color:var(--accent);text-decoration:none}
a:hover{text-decoration:underline}
ul{margin:0;padding:0;list-style:none}
header{position:sticky;top:0;z-index:1;height:2.75rem;padding:0 1rem;line-height:2.7rem;white-space:nowrap;overflow:auto hidden;background:var(--paper);border-bottom:1px solid var(--rule)}
header,.outline{${NOT_COPIED}}
.outline{max-height:8.5rem;padding:.5rem 1rem;overflow:auto;border-bottom:1px solid var(--rule);font:13px/1.9 var(--mono);white-space:nowrap}
.outline ul ul{padding-left:1.1em}
.outline a{display:block;overflow:hidden;text-overflow:ellipsis;color:inherit}
.outline .class>a{font-weight:bold}
.source pre,.source code{margin:0;font:14px/1.5 var(--mono)}
.source pre.pylight{border-radius:0}
.source .pylight .line:target{box-shadow:-1em 0 var(--pylight-mark)}
.source .pylight a.pl-definition{text-decoration:underline dotted #888;text-underline-offset:.25em}
@media screen and (min-width:60rem){
.outline{position:fixed;top:2.75rem;bottom:0;width:16rem;max-height:none;border:0;border-right:1px solid var(--rule)}
.outline+main{margin-left:16rem}
}
@media print{header{position:static}.outline{display:none}}
.index main,.uses main{max-width:62rem;margin:0 auto;padding:0 1rem 2rem;overflow-wrap:anywhere}
.index span,#count{color:var(--faint)}
.index li,#results a{padding:.15rem 0}
.index li>a,.index summary>b,#results a{font:14px/1.5 var(--mono)}
.index li span,#results span{margin-left:.5em}
.index details>div{margin-left:.3em;padding-left:1em;border-left:1px solid var(--rule)}
.index summary{cursor:pointer}
#query{width:100%;padding:.5rem .75rem;font:inherit;font-size:1rem;color:inherit;background:none;border:1px solid #888;border-radius:6px}
#count{margin:.5rem 0}
#results a{display:block;padding:.25rem .5rem;border-radius:4px}
#results a[aria-selected=true],section:target h2{background:var(--mark)}
.uses section{content-visibility:auto;contain-intrinsic-size:auto 10rem}
.uses:has(section:target) section:not(:target){display:none}
.uses h2{margin:1.5rem -.5rem .5rem;padding:.25rem .5rem;font-size:1.1rem;border-radius:4px}
.uses h3{margin:.75rem 0 .25rem;font-size:.95rem}
.uses section>a{display:flex;gap:1em;color:inherit;font:13px/1.7 var(--mono)}
.uses section>a>span{flex:0 0 5ch;text-align:right;color:var(--faint)}
.uses code{font:inherit;white-space:pre-wrap}
.uses code>b{color:var(--accent)}
`;

/** The whole sheet. */
export function siteStylesheet(theme: ThemeChoice = DEFAULT_PAIR): string {
  const pair = resolveThemes(theme);
  const colours: Record<string, (theme: Theme) => string> = {
    paper: ({ background }) => background,
    ink: ({ foreground }) => foreground,
    accent: (each) => styleOf(each, "name.function").color ?? each.foreground,
    mark: ({ marked }) => marked ?? NEUTRAL_MARK,
  };
  const variables = Object.entries(colours).map(([name, pick]) =>
    `--${name}:${inlineColor(pair, pick)}`
  );
  return `${stylesheet({ theme })}:root{color-scheme:${colorScheme(pair)};${
    variables.join(";")
  }}\n${LAYOUT}`;
}
