// Written against commit 0c8c77a. It must go on type-checking and running, unchanged.

import assert from "node:assert/strict";
import "../09663f0/program.ts";
import * as pylight from "../../../mod.ts";
import forMarked from "../../../lib/markdown/marked.ts";
import { isPython, langAlias } from "../../../lib/markdown/shiki.ts";

const dialect: pylight.Dialect = "diff";
const patch = "-pass\n+return";
const ROLES: pylight.FineRole[] = ["output.deleted", "keyword", "text", "output.inserted", "keyword"];
assert.deepEqual(pylight.classify(patch, { dialect, detail: "fine" }).map(({ role }) => role), ROLES);
assert.equal(pylight.classify(patch, { dialect })[0].role, "output");

assert.match(pylight.highlight(patch, { dialect }), /"line pl-deleted".*"gd".*"line pl-inserted".*"gi"/s);
assert.equal(pylight.highlight(patch, { dialect, format: "ansi", colors: "none" }), patch);
assert.match(pylight.highlight(patch, { dialect, format: "tags" }), /<keyword>return</);
assert.throws(() => new pylight.LiveDocument(patch, { dialect }), TypeError);

const styles = { "output.inserted": "#010203", "name.parameter.semantic": "#040506" };
const theme: pylight.Theme = { ...pylight.themes.day, styles };
assert.match(pylight.highlight(patch, { dialect, theme, classes: "inline" }), /#010203">\+</);

assert.match(String(forMarked({ aliases: { patch: dialect } }).renderer.code({ text: patch, lang: "patch" })), /pl-inserted/);
assert.deepEqual([isPython("diff-python"), langAlias["diff-py"]], [true, "python"]);
