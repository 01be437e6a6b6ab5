import { classesByOffset } from "../support/dom.ts";
import assert from "node:assert/strict";
import { python } from "@codemirror/lang-python";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import {
  forceLinting,
  forEachDiagnostic,
  linter,
  lintGutter,
  setDiagnostics,
} from "@codemirror/lint";
import { unifiedMergeView } from "@codemirror/merge";
import { Compartment, EditorState, StateEffect, StateField } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tagHighlighter, tags as t } from "@lezer/highlight";
import pylight from "pylight/codemirror";
import { assertByRole, EVERY_ROLE } from "../support/every_role.ts";
import { withFakeTime } from "../support/timers.ts";

const NAMED =
  `comment keyword bool variableName className typeName self propertyName namespace number
string docString escape regexp labelName operator punctuation invalid meta macroName`.split(/\s/);

/** Gives each tag its own name as a class. */
const THEME = syntaxHighlighting(tagHighlighter([
  ...NAMED.map((name) => ({ tag: t[name], class: name })),
  { tag: t.function(t.variableName), class: "function" },
  { tag: t.constant(t.variableName), class: "constant" },
  { tag: t.standard(t.variableName), class: "standard" },
  { tag: t.special(t.string), class: "special" },
]));

function editorTest(name, use) {
  Deno.test(
    name,
    { sanitizeOps: false, sanitizeResources: false },
    () =>
      withFakeTime(async (pass) => {
        const views = [];
        const open = (doc, ...extensions) => {
          views.push(new EditorView({ doc, extensions, parent: document.body }));
          return views.at(-1);
        };
        await use(open, pass);
        for (const view of views) view.destroy();
      }),
  );
}

const classesIn = (view, lines = ".cm-line") =>
  [...view.dom.querySelectorAll(lines)].flatMap((line) => [...classesByOffset(line), ""]);

function underlined({ state }) {
  const all = [];
  forEachDiagnostic(
    state,
    ({ source }, from, to) => all.push(`${source}:${state.sliceDoc(from, to)}`),
  );
  return all;
}

const type = (view, from, insert, to = from) =>
  view.dispatch({ changes: { from, to, insert }, selection: { anchor: from + insert.length } });

editorTest("each role has CodeMirror's tag", (open) => {
  const classes = classesIn(open(EVERY_ROLE, pylight({ dialect: "auto" }), THEME));
  assertByRole((at) => classes[at], {
    comment: "comment comment.shebang comment.tag string.pattern.comment",
    keyword: `keyword keyword.import keyword.declaration keyword.operator
      string.pattern.quantifier string.pattern.anchor string.pattern.alternation`,
    bool: "keyword.constant",
    variableName: "name name.parameter name.argument name.dunder",
    function: "name.function name.function.dunder name.call name.decorator output.function",
    className: "name.class name.base name.builtin.exception",
    standard: "name.builtin",
    typeName: "name.builtin.type",
    self: "name.self",
    propertyName: "name.attribute",
    constant: "name.constant",
    namespace: "name.module",
    number: "number output.line",
    string: "string string.pattern output.file",
    docString: "string.doc",
    escape: "string.escape string.pattern.escape",
    special: "string.placeholder string.pattern.group",
    regexp: "string.pattern.class",
    labelName: "string.pattern.name",
    operator: "operator punctuation.dot",
    punctuation: "punctuation string.field",
    invalid: "error error.exception error.message",
    meta: "prompt output output.header output.caret",
    macroName: "magic",
  });
});

editorTest("colours follow edits, at several places at once", (open) => {
  const view = open("id\nmax", pylight(), THEME);
  view.dispatch({ changes: [{ from: 0, insert: "1; " }, { from: 6, insert: "; id = 2" }] });
  assert.deepEqual(classesIn(view), classesIn(open("1; id\nmax; id = 2", pylight(), THEME)));
  assert.equal(classesIn(view)[3], "variableName");
});

editorTest("a merge view's deleted lines have the colours that they have with python()", (open) => {
  const [ours, theirs] = [pylight(), python()].map((language) => {
    const merge = unifiedMergeView({ original: "return 1\nb", highlightChanges: false });
    return classesIn(open("b", language, THEME, merge), ".cm-deletedLine");
  });
  assert.deepEqual([ours, theirs[0]], [theirs, "keyword"]);
});

editorTest("a dark theme that a state field turns on is followed", (open) => {
  const darken = StateEffect.define();
  const isDark = StateField.define({
    create: () => false,
    update: (was, { effects }) => was || effects.some((effect) => effect.is(darken)),
    provide: (field) => EditorView.darkTheme.from(field),
  });
  const themes = ["light", "dark"].map((themeType) =>
    syntaxHighlighting(HighlightStyle.define([{ tag: t.keyword, class: themeType }], { themeType }))
  );
  const view = open("pass", pylight(), isDark, themes);
  assert.equal(classesIn(view)[0], "light");
  view.dispatch({ effects: darken.of(null) });
  assert.equal(classesIn(view)[0], "dark");
});

editorTest("a lone LF or CR in an editor's line is a line break for Python", (open) => {
  const view = open(
    "# a\n1\r2\r\npass\r\n'b'",
    pylight(),
    THEME,
    EditorState.lineSeparator.of("\r\n"),
  );
  // The editor is asked for its last line alone.
  const colours = view.plugins.find(({ value }) => value?.decorations && !value.tree).value;
  const visible = { state: view.state, visibleRanges: [{ from: 13, to: 16 }] };
  assert.deepEqual([0, 4, 6, 8].map((at) => classesIn(view)[at]), [
    "comment",
    "number",
    "number",
    "keyword",
  ]);
  colours.update({
    ...visible,
    view: visible,
    startState: view.state,
    viewportChanged: true,
    transactions: [],
  });
  const { from, to, value } = colours.decorations.iter();
  assert.deepEqual([from, to, value?.spec.class], [13, 16, "string"]);
});

editorTest("another tool's diagnostics show beside ours, whichever comes first", (open, pass) => {
  const view = open("a = 0777", pylight());
  const theirs = [{ from: 0, to: 1, severity: "warning", message: "unused", source: "lsp" }];
  view.dispatch(setDiagnostics(view.state, theirs));
  pass(1000);
  assert.deepEqual(underlined(view), ["lsp:a", "pylight:0777"]);
  view.dispatch(setDiagnostics(view.state, [{ ...theirs[0], from: 2, to: 3 }]));
  assert.deepEqual(underlined(view), ["lsp:=", "pylight:0777"]);
  view.dispatch(setDiagnostics(view.state, []));
  assert.deepEqual(underlined(view), ["pylight:0777"]);
});

editorTest("another linter keeps its delay", (open, pass) => {
  let runs = 0;
  open("a", pylight(), linter(() => (runs++, []), { delay: 5 }));
  pass(5);
  assert.equal(runs, 1);
});

editorTest("an edit that touches an underline removes it, and no other", (open, pass) => {
  const view = open("b = 0777, $", pylight());
  pass(500);
  const theirs = [{ from: 0, to: 1, severity: "info", message: "b", source: "lsp" }];
  view.dispatch(setDiagnostics(view.state, theirs));
  type(view, 0, "a, ");
  type(view, 8, "o");
  assert.deepEqual(underlined(view), ["lsp:b", "pylight:$"]);
});

editorTest("what is unfinished is underlined only once the cursor leaves it", (open, pass) => {
  const view = open("a\n", pylight());
  type(view, 2, 'f"b');
  pass(500);
  assert.deepEqual(underlined(view), []);
  view.dispatch({ selection: { anchor: 0 } });
  pass(500);
  assert.deepEqual(underlined(view), ['pylight:f"b']);
});

editorTest("underlines go with the extension, and can be turned off", (open, pass) => {
  const language = new Compartment();
  const view = open("$", language.of(pylight()));
  pass(500);
  assert.deepEqual(underlined(view), ["pylight:$"]);
  view.dispatch({ effects: language.reconfigure(pylight({ diagnostics: false })) });
  assert.deepEqual(underlined(view), []);
  pass(500);
  assert.deepEqual(underlined(view), []);
});

editorTest("when the extension goes, another tool's diagnostics stay", (open, pass) => {
  const language = new Compartment();
  const view = open("a $", language.of(pylight()));
  pass(500);
  view.dispatch(
    setDiagnostics(view.state, [{ from: 0, to: 1, severity: "info", message: "a", source: "lsp" }]),
  );
  view.dispatch({ effects: language.reconfigure([]) });
  assert.deepEqual(underlined(view), ["lsp:a"]);
});

editorTest(
  "underlines outlast a reconfiguration, with the same extension or a new one",
  async (open, pass) => {
    const extension = pylight();
    const view = open("$", extension);
    pass(500);
    for (const next of [extension, pylight(), pylight()]) {
      view.dispatch({ effects: StateEffect.reconfigure.of([next, THEME]) });
      await Promise.resolve();
      assert.deepEqual(underlined(view), ["pylight:$"]);
      assert.equal(view.dom.querySelectorAll(".cm-lintRange-error").length, 1);
    }
  },
);

editorTest(
  "beside a linter with a markerFilter, the gutter has the marks of both",
  async (open, pass) => {
    const unused = { from: 0, to: 1, severity: "warning", message: "unused" };
    for (const delay of [5, 900]) {
      const other = linter(() => [unused], { delay, markerFilter: () => [] });
      const view = open("a\n$", pylight(), other, lintGutter());
      for (const time of [5, 495, 400]) {
        pass(time);
        // The linter goes by the clock, which the test does not move.
        if (time === 400 || delay === 5) forceLinting(view);
        for (let turn = 0; turn < 3; turn++) await Promise.resolve();
      }
      const marks = [...view.dom.querySelectorAll(".cm-lint-marker")];
      assert.deepEqual(marks.map(({ className }) => className.split("-").at(-1)), [
        "warning",
        "error",
      ]);
    }
  },
);

editorTest("nothing is dispatched to a view that is destroyed", async (open, pass) => {
  const view = open("$", pylight());
  pass(500);
  type(view, 1, " b");
  let dispatched = 0;
  view.dispatch = () => dispatched++;
  view.destroy();
  await Promise.resolve();
  pass(500);
  assert.equal(dispatched, 0);
});

editorTest(
  "the variable at the cursor is marked until an edit, and F12 goes to a definition",
  (open) => {
    const doc = "class A:\n  n = 1\n  def f(self, n): return n, self.n";
    const marked = (view) =>
      [...view.dom.querySelectorAll(".cm-pylight-occurrence")].map((mark) => view.posAtDOM(mark));
    const jumpFrom = (view, anchor) => {
      view.dispatch({ selection: { anchor } });
      view.contentDOM.dispatchEvent(new globalThis.window.KeyboardEvent("keydown", { key: "F12" }));
      return view.state.selection.main.head;
    };
    const view = open(doc, pylight());
    assert.equal(jumpFrom(view, doc.length), doc.indexOf("n ="));
    assert.equal(jumpFrom(view, doc.indexOf("n,")), doc.indexOf("n)"));
    assert.deepEqual(marked(view), [doc.indexOf("n)"), doc.indexOf("n,")]);
    type(view, 0, "\n");
    assert.deepEqual(marked(view), []);
    assert.equal(jumpFrom(view, doc.length + 1), doc.indexOf("n =") + 1);
  },
);
