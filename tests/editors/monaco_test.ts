import assert from "node:assert/strict";
import pylight from "pylight/monaco";
import { assertByRole, EVERY_ROLE } from "../support/every_role.ts";
import { seededRandom } from "../support/mutate.ts";
import { SEMANTIC_CODE } from "../support/semantic.ts";
import { withFakeTime } from "../support/timers.ts";
import { fakeMonaco, tokenNamesIn } from "./fake_monaco.ts";

function monacoTest(name, use) {
  Deno.test(name, () => withFakeTime((pass) => use(fakeMonaco(), pass)));
}

const columnsOf = ({ markers }) =>
  markers.map(({ startColumn, endColumn }) => [startColumn, endColumn]);

monacoTest("each role has a token that Monaco's themes colour", (monaco) => {
  pylight(monaco, { dialect: "auto" });
  const names = tokenNamesIn(monaco, monaco.open(EVERY_ROLE).getModel());
  assertByRole((at) => names[at], {
    "comment": "comment comment.shebang string.pattern.comment",
    "keyword.comment.tag": "comment.tag",
    "keyword": "keyword keyword.import keyword.declaration keyword.operator keyword.constant",
    "identifier": "name name.call name.argument name.attribute name.constant name.module name.base",
    "identifier.function": "name.function name.function.dunder",
    "identifier.parameter": "name.parameter",
    "type.identifier": "name.class",
    "type.builtin": "name.builtin name.builtin.type name.builtin.exception",
    "tag": "name.decorator",
    "keyword.self": "name.self",
    "number": "number",
    "string": "string string.doc string.pattern",
    "string.escape": "string.escape",
    "keyword.field": "string.field",
    "keyword.string.placeholder": "string.placeholder",
    "type.string.class": "string.pattern.class",
    "number.string.escape": "string.pattern.escape",
    "delimiter.string.group": "string.pattern.group",
    "variable.string.name": "string.pattern.name",
    "keyword.string.quantifier": "string.pattern.quantifier",
    "keyword.string.anchor": "string.pattern.anchor",
    "keyword.string.alternation": "string.pattern.alternation",
    "operator": "operator",
    "delimiter": "punctuation punctuation.dot",
    "invalid": "error error.exception error.message",
    "keyword.prompt": "prompt",
    "comment.output": "output output.header output.file",
    "tag.string.magic": "magic",
  });
});

monacoTest("what other lines decide comes as semantic tokens, as soon as it changes", (monaco) => {
  pylight(monaco);
  const model = monaco.open("id\nmatch (a,\n b)\nc = 1").getModel();
  let refreshes = 0;
  monaco.providers[0].onDidChange(() => refreshes++);
  const shown = () => [0, 3].map((at) => tokenNamesIn(monaco, model)[at]);
  assert.deepEqual(shown(), ["type.builtin", "identifier"]);
  model.edit(21, 1, "2");
  assert.equal(refreshes, 0);
  model.edit(17, 1, "id");
  model.edit(16, 0, ":");
  assert.deepEqual([...shown(), refreshes], ["identifier", "keyword", 2]);
  model.edit(0, model.getValueLength(), "id", true);
  assert.equal(shown()[0], "type.builtin");
});

monacoTest("two lines' states are equal only if the next line reads alike", (monaco) => {
  pylight(monaco);
  const [{ tokenize, getInitialState }] = monaco.tokenizers;
  const after = (line) => tokenize(line, getInitialState()).endState;
  assert.deepEqual(
    ["b = 2", "b = (", 'b = """'].map((line) => after("a = 1").equals(after(line))),
    [
      true,
      false,
      false,
    ],
  );
});

monacoTest("many calls share one takeover, until the last is disposed of", (monaco) => {
  const [last, ...others] = Array.from({ length: 10 }, () => pylight(monaco));
  assert.deepEqual([monaco.tokenizers.length, monaco.providers.length], [1, 1]);
  for (const takeover of [...others, ...others]) takeover.dispose();
  assert.equal(monaco.tokenizers.length, 1);
  last.dispose();
  assert.deepEqual([monaco.tokenizers, monaco.providers], [[], []]);
});

monacoTest("the latest call's options hold while it lasts", (monaco) => {
  const model = monaco.open("%ls").getModel();
  pylight(monaco);
  const later = pylight(monaco, { dialect: "ipython" });
  assert.equal(tokenNamesIn(monaco, model)[0], "tag.string.magic");
  later.dispose();
  assert.equal(tokenNamesIn(monaco, model)[0], "operator");
});

Deno.test("the app's choice of semantic tokens holds, before our first editor or after", async () => {
  const OFF = { "semanticHighlighting.enabled": false };
  for (
    const [editors, expected] of [[[{}, {}], true], [[OFF, {}], false], [[{}, OFF, {}], false]]
  ) {
    const monaco = fakeMonaco();
    pylight(monaco, { diagnostics: false });
    for (const options of editors) await monaco.open("", options);
    assert.equal(monaco.showsSemanticTokens, expected);
  }
});

monacoTest("an edit that touches an underline removes it, and no other", (monaco, pass) => {
  const takeover = pylight(monaco);
  const model = monaco.open("b = 0777, $").getModel();
  pass(500);
  assert.deepEqual(columnsOf(model), [[5, 9], [11, 12]]);
  model.edit(0, 0, "a, ");
  model.edit(11, 0, ".");
  assert.deepEqual(columnsOf(model), [[15, 16]]);
  takeover.dispose();
  pass(500);
  assert.deepEqual(model.markers, []);
});

monacoTest("what is unfinished is underlined only once the cursor leaves it", (monaco, pass) => {
  pylight(monaco);
  const editor = monaco.open('a\nf"b');
  editor.moveTo(5);
  pass(500);
  assert.deepEqual(editor.getModel().markers, []);
  editor.moveTo(1);
  pass(500);
  assert.deepEqual(columnsOf(editor.getModel()), [[1, 4]]);
});

monacoTest("only Python has faults, and at most a thousand are shown", (monaco, pass) => {
  pylight(monaco, { dialect: "auto" });
  const texts = [
    "!echo it's",
    '  File "a", line 1\n    b)\nOSError: c $\n>>> $',
    "a = " + "$".repeat(1001),
  ];
  const models = texts.map((text) => monaco.open(text).getModel());
  pass(500);
  assert.deepEqual(models.map(({ markers }) => markers.length), [0, 1, 1000]);
});

monacoTest(
  "of two editors on one model, the cursor is that of the one in focus",
  (monaco, pass) => {
    pylight(monaco);
    const first = monaco.open("a\n");
    const model = first.getModel();
    const second = monaco.open(model);
    second.focus();
    model.edit(2, 0, 'print("hel');
    second.moveTo(12);
    pass(500);
    assert.deepEqual(model.markers, []);
    first.focus();
    pass(500);
    assert.notDeepEqual(model.markers, []);
  },
);

monacoTest("after a key, Monaco is sent only the tokens that changed", (monaco) => {
  pylight(monaco, { semantic: true, diagnostics: false });
  const model = monaco.open("import a\n".concat("def f(b):\n  a, b\n\n".repeat(100))).getModel();
  const ask = (id) => monaco.providers[0].provideDocumentSemanticTokens(model, id);
  const { resultId } = ask();
  model.edit(model.getValue().indexOf("a, b", 900), 0, "a + ");
  const [{ deleteCount, data }, ...others] = ask(resultId).edits;
  assert.deepEqual([deleteCount / 5, data.length / 5, others], [4, 5, []]);
});

monacoTest("the changes that Monaco is sent add up to all the tokens", (monaco) => {
  pylight(monaco, { semantic: true, diagnostics: false });
  const random = seededRandom(4);
  const model = monaco.open(`${SEMANTIC_CODE}\n\n`.repeat(4)).getModel();
  const ask = (model, id) => monaco.providers[0].provideDocumentSemanticTokens(model, id);
  let { resultId, data: [...held] } = ask(model);
  for (let round = 0; round < 300; round++) {
    for (let edits = random(3); edits > 0; edits--) {
      const added = ["", "\n", "arg", "(", ")", "import fn\n", "'''", " "][random(8)];
      model.edit(random(model.getValueLength()), random(2), added, random(40) === 0);
    }
    const result = ask(model, resultId);
    for (const { start, deleteCount, data } of result.edits) {
      held.splice(start, deleteCount, ...data);
    }
    resultId = result.resultId;
    assert.deepEqual(held, [...ask(monaco.open(model.getValue()).getModel()).data]);
  }
});

monacoTest("Monaco is told of definitions and occurrences, in the text as it is now", (monaco) => {
  const takeover = pylight(monaco, { dialect: "ipython" });
  const model = monaco.open("import os\n%time n = 1\ndef f(n): return n, os.sep\nn += 1")
    .getModel();
  const [[definitions], [highlights]] = [monaco.definitionProviders, monaco.highlightProviders];
  const placeOf = ({ startLineNumber, startColumn }) => `${startLineNumber}:${startColumn}`;
  const definitionAt = (lineNumber, column) => {
    const found = definitions.provideDefinition(model, { lineNumber, column });
    return found && found.uri === model.uri && placeOf(found.range);
  };
  assert.deepEqual([18, 19, 21, 25, 12].map((column) => definitionAt(3, column)), [
    "3:7",
    "3:7",
    "1:8",
    undefined,
    undefined,
  ]);
  const occurrencesAt = (lineNumber, column) =>
    highlights.provideDocumentHighlights(model, { lineNumber, column })
      ?.map(({ range, kind }) => `${placeOf(range)} ${kind === 2 ? "write" : "read"}`);
  assert.deepEqual(occurrencesAt(3, 7), ["3:7 write", "3:18 read"]);
  assert.deepEqual(occurrencesAt(4, 1), ["2:7 write", "4:1 write"]);
  assert.equal(occurrencesAt(3, 12), undefined);
  model.edit(0, 0, "\n");
  assert.equal(definitionAt(4, 18), "4:7");
  takeover.dispose();
  assert.deepEqual([monaco.definitionProviders, monaco.highlightProviders], [[], []]);
});
