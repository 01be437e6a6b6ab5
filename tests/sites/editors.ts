/** Types into each real editor, and compares what is on screen with `classify`. */

import assert from "node:assert/strict";
import { classify } from "../../mod.ts";
import { withPage } from "../support/chromium.ts";
import { ROOT } from "../support/fixtures.ts";
import { seededRandom } from "../support/mutate.ts";
import { serving } from "../support/process.ts";
import { codeMirrorPage, monacoPage } from "./editor_pages.ts";
import { colorOf, until } from "./page.ts";

const CODE = `%pip install numpy
@cache
def area(self, id, side=2):
    """Say so.

    >>> area(1)
    4
    """
    match (side,
           id):
        case (1, _):  # TODO: more
            return f"""{len(id)
            } 🐍""", id
    log.info(
        "%d sides", side)
    return re.split(r"\\s+|,", str(side))
class Box(Base): size = max
`;

const KEYS = [
  "id",
  " = ",
  "len(",
  "'",
  '"""',
  "f'{",
  "# ",
  "é🐍",
  "1.5",
  "\n",
  "def f(max):",
  "%ls",
  ")",
];
const COMMANDS = ["Backspace", "Delete", "Control+z", "Control+z", "Enter", "Home", "End"];

/** Each of these has a colour of its own. */
const TELLING = ["name", "name.builtin", "keyword", "string", "comment", "number"];

/** Each visible line's text, and the colour of each of its code units. */
function screenOf(page, lines) {
  // A locator would find the lines in one call and read them in another, and Monaco may redraw between.
  return page.evaluate(
    (selector) =>
      [...document.querySelectorAll(selector)].sort((a, b) => a.offsetTop - b.offsetTop).map(
        (line) => {
          const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
          const colors = [];
          while (walker.nextNode()) {
            const { length, parentElement } = walker.currentNode;
            const isEditorsOwn = parentElement.matches("[class*=bracket]");
            colors.push(
              ...Array(length).fill(isEditorsOwn ? "" : getComputedStyle(parentElement).color),
            );
          }
          return { text: line.textContent.replaceAll("\u00a0", " "), colors };
        },
      ),
    lines,
  );
}

/** Where the screen differs from `classify`: in its text, or in giving one role two colours. */
function differenceOn(screen, text, colorOfRole) {
  const shown = screen.map((line) => line.text).join("\n");
  if (shown !== text.replaceAll("\r\n", "\n")) return `the screen has ${JSON.stringify(shown)}`;
  const colors = screen.flatMap((line) => [...line.colors, undefined]);
  for (const { start, end, role } of classify(shown, { dialect: "ipython", detail: "fine" })) {
    for (let at = start; at < end; at++) {
      if (/\s/.test(shown[at]) || colors[at] === "") continue;
      colorOfRole[role] ??= colors[at];
      if (colors[at] !== colorOfRole[role]) {
        return `${role} is ${colors[at]} at ${
          JSON.stringify(`${shown.slice(0, at).slice(-40)}«${shown.slice(at, at + 9)}`)
        }`;
      }
    }
  }
}

/** Edits as a person does, and checks the screen after each step. */
async function typeAndCompare(page, { lines, text, select, replaceAll, coloured = "true" }) {
  const random = seededRandom(7);
  const colorOfRole = {};
  const check = async () => {
    await page.waitForFunction(coloured);
    const [screen, code] = [await screenOf(page, lines), await page.evaluate(text)];
    assert.equal(differenceOn(screen, code, colorOfRole), undefined);
    assert.equal(new Set(TELLING.map((role) => colorOfRole[role])).size, TELLING.length);
  };
  await check();
  const keys = await page.context().newCDPSession(page);
  for (let step = 1; step <= 90; step++) {
    if (step % 15 === 0) {
      await page.evaluate(replaceAll, step % 30 ? CODE.replaceAll("\n", "\r\n") : CODE);
    }
    const current = await page.evaluate(text);
    const places = Array.from({ length: 1 + random(3) }, () => random(current.length))
      .filter((at) => !/[\udc00-\udfff\n]/.test(current[at]));
    await page.evaluate(select, [...places, current.length].slice(0, Math.max(places.length, 1)));
    const key = KEYS[random(KEYS.length)];
    const way = random(5);
    if (way === 0) await page.keyboard.press(COMMANDS[random(COMMANDS.length)]);
    else if (way === 1) {
      await page.evaluate((key) => navigator.clipboard.writeText(`${key}\n${key}`), key);
      await page.keyboard.press("Control+v");
    } else if (way === 2) {
      await keys.send("Input.imeSetComposition", {
        text: "か",
        selectionStart: 1,
        selectionEnd: 1,
      });
      await keys.send("Input.insertText", { text: "蛇" });
    } else await page.keyboard.type(key);
    await page.keyboard.press("Escape");
    await check();
  }
}

function editorTest(name, site, use) {
  Deno.test(name, () =>
    serving(site(), (address) =>
      withPage(async (page) => {
        await page.goto(`${address}/`);
        await page.waitForFunction("globalThis.box");
        await use(page);
      }, { viewport: { width: 1300, height: 720 } })));
}

function once(make) {
  let made;
  return () => made ??= make();
}

const shoot = (page, name) =>
  page.screenshot({
    path: `${ROOT}screenshots/${name}.png`,
    clip: { x: 0, y: 0, width: 1300, height: 360 },
  });

const [codeMirror, monaco] = [codeMirrorPage, monacoPage].map(once);
const FAULTY = "!echo it's\na = 0777\n";

editorTest("CodeMirror shows what classify gives, after any edits", codeMirror, async (page) => {
  await page.evaluate(
    `globalThis.view = open(box(), ${JSON.stringify(CODE)}, oneDark); view.focus()`,
  );
  await typeAndCompare(page, {
    lines: ".cm-line",
    text: "view.state.doc.toString()",
    select: (places) =>
      view.dispatch({
        selection: EditorSelection.create(places.map((at) => EditorSelection.cursor(at))),
      }),
    replaceAll: (insert) =>
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } }),
  });
});

editorTest("CodeMirror keeps its themes and its Python's features", codeMirror, async (page) => {
  await page.evaluate(
    `const doc = ${JSON.stringify(CODE)}; globalThis.views = [open(box(), doc, theme.of([])),
    new EditorView({ parent: box(), doc, extensions: [basicSetup, python(), theme.of([])] })]`,
  );
  const ours = page.locator(".cm-content").first();
  const keywords = [];
  for (const mode of ["light", "dark"]) {
    if (mode === "dark") {
      await page.evaluate(
        "views.forEach((view) => view.dispatch({ effects: theme.reconfigure(oneDark) }))",
      );
    }
    assert.notEqual(await colorOf(ours, "max"), await colorOf(ours, "size"));
    assert.equal(await colorOf(ours, "id    log"), await colorOf(ours, "size"));
    keywords.push(await colorOf(ours, "return"));
    await shoot(page, `codemirror-${mode}`);
  }
  assert.notEqual(...keywords);
  // Lezer takes this for a string and a number.
  await page.evaluate(
    `views[0].dispatch({ changes: { from: 0, to: views[0].state.doc.length, insert: "!a 'b' 1" } })`,
  );
  assert.equal(await ours.locator("span span").count(), 0);
  const results = [];
  for (const at of [0, 1]) {
    await page.evaluate(`globalThis.view = views[${at}]; view.focus();
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: "" } })`);
    await page.keyboard.type("if (a):\nb\nenumer");
    await page.locator(".cm-tooltip-autocomplete").getByText("enumerate").waitFor();
    await page.keyboard.press("Escape");
    await page.keyboard.press("Control+/");
    results.push(await page.evaluate("[view.state.doc.toString(), foldAll(view)]"));
  }
  assert.deepEqual(results, Array(2).fill(["if (a):\n  b\n  # enumer", true]));
});

editorTest(
  "CodeMirror underlines faults, and outlives a text that is too large",
  codeMirror,
  async (page) => {
    await page.evaluate(`const doc = ${JSON.stringify(FAULTY)}; globalThis.view = open(box(), doc);
    new EditorView({ parent: box(), doc, extensions: [pylight({ diagnostics: false })] })`);
    const marks = page.locator(".cm-lintRange-error");
    await marks.hover();
    await page.getByText("leading zeros").waitFor();
    assert.deepEqual(await marks.allTextContents(), ["0777"]);
    const coloured = () => page.locator(".cm-line").first().locator("span").count();
    await page.evaluate(
      `view.dispatch({ changes: { from: 20, insert: ("#" + "a".repeat(999) + "\\n").repeat(34000) } })`,
    );
    assert.equal(await coloured(), 0);
    await page.evaluate("view.dispatch({ changes: { from: 20, to: view.state.doc.length } })");
    assert.equal(await coloured(), 1);
  },
);

/** With nothing drawn over the text, and room for all of it. */
const PLAIN = `{ quickSuggestions: false, suggestOnTriggerCharacters: false,
  stickyScroll: { enabled: false }, minimap: { enabled: false }, fontSize: 8, colorDecorators: false }`;

editorTest("Monaco shows what classify gives, after any edits", monaco, async (page) => {
  await page.evaluate(
    `globalThis.editor = open(box(), ${JSON.stringify(CODE)}); editor.updateOptions(${PLAIN});
    globalThis.model = editor.getModel(); editor.focus();
    model.onDidChangeTokens(({ semanticTokensApplied }) => {
      if (semanticTokensApplied) globalThis.correctedVersion = model.getVersionId();
    })`,
  );
  await typeAndCompare(page, {
    // Monaco draws a change at once, tokenizes it when idle, and asks for semantic tokens after a pause.
    coloured: () =>
      globalThis.correctedVersion === model.getVersionId() &&
      model.tokenization.hasAccurateTokensForLine(model.getLineCount()) && !editor.render(),
    lines: ".view-line",
    text: "model.getValue()",
    select: (places) =>
      editor.setSelections(
        places.map((at) => monaco.Selection.fromPositions(model.getPositionAt(at))),
      ),
    replaceAll: (text) => model.setValue(text),
  });
});

editorTest("Monaco does not flicker, and knows our strings", monaco, async (page) => {
  await page.evaluate(
    `globalThis.editor = open(box(), 'def f(id):\\n    x = id\\n    f"""{x\\n    }"""\\n'); editor.focus()`,
  );
  const lines = page.locator(".view-lines");
  await until(async () => await colorOf(lines, "id") === await colorOf(lines, "x\u00a0="));
  await page.evaluate(
    `editor.setPosition({ lineNumber: 2, column: 5 }); globalThis.seen = new Set();
    (function look() {
      const span = [...document.querySelectorAll(".view-line span span")].findLast((each) => each.textContent.includes("id"));
      seen.add(getComputedStyle(span).color); requestAnimationFrame(look);
    })()`,
  );
  await page.keyboard.type("a = b = c", { delay: 40 });
  assert.equal(await page.evaluate("seen.size"), 1);
  // Monaco closes a quote only outside a string. With its own tokenizer, this is inside one.
  await page.evaluate("editor.setPosition({ lineNumber: 5, column: 1 })");
  await page.keyboard.type("'");
  assert.equal(await page.evaluate("editor.getModel().getLineContent(5)"), "''");
});

editorTest(
  "Monaco keeps its themes, colorize and the diff editor, and gets Python back",
  monaco,
  async (page) => {
    await page.evaluate(`takeover.dispose(); const value = ${JSON.stringify(CODE)};
    monaco.languages.register({ id: "stock" });
    monaco.languages.getLanguages().find(({ id }) => id === "python").loader()
      .then(({ language }) => monaco.languages.setMonarchTokensProvider("stock", language))
      .then(() => openInReact({ value, language: "python", beforeMount: (api) => globalThis.takeover = pylight(api, { dialect: "ipython" }) }))
      .then(() => void monaco.editor.create(box(), { value, language: "stock" }))`);
    const ours = page.locator(".view-lines").first();
    await until(async () => await page.locator(".view-lines").count() === 2);
    for (const theme of ["vs", "vs-dark", "hc-black", "hc-light"]) {
      await page.evaluate((theme) => monaco.editor.setTheme(theme), theme);
      await until(async () =>
        await colorOf(ours, "max") !== await colorOf(ours, "size") &&
        await colorOf(ours, "id\u00a0\u00a0") === await colorOf(ours, "size")
      );
      await shoot(page, `monaco-${theme}`);
    }
    const classesIn = async (code) =>
      (await page.evaluate((code) => monaco.editor.colorize(code, "python", {}), code)).match(
        /mtk\d+/g,
      );
    assert.equal((await classesIn("!a 'b' 1")).length, 1);
    await page.evaluate(
      `document.body.replaceChildren(); const [original, modified] = ["", "\\n"].map((end) =>
    monaco.editor.createModel("def f(id):\\n  return size, id, max" + end, "python"));
    monaco.editor.createDiffEditor(box(), { renderSideBySideInlineBreakpoint: 0 }).setModel({ original, modified })`,
    );
    for (const side of [".original", ".modified"]) {
      const lines = page.locator(`.editor${side} .view-lines`).first();
      await until(async () =>
        (await lines.textContent()).includes("max") &&
        await colorOf(lines, "id") === await colorOf(lines, "size")
      );
      assert.notEqual(await colorOf(lines, "max"), await colorOf(lines, "size"));
    }
    await page.evaluate("takeover.dispose()");
    assert.ok((await classesIn("!a 'b' 1")).length > 2);
  },
);

editorTest(
  "Monaco underlines faults, and frees a model's document with it",
  monaco,
  async (page) => {
    await page.evaluate(
      `globalThis.model = monaco.editor.createModel(${JSON.stringify(FAULTY)}, "python"); 0`,
    );
    const markers = () => page.evaluate("monaco.editor.getModelMarkers({})");
    const [fault, ...more] = await until(async () =>
      (await markers()).length > 0 && await markers()
    );
    assert.deepEqual([fault.startLineNumber, fault.startColumn, fault.endColumn, more], [
      2,
      5,
      9,
      [],
    ]);
    assert.match(fault.message, /leading zeros/);
    await page.evaluate(`model.setValue(("#" + "a".repeat(999) + "\\n").repeat(34000) + "0777")`);
    await until(async () => (await markers()).length === 0);
    await page.evaluate(`model.setValue("0777")`);
    await until(async () => (await markers()).length === 1);
    await page.evaluate(
      "model.dispose(); globalThis.ghost = new WeakRef(model); delete globalThis.model",
    );
    await until(
      async () => (await page.requestGC(), await page.evaluate("ghost.deref() === undefined")),
    );
  },
);

const LINKED = "def area(side):\n    return side * side\n\nside = area(2)\n";

editorTest("CodeMirror goes to a definition by Mod-click and F12", codeMirror, async (page) => {
  await page.evaluate(`globalThis.view = open(box(), ${JSON.stringify(LINKED)}); view.focus()`);
  const cursors = () => page.evaluate("view.state.selection.ranges.map(({ head }) => head)");
  const { left, top } = await page.evaluate(`view.coordsAtPos(${LINKED.indexOf("rea(2")})`);
  await page.keyboard.down("ControlOrMeta");
  await page.mouse.click(left, top + 5);
  await page.keyboard.up("ControlOrMeta");
  assert.deepEqual(await cursors(), [LINKED.indexOf("area")]);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("End");
  await page.keyboard.press("F12");
  assert.deepEqual(await cursors(), [LINKED.indexOf("side")]);
  assert.equal(await page.locator(".cm-pylight-occurrence").count(), 3);
});

editorTest("Monaco goes to a definition, and marks one variable", monaco, async (page) => {
  await page.evaluate(`globalThis.editor = open(box(), ${JSON.stringify(LINKED)}); editor.focus()`);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("End");
  await page.locator(".wordHighlightStrong").waitFor();
  assert.equal(await page.locator(".wordHighlight").count(), 2);
  await page.keyboard.press("F12");
  await page.waitForFunction("editor.getPosition().equals({ lineNumber: 1, column: 10 })");
});
