/** What people run in each editor does the same with pylight as with the editor's own Python. */

import assert from "node:assert/strict";
import { withPage } from "../support/chromium.ts";
import { ROOT } from "../support/fixtures.ts";
import { serving } from "../support/process.ts";
import { bundledPage, PROJECTS } from "./home.ts";
import { colorOf, until } from "./page.ts";

const BOX =
  `globalThis.box = () => Object.assign(document.body.appendChild(document.createElement("div")),
  { style: "display:inline-block;vertical-align:top;width:48%;height:200px" });`;

/** Opens a page on which every export of `modules` is a global. */
function withModules(name, modules, use, head) {
  const imports = Object.entries(modules).map(([as, from]) =>
    `import * as ${as} from "${from}"; Object.assign(globalThis, { ${as} });`
  );
  const site = bundledPage(name, { "main.mjs": imports.join("\n") + BOX }, head);
  return serving(site, (address) =>
    withPage(async (page) => {
      // Time passes as usual, but a test can also run the timers that are due in a while.
      await page.clock.install();
      await page.goto(`${address}/`);
      await page.waitForFunction("globalThis.box");
      await use(page);
    }));
}

/** Types through an input method, and returns whether the composition lasted. */
async function compose(page) {
  const keys = await page.context().newCDPSession(page);
  await page.evaluate("ended = 0; addEventListener('compositionend', () => ended++, true)");
  for (const text of ["k", "か", "かn", "かな、"]) {
    const end = text.length;
    await keys.send("Input.imeSetComposition", { text, selectionStart: end, selectionEnd: end });
    await until(async () => (await page.locator("body").textContent()).includes(text));
    // That has faults looked for.
    await page.clock.runFor(1000);
  }
  const lasted = await page.evaluate("ended === 0");
  await keys.send("Input.insertText", { text: "仮名" });
  return lasted;
}

const CODE_MIRROR = {
  view: "@codemirror/view",
  language: "@codemirror/language",
  lint: "@codemirror/lint",
  stock: "@codemirror/lang-python",
  entry: "pylight/codemirror",
};

const OPEN = `globalThis.open = (python, doc, ...more) => new view.EditorView({ parent: box(), doc,
  extensions: [language.syntaxHighlighting(language.defaultHighlightStyle), python, more] });
  globalThis.PYTHONS = [entry.default, stock.python]`;

for (const age of Object.keys(PROJECTS)) {
  Deno.test(`the ${age} CodeMirror, with another linter and an input method`, () =>
    withModules(`../${age}/codemirror-linter`, CODE_MIRROR, async (page) => {
      await page.evaluate(
        `${OPEN}; const unused = { from: 0, to: 1, severity: "warning", message: "unused" };
        globalThis.views = PYTHONS.map((python) => open(python(), "a = 0777, len, ",
          lint.linter(() => [unused], { delay: 5 }), lint.lintGutter()))`,
      );
      await page.locator(".cm-lintRange-error").waitFor();
      assert.deepEqual(await page.locator(".cm-lintRange").allTextContents(), ["a", "0777", "a"]);
      assert.equal(await page.locator(".cm-lint-marker-error").count(), 1);
      const [ours, theirs] = await page.locator(".cm-content").all();
      assert.notEqual(await colorOf(ours, "len"), await colorOf(theirs, "len"));
      for (const at of [0, 1]) {
        await page.evaluate(
          `views[${at}].focus(); views[${at}].dispatch({ selection: { anchor: 15 } })`,
        );
        assert.ok(await compose(page));
        await until(() =>
          page.evaluate(`views[${at}].state.doc.toString() === "a = 0777, len, 仮名"`)
        );
      }
    }));
}

/** A language server that warns of the first character, and has a hover with code in it. */
const SERVER = `globalThis.connect = () => {
  let tell;
  const reply = (message) => setTimeout(() => tell(JSON.stringify({ jsonrpc: "2.0", ...message })));
  const range = { start: { line: 0, character: 0 }, end: { line: 0, character: 1 } };
  const transport = { subscribe: (handler) => tell = handler, unsubscribe() {}, send(json) {
    const { id, method, params } = JSON.parse(json);
    if (method === "initialize") reply({ id, result: { capabilities: { textDocumentSync: 1, hoverProvider: true } } });
    if (method === "textDocument/hover") reply({ id, result: { contents: { language: "python", value: "def f(): pass" } } });
    if (method === "textDocument/didOpen") reply({ method: "textDocument/publishDiagnostics",
      params: { uri: params.textDocument.uri, diagnostics: [{ range, severity: 2, message: "unused" }] } });
  } };
  return new lsp.LSPClient({ extensions: lsp.languageServerExtensions() }).connect(transport).plugin("file:///a.py");
}`;

Deno.test("CodeMirror, with a language server and a merge view", () =>
  withModules(
    "codemirror-server",
    { ...CODE_MIRROR, lsp: "@codemirror/lsp-client", merge: "@codemirror/merge" },
    async (page) => {
      await page.evaluate(`${OPEN}; ${SERVER}; for (const python of PYTHONS) {
        open(python(), "a = 0777, len\\nb", connect(), merge.unifiedMergeView({ original: "a = 0777, len\\nreturn 1" }));
      }`);
      await page.locator(".cm-lintRange-error").waitFor();
      assert.deepEqual(await page.locator(".cm-lintRange").allTextContents(), ["a", "0777", "a"]);
      const results = [];
      for (const editor of await page.locator(".cm-editor").all()) {
        const { x, y } = await editor.locator(".cm-line").first().boundingBox();
        await page.mouse.move(x + 92, y + 8, { steps: 3 });
        const hover = editor.locator(".cm-lsp-hover-tooltip");
        results.push([
          await colorOf(hover, "def"),
          await colorOf(editor.locator("del").first(), "return"),
        ]);
        assert.notEqual(await colorOf(hover, "def"), await colorOf(hover, "()"));
      }
      assert.deepEqual(...results);
      await page.screenshot({ path: `${ROOT}screenshots/codemirror-companions.png` });
    },
  ));

const MONACO = { monaco: "monaco-editor", entry: "pylight/monaco" };

/** Nothing here needs a worker to answer. */
const NO_WORKER = `<link rel="stylesheet" href="out/main.css">
  <script>MonacoEnvironment = { getWorker: () => new Worker(URL.createObjectURL(new Blob([]))) }</script>`;

const CREATE =
  `globalThis.create = (options) => void (globalThis.editor = monaco.editor.create(box(),
  { value: "def f(id):\\n  return size, id, max, ", language: "python", ...options }))`;

for (const age of Object.keys(PROJECTS)) {
  Deno.test(`the ${age} Monaco, through several mounts, an input method and the app's settings`, () =>
    withModules(`../${age}/monaco-mounts`, MONACO, async (page) => {
      /** Waits for an editor to have these of the words in the colour of a plain name. */
      const showsPlain = (at, expected) =>
        until(async () => {
          const lines = page.locator(".view-lines").nth(at);
          if (!(await lines.textContent()).includes("max")) return false;
          const colors = await Promise.all(
            ["size", "return", "id", "max"].map((word) => colorOf(lines, word)),
          );
          return String(
            ["return", "id", "max"].filter((_, word) => colors[word + 1] === colors[0]),
          ) === expected;
        });
      await page.evaluate(
        `${CREATE}; globalThis.mounts = [0, 1].map(() => entry.default(monaco)); create()`,
      );
      await showsPlain(0, "id");
      await page.evaluate("mounts.pop().dispose(); create()");
      await showsPlain(1, "id");
      await page.evaluate("editor.focus(); editor.setPosition({ lineNumber: 2, column: 99 })");
      assert.ok(await compose(page));
      await until(() => page.evaluate("editor.getValue().endsWith('max, 仮名')"));
      // Without semantic tokens, `id` has the builtin's colour.
      await page.evaluate(`create({ "semanticHighlighting.enabled": false })`);
      await page.evaluate("create()");
      await page.clock.runFor(1000);
      await showsPlain(3, "");
      // Monaco's own Python gives a builtin the colour of a keyword.
      await page.evaluate("mounts.pop().dispose(); create()");
      for (const at of [0, 4]) {
        const lines = page.locator(".view-lines").nth(at);
        await showsPlain(at, "");
        await until(async () => await colorOf(lines, "max") === await colorOf(lines, "return"));
      }
    }, NO_WORKER));
}
