/** No class that an entry writes meets a rule of the common stylesheets. */

import assert from "node:assert/strict";
import { withPage } from "../support/chromium.ts";
import { EVERY_ROLE } from "../support/every_role.ts";
import { SEMANTIC_CODE } from "../support/semantic.ts";
import { build, installed } from "./home.ts";

/** Writes each entry's HTML, and what Tailwind makes of the classes in it. */
const SCRIPT = `import { readFileSync, writeFileSync } from "node:fs";
  import Prism from "prismjs"; import { compile } from "tailwindcss";
  import { highlight } from "pylight"; import forPrism from "pylight/prism";
  const code = ${JSON.stringify(`${SEMANTIC_CODE}\n${EVERY_ROLE}\x1b`)};
  forPrism(Prism, { semantic: true });
  const blocks = ["pygments", "prism", "hljs", "inline"].map((classes) => highlight(code, {
    classes, dialect: "auto", wrap: "block", allSpans: true, semantic: true, lineNumbers: true, markLines: [2] }));
  blocks.push(\`<pre><code>\${Prism.highlight(code, Prism.languages.python, "python")}</code></pre>\`);
  const html = blocks.join("");
  const theme = readFileSync("../node_modules/tailwindcss/theme.css", "utf8");
  const classes = [...html.matchAll(/class="([^"]*)"/g)].flatMap(([, names]) => names.split(" "));
  writeFileSync("blocks.html", html);
  writeFileSync("tailwind.css", (await compile(theme + "@tailwind utilities;")).build(classes));`;

/** The properties that would move, hide or paint a span. */
const SHOWN =
  /^(?:display|float|visibility|opacity|color|background-color|font-|(?:margin|padding)-|border-.*-width|transform$)/;

/** Each span whose style changes when its classes are taken away. */
function spansMetBySheet(shown) {
  const styleOf = (span) => {
    const style = getComputedStyle(span);
    return [...style].filter((name) => shown.test(name)).map((name) => style.getPropertyValue(name))
      .join();
  };
  return [...document.querySelectorAll("code [class]")].flatMap((span) => {
    const [names, before] = [span.className, styleOf(span)];
    span.className = "";
    return styleOf(span) === before ? [] : names;
  });
}

Deno.test("GitHub's stylesheet, Bootstrap, Bulma and Tailwind leave every span as it is", () => {
  const site = build("frameworks", { "main.mjs": SCRIPT }, "node", "main.mjs");
  const sheets = {
    GitHub: installed("github-markdown-css/github-markdown.css"),
    Bootstrap: installed("bootstrap/dist/css/bootstrap.css"),
    Bulma: installed("bulma/css/bulma.css"),
    Tailwind: Deno.readTextFileSync(`${site}/tailwind.css`),
  };
  const blocks = Deno.readTextFileSync(`${site}/blocks.html`);
  return withPage(async (page) => {
    const met = {};
    for (const [name, css] of Object.entries(sheets)) {
      await page.setContent(
        `<style>${css}</style><main class="markdown-body content">${blocks}</main>`,
      );
      met[name] = [...new Set(await page.evaluate(spansMetBySheet, SHOWN))];
    }
    assert.deepEqual(met, { GitHub: [], Bootstrap: [], Bulma: [], Tailwind: [] });
  });
});
