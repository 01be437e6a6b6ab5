/** The TextMate scopes of each role: those that VS Code and Shiki give the same Python. */

import type { RoleTable } from "../classify/roles.ts";

/** A role's scopes inside `source.python`, and Python in which the grammar gives them. */
export interface Scoped {
  /** Outermost first, each without its final `.python`. */
  readonly scopes: string;
  /** The text that has them is between `«` and `»`. */
  readonly sample: string;
}

function scoped(sample: string, scopes = ""): Scoped {
  return { scopes, sample };
}

const PLAIN = scoped("«a»");
const FUNCTION = scoped("def «f»(): pass", "meta.function entity.name.function");
const DECORATOR = scoped("@«d»", "meta.function.decorator entity.name.function.decorator");
const EXCEPTION = scoped("«KeyError»", "support.type.exception");
const KEYWORD = scoped("«pass»", "keyword.control.flow");
const NUMBER = scoped("«1»", "constant.numeric.dec");
const OPERATOR = scoped("a «+» a", "keyword.operator.arithmetic");
const STRING = scoped('a + "«a»"', "string.quoted.single");
const PARAMETER = "meta.function meta.function.parameters variable.parameter.function.language";

/** Roles that the grammar lacks, such as a traceback's, borrow the scopes of the nearest thing. */
export const SCOPES: RoleTable<Scoped> = {
  "text": PLAIN,
  "comment": scoped("#«a»", "comment.line.number-sign"),
  "keyword": KEYWORD,
  "keyword.constant": scoped("«None»", "constant.language"),
  "keyword.operator": scoped("a «and» a", "keyword.operator.logical"),
  "keyword.import": scoped("«import» a", "keyword.control.import"),
  "keyword.declaration": scoped("«def» f(): pass", "meta.function storage.type.function"),
  "name": PLAIN,
  "name.function": FUNCTION,
  "name.function.dunder": scoped("def «__eq__»(): pass", "meta.function support.function.magic"),
  "name.class": scoped("class «C»: pass", "meta.class entity.name.type.class"),
  "name.call": scoped("«f»()", "meta.function-call meta.function-call.generic"),
  "name.call.dunder": scoped("«__eq__»()", "meta.function-call support.function.magic"),
  "name.decorator": DECORATOR,
  "name.builtin": scoped("«len»()", "meta.function-call support.function.builtin"),
  "name.builtin.type": scoped("«int»", "support.type"),
  "name.builtin.exception": EXCEPTION,
  "name.self": scoped("«self»", "variable.language.special.self"),
  "name.parameter": scoped("def f(«a»): pass", PARAMETER),
  "name.argument": scoped(
    "f(«a»=a)",
    "meta.function-call meta.function-call.arguments variable.parameter.function-call",
  ),
  "name.attribute": scoped("a.«a»", "meta.member.access meta.attribute"),
  "name.constant": scoped("«AA»", "constant.other.caps"),
  "name.dunder": scoped("«__name__»", "support.variable.magic"),
  "name.base": scoped(
    "class C(«B»): pass",
    "meta.class meta.class.inheritance entity.other.inherited-class",
  ),
  "number": NUMBER,
  "string": STRING,
  "string.doc": scoped('"""«a»"""', "string.quoted.docstring.multi"),
  "string.escape": scoped('a + "«\\n»"', "string.quoted.single constant.character.escape"),
  "string.field": scoped('f"«{»a}"', "meta.fstring constant.character.format.placeholder.other"),
  "string.placeholder": scoped(
    'a + "«%s»"',
    "string.quoted.single meta.format.percent constant.character.format.placeholder.other",
  ),
  "operator": OPERATOR,
  "punctuation": scoped("«(»a)", "punctuation.parenthesis.begin"),
  "punctuation.dot": scoped("a«.»a", "meta.member.access punctuation.separator.period"),
  "error": scoped("«$»", "invalid.illegal.operator"),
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
