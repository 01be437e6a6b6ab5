/** A keystroke in a real editor in Chromium, in a file of 20,000 lines: with pylight, and with its stock Python. */

import { codeMirrorPage, monacoPage } from "../sites/editor_pages.ts";
import { withPage } from "../support/chromium.ts";
import { serving } from "../support/process.ts";
import { FILES } from "./corpus.ts";
import { median, reportTable } from "./measure.ts";

const TEXT = FILES.join("").split("\n", 20_000).join("\n");
const OFFSETS = [...TEXT.matchAll(/[a-z]{4}(?= =|\()/g)].map(({ index }) => index + 4);
const PLACES = Array.from(
  { length: 20 },
  (_, at) => OFFSETS[Math.floor(OFFSETS.length * (at + 0.5) / 20)],
);

/** Each opens the text, and gives a way to move the cursor and a way to type and draw. */
const EDITORS = {
  CodeMirror: [codeMirrorPage, ([doc, mode]) => {
    const language = { plain: [], stock: python(), ours: pylight() }[mode];
    const view = new EditorView({ parent: box(), doc, extensions: [basicSetup, language] });
    globalThis.moveTo = (anchor) => view.dispatch({ selection: { anchor }, scrollIntoView: true });
    globalThis.type = () => view.dispatch(view.state.replaceSelection("x"));
  }],
  Monaco: [monacoPage, ([value, mode]) => {
    if (mode !== "ours") takeover.dispose();
    const editor = monaco.editor.create(box(), {
      value,
      language: mode === "plain" ? "plaintext" : "python",
      quickSuggestions: false,
    });
    globalThis.moveTo = (offset) => {
      editor.setPosition(editor.getModel().getPositionAt(offset));
      editor.revealPositionInCenter(editor.getPosition(), monaco.editor.ScrollType.Immediate);
    };
    globalThis.type = () => (editor.trigger("keyboard", "type", { text: "x" }), editor.render());
  }],
};

/** The time of each keystroke, up to the end of the timers that it sets at once. */
async function typeAt(places) {
  const pause = (time) => new Promise((resolve) => setTimeout(resolve, time));
  await pause(3000);
  const times = [];
  for (const place of places.toReversed()) {
    moveTo(place);
    await pause(200);
    for (let count = 0; count < 10; count++) {
      await new Promise(requestAnimationFrame);
      await new Promise((resolve) => scheduler.postTask(resolve));
      const start = performance.now();
      type();
      await pause(0);
      times.push(performance.now() - start);
    }
  }
  return times;
}

const rows = [];
for (const [name, [site, open]] of Object.entries(EDITORS)) {
  const times = [];
  await serving(site(), async (address) => {
    for (const mode of ["plain", "stock", "ours"]) {
      await withPage(async (page) => {
        await page.goto(`${address}/`);
        await page.waitForFunction("globalThis.box");
        await page.evaluate(open, [TEXT, mode]);
        times.push(median(await page.evaluate(typeAt, PLACES)));
      });
    }
  });
  rows.push([name, ...times, times[2] - times[1]]);
}
reportTable("A keystroke in 20,000 lines, in ms", [
  "",
  "plain text",
  "stock Python",
  "pylight",
  "added to stock",
], rows);
