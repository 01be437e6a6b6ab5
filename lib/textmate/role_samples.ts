/**
 * For each role, Python in which the grammar of VS Code and Shiki gives its scopes to the text
 * between `«` and `»`. A role that the grammar lacks, such as a traceback's, borrows the nearest.
 */

import { type FineRole, parentOf, type RoleTable } from "../classify/roles.ts";

/** The sample of text with no scope of its own. */
export const PLAIN = "«a»";

/**
 * The nearest that the grammar comes to a bare `variable.parameter`. A declared parameter has the
 * scope `variable.parameter.function`, which some themes leave plain on purpose.
 */
export const ANY_PARAMETER = "f(«a»=a)";

const FUNCTION = "def «f»(): pass";
const CLASS = "class «C»: pass";
const PARAMETER = "def f(«a»): pass";
const DECORATOR = "@«d»";
const EXCEPTION = "«KeyError»";
const KEYWORD = "«pass»";
const NUMBER = "«1»";
const OPERATOR = "a «+» a";
const STRING = 'a + "«a»"';

/** The sample of a part of a regular expression. */
/* @__NO_SIDE_EFFECTS__ */
export function inPattern(part: string): string {
  return `a + r"${part}"`;
}

/** The sample of each role. */
export const ROLE_SAMPLES: RoleTable<string> = {
  "text": PLAIN,
  "comment": "#«a»",
  "comment.tag": "# «TODO»",
  "keyword": KEYWORD,
  "keyword.constant": "«None»",
  "keyword.operator": "a «and» a",
  "keyword.import": "«import» a",
  "keyword.declaration": "«def» f(): pass",
  "name": PLAIN,
  "name.function": FUNCTION,
  "name.function.dunder": "def «__eq__»(): pass",
  "name.class": CLASS,
  "name.call": "«f»()",
  "name.call.dunder": "«__eq__»()",
  "name.decorator": DECORATOR,
  "name.builtin": "«len»()",
  "name.builtin.type": "«int»",
  "name.builtin.exception": EXCEPTION,
  "name.self": "«self»",
  "name.parameter": PARAMETER,
  "name.argument": ANY_PARAMETER,
  "name.attribute": "a.«a»",
  "name.constant": "«AA»",
  "name.dunder": "«__name__»",
  "name.base": "class C(«B»): pass",
  "name.type": CLASS,
  "name.callable": FUNCTION,
  "name.call.type": CLASS,
  "name.call.parameter": PARAMETER,
  "name.call.semantic": FUNCTION,
  "name.module.semantic": CLASS,
  "number": NUMBER,
  "string": STRING,
  "string.doc": '"""«a»"""',
  "string.escape": 'a + "«\\n»"',
  "string.field": 'f"«{»a}"',
  "string.placeholder": 'a + "«%s»"',
  "string.pattern": inPattern("«a»"),
  "string.pattern.class": inPattern("«\\d»"),
  "string.pattern.escape": inPattern("«\\.»"),
  "string.pattern.group": inPattern("«(»a)"),
  "string.pattern.name": inPattern("(?P<«a»>a)"),
  "string.pattern.quantifier": inPattern("a«+»"),
  "string.pattern.anchor": inPattern("«^»"),
  "string.pattern.alternation": inPattern("a«|»a"),
  "string.pattern.comment": 'a + r"""#«a»\n"""',
  "operator": OPERATOR,
  "punctuation": "«(»a)",
  "punctuation.dot": "a«.»a",
  "error": "«$»",
  "error.exception": EXCEPTION,
  "error.message": PLAIN,
  "prompt": KEYWORD,
  "output": PLAIN,
  "output.header": KEYWORD,
  "output.file": STRING,
  "output.line": NUMBER,
  "output.function": FUNCTION,
  "output.caret": OPERATOR,
  "magic": DECORATOR,
};

/** The role itself if it has a sample, or else the nearest role above it that has. */
export function sampledRole(role: FineRole): FineRole {
  return role in ROLE_SAMPLES ? role : sampledRole(parentOf(role)!);
}
