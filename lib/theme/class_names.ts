/** The class names of other highlighters, so that their stylesheets colour our HTML. */

import type { RoleTable } from "../classify/roles.ts";

/** Whose class names HTML uses. */
export type ClassScheme = "pygments" | "prism" | "hljs";

/** One highlighter's classes. */
export interface ClassNames {
  readonly pre: string;
  readonly code: string;
  /** A finer role keeps its parent's classes too, for stylesheets that know only those. */
  readonly roles: RoleTable<string>;
  /** The classes of roles that are otherwise bare, for `allSpans`. */
  readonly plain: RoleTable<string>;
}

/** Every scheme, the default first. */
export const CLASS_SCHEMES: readonly ClassScheme[] = ["pygments", "prism", "hljs"];

/** The classes of each scheme. */
export const CLASS_NAMES: Readonly<Record<ClassScheme, ClassNames>> = {
  pygments: {
    pre: "pylight highlight",
    code: "language-python",
    roles: {
      "comment": "c1",
      "keyword": "k",
      "keyword.constant": "kc",
      "keyword.operator": "ow",
      "name.function": "nf",
      "name.class": "nc",
      "name.decorator": "nd",
      "name.builtin": "nb",
      "name.self": "bp",
      "number": "m",
      "string": "s",
      "string.doc": "sd",
      "string.escape": "se",
      "string.field": "si",
      "operator": "o",
      "error": "err",
      "prompt": "gp",
      "output": "go",
      "magic": "cp",
      "comment.shebang": "c1 ch",
      "keyword.import": "k kn",
      "name.dunder": "vm",
      "name.module": "nn",
      "name.module.semantic": "nn pl-module",
      "name.type": "nc pl-type",
      "name.callable": "nf pl-callable",
      "name.call.type": "nc pl-type",
      "name.call.semantic": "nf pl-call",
      "name.function.dunder": "nf fm",
      "name.call.dunder": "fm",
      "name.builtin.exception": "nb ne",
      "string.placeholder": "s si",
      "error.exception": "err gr",
      "error.message": "err gr pl-message",
      "output.header": "go gt",
      "output.file": "go nb",
      "output.line": "go m",
      // Beside `go`, which comes later in a stylesheet, these would have no effect.
      "output.inserted": "gi",
      "output.deleted": "gd",
    },
    plain: { "name": "n", "punctuation": "p", "punctuation.dot": "o pl-dot" },
  },
  prism: {
    pre: "pylight language-python",
    code: "language-python",
    roles: {
      "comment": "token comment",
      "keyword": "token keyword",
      "keyword.constant": "token boolean",
      "name.function": "token function",
      "name.class": "token class-name",
      "name.call": "token function call",
      "name.decorator": "token decorator annotation punctuation",
      "name.builtin": "token builtin",
      "name.self": "token self",
      "number": "token number",
      "string": "token string",
      "string.doc": "token triple-quoted-string string",
      "string.escape": "token escape char",
      "string.field": "token interpolation punctuation",
      "operator": "token operator",
      "punctuation": "token punctuation",
      "error": "token error deleted",
      "prompt": "token prompt prolog",
      "output": "token output",
      "magic": "token magic important",
      "comment.tag": "token comment pl-tag important",
      "name.module.semantic": "token class-name namespace pl-module",
      "name.type": "token class-name pl-type",
      "name.callable": "token function pl-callable",
      "name.call.type": "token class-name pl-type",
      "name.call.parameter": "pl-parameter",
      "string.placeholder": "token string pl-placeholder variable",
      "string.pattern.class": "token string pl-class regex",
      "string.pattern.escape": "token string pl-escape regex",
      "string.pattern.group": "token string pl-group function",
      "string.pattern.name": "token string pl-name variable",
      "string.pattern.quantifier": "token string pl-quantifier keyword",
      "string.pattern.anchor": "token string pl-anchor keyword",
      "string.pattern.alternation": "token string pl-alternation keyword",
      "string.pattern.comment": "token string pl-comment comment",
      "error.exception": "token error deleted class-name",
      "output.header": "token output pl-header keyword",
      "output.file": "token output pl-file string",
      "output.line": "token output pl-line number",
      "output.function": "token output pl-function function",
      "output.caret": "token output pl-caret operator",
      "output.inserted": "token inserted",
      "output.deleted": "token deleted",
    },
    plain: { "name": "pl-name" },
  },
  hljs: {
    pre: "pylight",
    code: "hljs language-python",
    roles: {
      "comment": "hljs-comment",
      "keyword": "hljs-keyword",
      "keyword.constant": "hljs-literal",
      "name.function": "hljs-title function_",
      "name.class": "hljs-title class_",
      "name.call": "hljs-title function_ invoke__",
      "name.decorator": "hljs-meta",
      "name.builtin": "hljs-built_in",
      "name.self": "hljs-variable language_",
      "number": "hljs-number",
      "string": "hljs-string",
      "string.doc": "hljs-string doc_",
      "string.escape": "hljs-string escape_",
      "string.field": "hljs-subst",
      "operator": "hljs-operator",
      "error": "hljs-deletion",
      "prompt": "hljs-meta prompt_",
      "output": "hljs-output",
      "magic": "hljs-meta magic_",
      "output.inserted": "hljs-addition",
      "output.deleted": "hljs-deletion pl-deleted",
      "name.module.semantic": "hljs-title class_ pl-module",
      "name.type": "hljs-title class_ pl-type",
      "name.callable": "hljs-title function_ pl-callable",
      "name.call.type": "hljs-title class_ pl-type",
      "name.call.parameter": "pl-parameter",
    },
    plain: { "name": "pl-name", "punctuation": "hljs-punctuation" },
  },
};
