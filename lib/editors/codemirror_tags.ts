/** CodeMirror's standard tags for each role, so that any theme colours it. */

import { type Tag, tags as t } from "@lezer/highlight";
import type { RoleTable } from "../classify/roles.ts";

/** Few themes style `standard`, so the others are there to tell a builtin from a variable. */
const BUILTIN = [t.standard(t.variableName), t.special(t.variableName), t.typeName, t.keyword];

const FUNCTION = [t.function(t.definition(t.variableName))];
const CLASS = [t.definition(t.className), t.className];

/**
 * A role has the first of its tags that the theme shows otherwise than it does a variable, or else
 * the first. That one is what @codemirror/lang-python gives, where it knows the role.
 */
export const TAGS: RoleTable<readonly Tag[]> = {
  "comment": [t.lineComment],
  "comment.tag": [t.special(t.lineComment)],
  "keyword": [t.controlKeyword],
  "keyword.constant": [t.bool],
  "keyword.operator": [t.operatorKeyword],
  "keyword.import": [t.moduleKeyword],
  "keyword.declaration": [t.definitionKeyword],
  "name": [t.variableName],
  "name.function": FUNCTION,
  "name.callable": FUNCTION,
  "name.call.semantic": FUNCTION,
  "name.class": CLASS,
  "name.type": CLASS,
  "name.call.type": CLASS,
  "name.call.parameter": [t.variableName],
  "name.base": [t.className],
  "name.call": [t.function(t.variableName)],
  "name.decorator": [t.function(t.variableName), t.macroName, t.meta],
  "name.builtin": BUILTIN,
  "name.builtin.type": [t.standard(t.typeName), ...BUILTIN],
  "name.builtin.exception": [t.standard(t.className), ...BUILTIN],
  "name.self": [t.self],
  "name.attribute": [t.propertyName],
  "name.constant": [t.constant(t.variableName)],
  "name.module": [t.namespace],
  "number": [t.number],
  "string": [t.string],
  "string.doc": [t.docString],
  "string.escape": [t.escape, t.string],
  "string.field": [t.special(t.brace), t.special(t.string)],
  "string.placeholder": [t.special(t.string)],
  "string.pattern.class": [t.regexp, t.string],
  "string.pattern.escape": [t.escape, t.string],
  "string.pattern.group": [t.special(t.string)],
  "string.pattern.name": [t.labelName, t.string],
  "string.pattern.quantifier": [t.keyword],
  "string.pattern.anchor": [t.keyword],
  "string.pattern.alternation": [t.keyword],
  "string.pattern.comment": [t.comment],
  "operator": [t.operator],
  "punctuation": [t.punctuation],
  "punctuation.dot": [t.derefOperator],
  "error": [t.invalid],
  "prompt": [t.meta, t.comment],
  "output": [t.meta, t.comment],
  "output.file": [t.string],
  "output.line": [t.number],
  "output.function": [t.function(t.variableName)],
  "magic": [t.macroName, ...BUILTIN],
};
