// Written against commit e51d148. It must go on type-checking and running, unchanged.

import assert from "node:assert/strict";
import "../8c60fc1/program.ts";
import * as pylight from "../../../mod.ts";
import forCodeMirror, { type EditorOptions } from "../../../lib/editors/codemirror.ts";
import forMonaco, { type Disposable, type EditorOptions as MonacoOptions, type MonacoLike } from "../../../lib/editors/monaco.ts";
import forExpressiveCode, { type HostOptions } from "../../../lib/hosts/expressive_code.ts";
import forPrism, { type HostOptions as PrismOptions, type PrismLike, type PrismPlugin } from "../../../lib/hosts/prism.ts";
import {
  codeToTokens, type CodeToTokensOptions, type HostOptions as ShikiOptions, isPython, type ShikiToken, type TokensResult,
} from "../../../lib/markdown/shiki.ts";

const FINE: pylight.FineRole[] = [
  "comment.tag", "string.pattern", "string.pattern.class", "string.pattern.escape", "string.pattern.group",
  "string.pattern.name", "string.pattern.quantifier", "string.pattern.anchor", "string.pattern.alternation",
  "string.pattern.comment",
];
const dialect: pylight.Dialect = "auto";
const spans = pylight.classify(String.raw`>>> re.compile(r"^(?P<a>b+|\d\.)(?#c)")  # TODO`, { dialect, detail: "fine" });
assert.deepEqual(FINE.filter((role) => !spans.some((span) => span.role === role)), []);
const styles = Object.fromEntries(FINE.map((role) => [role, "#654321"]));
assert.match(pylight.highlight("# TODO", { classes: "inline", theme: { ...pylight.themes.day, styles } }), /#654321">TODO/);
assert.equal(new pylight.LiveDocument("$ ls", { dialect }).spans(0)[0].role, "prompt");

const options: HostOptions & PrismOptions & ShikiOptions = { aliases: { bzl: "python" }, doctests: false };
assert.equal(forExpressiveCode(options).name, "pylight");

const hooks: Record<string, (env: Record<string, unknown>) => void> = {};
class Token {
  constructor(readonly type: string, readonly content: string, readonly alias: string[], readonly matched: string) {}
}
const prism: PrismLike = { languages: {}, hooks: { add: (name, callback) => void (hooks[name] = callback) }, Token };
const plugin: PrismPlugin = forPrism;
plugin(prism, options);
const env: Record<string, unknown> = { code: "pass", language: "bzl" };
for (const name of ["before-tokenize", "after-tokenize"]) hooks[name](env);
assert.deepEqual([plugin.displayName, plugin.aliases, env.tokens], ["pylight", [], [new Token("keyword", "pass", [], "pass")]]);

const theme = { name: "one", tokenColors: [{ scope: "keyword", settings: { foreground: "#123456" } }] };
const asked: CodeToTokensOptions = {
  ...options, lang: "bzl", themes: { light: theme, dark: theme }, defaultColor: "dark", cssVariablePrefix: "--a-",
  colorsRendering: "css-vars", colorReplacements: { "#123456": "red" }, includeExplanation: "scopeName",
  tokenizeMaxLineLength: 99, tokenizeTimeLimit: 0,
};
const result: TokensResult = codeToTokens("pass", asked);
const token: ShikiToken = result.tokens[0][0];
assert.deepEqual([token.content, token.offset, token.htmlStyle, token.explanation?.length], ["pass", 0, { color: "red", "--a-light": "red" }, 1]);
assert.deepEqual(codeToTokens("", { theme }), { tokens: [[]], fg: "#bbbbbb", bg: "#1e1e1e", themeName: "one", rootStyle: undefined });
assert.deepEqual([isPython("pycon"), isPython("bzl"), isPython("bzl", options.aliases)], [true, false, true]);

const editing: EditorOptions & MonacoOptions = { dialect: "ipython", doctests: false, diagnostics: false };
assert.equal(forCodeMirror(editing).language.name, "python");

let open = 0;
const added = (): Disposable => (open++, { dispose: () => void open-- });
const monaco: MonacoLike = {
  editor: {
    getModels: () => [{
      getLanguageId: () => "python", getValue: () => "a", getValueLength: () => 1, getVersionId: () => 1,
      getPositionAt: () => ({ lineNumber: 1, column: 1 }), onDidChangeContent: added,
    }],
    getEditors: () => [{ updateOptions() {} }], getDiffEditors: () => [], onDidCreateModel: added, onWillDisposeModel: added,
    onDidChangeModelLanguage: added, onDidCreateEditor: added, onDidCreateDiffEditor: added, setModelMarkers() {},
  },
  languages: {
    getLanguages: () => [], register() {}, setTokensProvider: added, registerTokensProviderFactory: added,
    registerDocumentSemanticTokensProvider: added,
  },
  MarkerSeverity: { Error: 8 },
};
const takeover = forMonaco(monaco, editing);
assert.ok(open > 0);
takeover.dispose();
assert.equal(open, 0);
