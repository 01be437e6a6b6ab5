// Written against commit a580712. It must go on type-checking and running, unchanged.

import assert from "node:assert/strict";
import * as pylight from "../../../mod.ts";
import type * as Types from "../../../mod.ts";
import { highlightAll, type HighlightAllOptions } from "../../../lib/browser.ts";
import type { PluginOptions as BrowserOptions } from "../../../lib/browser.ts";
import forMarkdownIt, { type MarkdownItLike, type PluginOptions } from "../../../lib/markdown/markdown_it.ts";
import forMarked, { type MarkedExtensionLike } from "../../../lib/markdown/marked.ts";
import type { PluginOptions as MarkedOptions } from "../../../lib/markdown/marked.ts";
import forRehype, { type HastNode, type PluginOptions as RehypeOptions } from "../../../lib/markdown/rehype.ts";

const reader = new pylight.Reader("é = 12", new Uint8Array(64));
const start: Types.Cursor = reader.saveCursor();
assert.deepEqual([reader.peek(), reader.read(2), reader.peekText("="), reader.readText("= ")], ["é", "é ", true, true]);
assert.deepEqual([reader.peekWhile(() => true, 1), reader.attempt((it) => !it.readWhile(() => true))], ["1", false]);
const position: Types.Position = reader.position();
assert.deepEqual(position, { byteOffset: 5, offset: 4, characterOffset: 4, line: 1, column: 4 });
assert.deepEqual([reader.span(start), reader.remaining, reader.atEnd], ["é = ", "12", false]);
assert.deepEqual([reader.peekByte(1), reader.readByte(0x31), reader.skipBytesIn(new Uint8Array(256))], [0x32, true, 0x32]);
reader.skipBytes(1);
reader.restore(start);
assert.deepEqual([reader.text.length, reader.byteLength, reader.bytes[7]], [6, 7, 0xff]);

const bytes = new TextEncoder().encode("# coding: latin-1\n1.5");
assert.deepEqual([pylight.detectEncoding(bytes), pylight.decodeSource(bytes).length], ["iso-8859-1", 21]);
const tokenizing: Types.TokenizeOptions = { errors: "recover", fstrings: "whole" };
const tokens: Types.Token[] = [...pylight.tokenize("f'{a}' + 1.5", tokenizing)];
const kinds: (Types.TokenType | Types.OperatorType)[] = [tokens[0].type, tokens[1].exactType];
const literal: Types.Literal = pylight.literalValue(tokens[2]);
assert.deepEqual([kinds, literal], [["STRING", "PLUS"], { kind: "float", value: 1.5 }]);
const edited: Types.TokenLike[] = [["NAME", "b"], ...tokens.slice(1)];
assert.match(pylight.untokenize(edited), /^b ?\+ 1\.5$/);
const [fault]: Types.Diagnostic[] = pylight.diagnose("0x");
const kind: Types.FaultKind = new pylight.TokenError(fault.kind, fault.message, 1, 2).kind;
assert.equal(kind, "number");

// This checks only while there are exactly these 23 roles.
const ROLES: Record<Types.Role, 1> = {
  "text": 1, "comment": 1, "keyword": 1, "keyword.constant": 1, "keyword.operator": 1, "name": 1,
  "name.function": 1, "name.class": 1, "name.call": 1, "name.decorator": 1, "name.builtin": 1,
  "name.self": 1, "number": 1, "string": 1, "string.doc": 1, "string.escape": 1, "string.field": 1,
  "operator": 1, "punctuation": 1, "error": 1, "prompt": 1, "output": 1, "magic": 1,
};
const MIXED = `#!a\nimport a\ndef __f__(b):\n '>>> 1'\n B.C("%s" % int, d=KeyError)\n` +
  `Traceback (most recent call last):\n  File "a", line 1, in f\nE: f`;
for (const dialect of ["python", "console", "ipython"] satisfies Types.Dialect[]) {
  const options: Types.ClassifyOptions = { dialect };
  const spans: Types.Span[] = pylight.classify(MIXED, options);
  const live: Types.LiveOptions = { dialect, classes: "inline", theme: "ember" };
  const doc: pylight.LiveDocument = new pylight.LiveDocument(MIXED, live);
  for (let line = 0; line < doc.lineCount; line++) spans.push(...doc.spans(line));
  assert.ok(spans.every(({ role }) => ROLES[role]));
}
const doc = new pylight.LiveDocument();
const changes: Types.LineChange[] = [doc.append("pas"), doc.edit(3, 3, "s")];
assert.deepEqual([changes[1], doc.text, doc.html(0)], [{ line: 0, removed: 1, added: 1 }, "pass", '<span class="k">pass</span>']);

const style: Types.Style = { color: "#123", bold: true, italic: true, underline: true };
const name: Types.ThemeName = "paper";
const theme: Types.Theme = { ...pylight.themes[name], marked: "#eee", styles: { keyword: style, name: "#456" } };
const pair: Types.ThemeChoice = { light: theme, dark: "night" };
const range: Types.LineRange = [1, Infinity];
const lines: Types.LineOptions = { lineNumbers: true, firstLineNumber: 3, markLines: [1, range], lineRange: range };
for (const classes of ["pygments", "prism", "hljs"] satisfies Types.ClassScheme[]) {
  const look: Types.LookOptions = { classes, theme: pair };
  const html: Types.HtmlOptions = { ...look, ...lines, wrap: "page", title: "T", lineAnchors: "x" };
  assert.match(pylight.highlight("pass", html), /<title>T<.*#123.*id="x3"/s);
  const sheet: Types.StylesheetOptions = { classes, theme: pair, darkSelector: "html.dark" };
  assert.match(pylight.stylesheet(sheet), /html\.dark \.pylight/);
}
for (const colors of ["16", "256", "truecolor", "none"] satisfies Types.ColorDepth[]) {
  const ansi: Types.AnsiOptions = { ...lines, colors, theme };
  assert.equal(pylight.highlight("pass", { format: "ansi", ...ansi }).includes("\x1b["), colors !== "none");
}
const tags: Types.TagOptions = { escape: false, wrapOther: true };
const format: Types.Format = "tags";
const all: Types.HighlightOptions = { format, dialect: "python", ...tags };
assert.equal(pylight.highlight("a <", all), "<variable>a</variable><other> </other><operator><</operator>");
assert.equal(pylight.highlightPython("a <", tags), pylight.highlight("a <", all));

const plugin: PluginOptions & MarkedOptions & RehypeOptions & BrowserOptions = { classes: "prism", theme: "day", lineNumbers: true };
const md: MarkdownItLike = { renderer: { rules: { fence: (_tokens: { info: string; content: string }[]) => "other" } } };
forMarkdownIt(md, plugin);
assert.match(md.renderer.rules.fence!([{ info: "py {1}", content: "pass" }], 0), /hll.*token keyword/);
const marked: MarkedExtensionLike = forMarked(plugin);
marked.walkTokens({ type: "text" });
assert.match(marked.renderer.code({ text: "pass", lang: "py" }) || "", /token keyword/);
const code: HastNode = { type: "element", tagName: "code", properties: { className: ["language-py"] }, children: [{ type: "text", value: "pass" }] };
forRehype(plugin)({ type: "element", tagName: "pre", children: [code] });
assert.match(JSON.stringify(code), /"keyword"/);
const inPage: HighlightAllOptions = { ...plugin, addStylesheet: false, root: { querySelectorAll: () => [] } as unknown as ParentNode };
assert.equal(highlightAll(inPage), 0);
