// Written against commit 09663f0. It must go on type-checking and running, unchanged.

import assert from "node:assert/strict";
import "../e51d148/program.ts";
import * as pylight from "../../../mod.ts";
import forCodeMirror from "../../../lib/editors/codemirror.ts";
import type { EditorOptions } from "../../../lib/editors/monaco.ts";
import forExpressiveCode from "../../../lib/hosts/expressive_code.ts";
import type { HostOptions } from "../../../lib/hosts/prism.ts";
import forMarked, { type PluginOptions } from "../../../lib/markdown/marked.ts";
import forShiki, { codeToTokens } from "../../../lib/markdown/shiki.ts";

const fine: pylight.FineOptions = { doctests: true, semantic: true };
const code = "import m\ndef f(p): return m, f, C, C(), p(), f()";
const roles = pylight.classify(code, { ...fine, detail: "fine" }).map(({ role }) => role);
const FINE: pylight.FineRole[] = ["name.module", "name.callable", "name.call.parameter", "name.call"];
assert.deepEqual(FINE.filter((role) => !roles.includes(role)), []);
assert.deepEqual(roles.filter((role) => role.endsWith(".semantic")), []);

const KEYS: pylight.FineRole[] = ["name.type", "name.call.type", "name.call.semantic", "name.module.semantic"];
const styles = Object.fromEntries(KEYS.map((key, at) => [key, `#00000${at}`]));
const theme: pylight.Theme = { ...pylight.themes.day, styles: { ...styles, "name.call.semantic": "#000002" } };
const inline = (semantic: boolean) => pylight.highlight("import m\nclass C: C, C(), f()", { classes: "inline", theme, semantic });
assert.deepEqual(inline(true).match(/#\d+">\w/g), ['#000003">m', '#000000">C', '#000001">C', '#000002">f']);
assert.doesNotMatch(inline(false), /#/);
assert.equal(pylight.themes.day.styles["name.module.semantic"], "#a8266f");

assert.equal(pylight.highlight("a", { ...fine, format: "tags" }), "<variable>a</variable>");
assert.equal(new pylight.LiveDocument(code, { ...fine, detail: "fine" }).spans(1).at(-3)!.role, "name.call");

const options: HostOptions & PluginOptions & EditorOptions = fine;
assert.deepEqual([forShiki(options).name, forExpressiveCode(options).name], ["pylight", "pylight"]);
assert.equal(forCodeMirror(options).language.name, "python");
assert.match(String(forMarked(options).renderer.code({ text: code, lang: "py" })), /pl-module/);
const tokenColors = [{ scope: "entity.name", settings: { foreground: "#123456" } }];
assert.equal(codeToTokens("import m", { ...options, theme: { tokenColors } }).tokens[0].at(-1)!.color, "#123456");
