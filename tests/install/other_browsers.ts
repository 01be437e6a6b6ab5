/** The command's pages in Firefox and WebKit: their numbers, their marks, and what is copied. */

import assert from "node:assert/strict";
import { until } from "../sites/page.ts";
import { ROOT } from "../support/fixtures.ts";
import { inFolder, serving, succeed, writeFiles } from "../support/process.ts";
import { DRIVERS } from "./drivers.ts";
import { DIST } from "./tools.ts";

const SOURCE = "#!/usr/bin/env python\nif a:\n\n    b = 1";

const FILES = {
  "a.py": `${SOURCE}\n`,
  "a.ipynb": JSON.stringify({
    nbformat: 4,
    cells: [{ cell_type: "code", source: "1", outputs: [{ output_type: "stream", text: "2" }] }],
  }),
  "paste.html": "<!DOCTYPE html><textarea></textarea>",
};

/** A script that gives the colours that a screenshot has in the box of each element. */
const colorsIn = (screenshot, selector) =>
  `(async () => {
    const image = await createImageBitmap(await (await fetch("data:image/png;base64,${screenshot}")).blob());
    const canvas = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height });
    const context = canvas.getContext("2d");
    context.drawImage(image, 0, 0);
    return [...document.querySelectorAll("${selector}")].map((node) => {
      const { x, y, width, height } = node.getBoundingClientRect();
      return [...new Uint32Array(context.getImageData(x, y, Math.min(width, 200), height).data.buffer)];
    });
  })()`;

const commonest = (colors) =>
  [...Map.groupBy(colors, Number)].sort((a, b) => b[1].length - a[1].length)[0][0];

for (const [name, start] of Object.entries(DRIVERS)) {
  Deno.test(`${name} shows numbers, marks and cells, and copies the source alone`, {
    sanitizeOps: false,
    sanitizeResources: false,
  }, () =>
    inFolder(FILES, (cwd) =>
      serving(cwd, async (address) => {
        const pylight = (line) => succeed("node", [`${DIST}/cli.js`, ...line.split(" ")], { cwd });
        pylight("a.py -o plain.html");
        pylight("a.py -o lines.html -n --mark 2");
        pylight("a.ipynb -o cells.html");
        const browser = await start();
        const look = async (page, selector) => {
          await browser.open(`${address}/${page}.html`);
          // On a busy machine, WebKit reports a page as loaded before it has drawn it.
          await browser.run(
            "new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))",
          );
          const screenshot = await browser.screenshot();
          writeFiles(ROOT, {
            [`screenshots/${name}-${page}.png`]: Uint8Array.fromBase64(screenshot),
          });
          return await browser.run(colorsIn(screenshot, selector));
        };
        try {
          const numbers = await look("lines", ".linenos");
          assert.equal(new Set(numbers.map(String)).size, 4);
          assert.ok(numbers.every((colors) => new Set(colors).size > 1));
          const [first, marked, , last] = (await look("lines", ".line")).map(commonest);
          assert.deepEqual([first === marked, first === last], [false, true]);
          assert.notEqual(...(await look("cells", "pre")).map(commonest));
          for (const page of ["plain", "lines"]) {
            await browser.open(`${address}/${page}.html`);
            for (const key of "ac") await browser.pressControl(key);
            await browser.open(`${address}/paste.html`);
            await browser.run("document.querySelector('textarea').focus()");
            await browser.pressControl("v");
            const pasted = await until(() =>
              browser.run("document.querySelector('textarea').value")
            );
            assert.equal(pasted.trimEnd(), SOURCE, page);
          }
        } finally {
          await browser.close();
        }
      })));
}
