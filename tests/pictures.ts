/** `deno task pictures [SHIKI_THEME...]`: makes the pictures in docs/ again. */

import { pathToFileURL } from "node:url";
import { createHighlighter } from "shiki";
import pylight from "pylight/shiki";
import { highlight, stylesheet, themes as builtIn } from "../mod.ts";
import { withPage } from "./support/chromium.ts";
import { ROOT } from "./support/fixtures.ts";
import { CLI, succeed, temporaryFolder } from "./support/process.ts";
import { screenOf } from "./support/screen.ts";

const LAYOUT = `body{margin:0;font:600 14px system-ui,sans-serif;color:#777}
main{display:inline-grid;grid-template-columns:auto auto;gap:6px 12px}
pre,code{font:400 13px/1.5 "DejaVu Sans Mono",monospace;margin:0}pre{padding:1em;border-radius:6px}`;

const read = (name) => Deno.readTextFileSync(`${ROOT}testdata/${name}`).trimEnd();

const block = highlight(read("sample.py"), { wrap: "block" });

const themes = Deno.args.length > 0 ? Deno.args : ["dark-plus"];
const shiki = await createHighlighter({ langs: ["python"], themes });
const pairs = themes.flatMap((theme) =>
  [[], [pylight({ semantic: true })]].map((transformers) =>
    shiki.codeToHtml(read("tricky.py"), { lang: "python", theme, transformers })
  )
);

/** A terminal's screen. A row that starts with a background has it to the right edge. */
function terminal(theme) {
  const patch = highlight(read("sample.diff"), {
    format: "ansi",
    dialect: "diff",
    colors: "truecolor",
    theme,
  });
  const cell = ({ char, ink = "", paper = "", bold, italic }) =>
    `<span style="color:${ink};background:${paper};font-weight:${bold ? 700 : 400};font-style:${
      italic ? "italic" : "normal"
    }">&#${char.codePointAt(0)};</span>`;
  const rows = screenOf(`$ git diff | pylight --theme ${theme}\n${patch}`)
    .map((cells) =>
      `<div style="background:${cells.edge ?? ""}">${cells.map(cell).join("")}</div>`
    );
  const { foreground, background } = builtIn[theme];
  return `<pre style="color:${foreground};background:${background};line-height:1.25">${
    rows.join("")
  }</pre>`;
}

const PICTURES = {
  "diff.png": `<main>${["day", "night"].map(terminal).join("")}</main>`,
  "default.png": `<style>${stylesheet({ darkSelector: ".dark" })}</style>` +
    `<main><div>${block}</div><div class="dark">${block}</div></main>`,
  "beside_shiki.png": `<main><div>Shiki</div><div>Shiki with pylight({ semantic: true })</div>${
    pairs.join("")
  }</main>`,
};

const site = temporaryFolder();
succeed(Deno.execPath(), ["run", "-A", CLI, "browse", `${ROOT}testdata/bakery`, "-o", site]);

await withPage(async (page) => {
  await page.goto(`${pathToFileURL(site)}/rounds.py.html#L14`);
  await page.locator("pre a", { hasText: "weight" }).last().hover();
  await page.screenshot({ path: `${ROOT}docs/browse.png` });
}, { viewport: { width: 960, height: 480 }, deviceScaleFactor: 1.5 });

await withPage(async (page) => {
  for (const [name, html] of Object.entries(PICTURES)) {
    await page.setContent(`<!DOCTYPE html><style>${LAYOUT}</style>${html}`);
    await page.locator("main").screenshot({ path: `${ROOT}docs/${name}`, omitBackground: true });
  }
}, { viewport: { width: 1600, height: 900 }, deviceScaleFactor: 1.5 });
