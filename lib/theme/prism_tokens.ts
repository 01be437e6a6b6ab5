/** Our roles as Prism's tokens. */

import type { RoleTable } from "../classify/roles.ts";

/**
 * A token's type and then its aliases. Prism's themes colour one, and a site may select the rest. A new
 * alias starts with `pl-`. A role with "" is plain, as Prism's own grammar leaves it.
 */
export const PRISM_TOKENS: RoleTable<string> = {
  "comment": "comment",
  "comment.tag": "comment important pl-tag",
  "keyword": "keyword",
  "keyword.constant": "boolean",
  "name.function": "function",
  "name.class": "class-name",
  "name.decorator": "decorator annotation punctuation",
  "name.builtin": "builtin",
  "name.builtin.exception": "",
  "name.type": "class-name pl-type",
  "name.callable": "function pl-callable",
  "name.call.type": "class-name pl-type",
  "name.call.parameter": "pl-parameter",
  "name.parameter.semantic": "pl-parameter",
  "name.call.semantic": "function pl-call",
  "name.module.semantic": "class-name namespace pl-module",
  "number": "number",
  "string": "string",
  "string.doc": "triple-quoted-string string",
  "string.field": "interpolation punctuation",
  // Bootstrap styles `placeholder`, and GitHub's stylesheet `anchor`, so neither is written.
  "string.placeholder": "variable pl-placeholder",
  "string.pattern.anchor": "function pl-anchor",
  "string.pattern.class": "regex char-class pl-class",
  "string.pattern.escape": "regex escape pl-escape",
  "string.pattern.group": "punctuation group pl-group",
  "string.pattern.name": "variable group-name pl-name",
  "string.pattern.quantifier": "number quantifier pl-quantifier",
  // The highlight-keywords plug-in makes a class of the text of each token whose type is `keyword`.
  "string.pattern.alternation": "alternation keyword pl-alternation",
  "string.pattern.comment": "comment pl-comment",
  "operator": "operator",
  "punctuation": "punctuation",
  "error": "important deleted error pl-error",
  "error.exception": "class-name exception pl-error",
  "error.message": "",
  "prompt": "prolog prompt pl-prompt",
  "output.header": "traceback keyword pl-output pl-header",
  "output.file": "string pl-output pl-file",
  "output.line": "number pl-output pl-line",
  "output.function": "function pl-output pl-function",
  "output.caret": "operator pl-output pl-caret",
  "magic": "function important magic pl-magic",
};
