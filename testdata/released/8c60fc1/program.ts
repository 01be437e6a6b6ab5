// Written against commit 8c60fc1. It must go on type-checking and running, unchanged.

import assert from "node:assert/strict";
import "../a580712/program.ts";
import * as pylight from "../../../mod.ts";
import type * as Types from "../../../mod.ts";
import { highlightAll } from "../../../lib/browser.ts";
import forMarked, { type PluginOptions } from "../../../lib/markdown/marked.ts";
import forShiki, { langAlias, type ShikiTransformerLike, type TransformerOptions } from "../../../lib/markdown/shiki.ts";

const FINE: Types.FineRole[] = [
  "comment.shebang", "keyword.import", "keyword.declaration", "name.parameter", "name.argument",
  "name.attribute", "name.constant", "name.dunder", "name.base", "name.module", "name.function.dunder",
  "name.call.dunder", "name.builtin.type", "name.builtin.exception", "string.placeholder", "punctuation.dot",
  "error.exception", "error.message", "output.header", "output.file", "output.line", "output.function",
  "output.caret",
];
const MODULE = `#!a\nimport a\nclass A(B):\n def __f__(b): b.c, C_D, __name__, b.__g__("%s" % int, d=KeyError)`;
const REPORT = `Traceback (most recent call last):\n  File "a", line 1, in f\n    b\n    ^\nE: f`;
const detail: Types.Detail = "fine";
const reading: Types.DialectOptions = { dialect: "traceback", doctests: false };
const fine: Types.ClassifyOptions<"fine"> & { detail: "fine" } = { ...reading, detail };
const spans: Types.Span<Types.FineRole>[] = [...pylight.classify(MODULE, { detail }), ...pylight.classify(REPORT, fine)];
assert.deepEqual(FINE.filter((role) => !spans.some((span) => span.role === role)), []);

const live: Types.LiveOptions<"fine"> = { detail, doctests: true, allSpans: true };
const doc: pylight.LiveDocument<"fine"> = new pylight.LiveDocument("a.b", live);
assert.deepEqual([doc.spans(0)[2].role, doc.html(0).includes('"n">b')], ["name.attribute", true]);

const editor = { tokenColors: [{ scope: "keyword", settings: { foreground: "#123456" } }] };
const theme: Types.Theme = pylight.themeFromTextMate(editor);
assert.deepEqual(pylight.themeFromTextMate(JSON.stringify(editor)), theme);
const everyRole: Types.Theme = { ...theme, styles: Object.fromEntries(FINE.map((role) => [role, "#654321"])) };
assert.match(pylight.highlight("a.b", { classes: "inline", theme: everyRole, doctests: false }), /#654321">b/);
assert.match(pylight.highlight("a", { allSpans: true }), /"n">a/);

const plugin: PluginOptions = { allSpans: true, doctests: false, aliases: { bzl: "python", out: "traceback" } };
const render = (text: string, lang: string) => forMarked(plugin).renderer.code({ text, lang }) || "";
assert.match(render(">>> a\nb", "bzl"), /"gp".*"n">a.*"go">b/s);
assert.match(render("KeyError: 1", "out title=a"), /figcaption.*err gr/);
assert.equal(highlightAll({ ...plugin, addStylesheet: false, root: { querySelectorAll: () => [] } as unknown as ParentNode }), 0);

const settings: TransformerOptions = { aliases: { bzl: "python" }, doctests: false };
const transformer: ShikiTransformerLike = forShiki(settings);
const context = {
  meta: {},
  options: { lang: "bzl", mergeWhitespaces: true },
  source: "pass",
  codeToTokens: () => ({ tokens: [[{ offset: 0, color: "#123456" }]] }),
};
transformer.preprocess.call(context, context.source, context.options);
const [[token]] = transformer.tokens.call(context)!;
assert.deepEqual([transformer.name, transformer.enforce, token.content, token.color], ["pylight", "pre", "pass", "#123456"]);
assert.deepEqual([langAlias.pycon, context.options.lang], ["python", "bzl"]);
