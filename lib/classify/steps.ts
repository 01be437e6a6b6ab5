/**
 * The roles that a lexeme's neighbours decide. The rules are plain functions. Each case is worked
 * out when it is first met and kept in a table, so that classifying a lexeme is one look-up.
 * A step is one integer, laid out as `layout.ts` says.
 */

import * as Kind from "../lex/kind.ts";
import {
  isAssigning,
  isFieldMark,
  isOperator,
  isSignificant,
  isStringPart,
} from "../lex/lexeme.ts";
import * as Word from "../lex/word.ts";
import * as After from "./after.ts";
import { ROW_ROOM, ROW_SIZE } from "./layout.ts";
import * as Note from "./notes.ts";
import { type FineRole, RoleId } from "./roles.ts";

// A row has every `Kind`, and then every `Word` three times: alone, and with each follower added.
/** Added to a `Word` that an opening parenthesis follows. */
export const CALLED = Word.ROOM;
/** Added to a `Word` that an equals sign follows. */
export const ASSIGNED = 2 * Word.ROOM;

/** Added to every index with the option `semantic`, whose steps are the table's second part. */
export const SEMANTIC = ROW_ROOM * ROW_SIZE;

/** The step for each `after * ROW_SIZE + syntax + follower`, or 0 until `learnStep` has run. */
export const STEPS: Int32Array = new Int32Array(2 * SEMANTIC);

const NEED_ACTION = Note.Mention | Note.Member | Note.MaybeArgument | Note.MaybeAnnotation |
  Note.Misfit;

/** A role, what comes to be last, and notes. */
type Step = readonly [role: FineRole, after?: After.Any, notes?: number];

function startsLine(after: After.Any): boolean {
  return after === After.LineStart || after === After.BodyStart;
}

function roleOfKind(kind: Kind.Any): FineRole {
  if (kind === Kind.Comment) return "comment";
  if (kind === Kind.Stray || kind === Kind.Bang) return "error";
  if (kind === Kind.Number) return "number";
  if (kind === Kind.Dot) return "punctuation.dot";
  if (isStringPart(kind)) return "string";
  if (isFieldMark(kind)) return "string.field";
  return isOperator(kind) ? "operator" : "punctuation";
}

function stepOverMark(after: After.Any, kind: number): Step {
  const role = roleOfKind(kind);
  if (!isSignificant(kind)) return [role, after];
  const isDocstring = kind === Kind.String &&
    (after === After.BodyStart || after === After.Docstring);
  if (isDocstring) return ["string.doc", After.Docstring];
  const isDecorator = kind === Kind.At && startsLine(after) ||
    kind === Kind.Dot && after === After.DecoratorName;
  if (isDecorator) return ["name.decorator", After.DecoratorMark];
  const followsString = after === After.String || after === After.Docstring;
  if (isStringPart(kind) || followsString && kind === Kind.Close) return [role, After.String];
  if (followsString && kind === Kind.Percent) {
    return [role, After.Other, Note.Formatting];
  }
  if (kind === Kind.Dot) return [role, followsString ? After.StringDot : After.Dot];
  if (kind === Kind.Colon) return [role, After.Colon];
  if (kind === Kind.FieldBang) return [role, After.FieldBang];
  // ("a docstring too")
  if (kind === Kind.OpenParen || kind === Kind.Comma) {
    return [role, After.ItemStart, after === After.BodyStart ? Note.Review : 0];
  }
  // dumps(x, cls  = Encoder)
  if (kind === Kind.Assign) {
    if (after === After.Argument) return [role, After.Assign];
    return [role, After.Assign, after === After.Self ? Note.Review | Note.Walk : Note.Binder];
  }
  // files = !ls
  if (after === After.Assign && (kind === Kind.Bang || kind === Kind.Percent)) {
    return [role, After.Other, Note.Misfit];
  }
  if (kind === Kind.Walrus) return [role, After.Other, Note.Binder | Note.InnerBinder];
  return [role, After.Other, isAssigning(kind) ? Note.Binder : 0];
}

function stepOverKeyword(word: number): Step {
  switch (word) {
    case Word.Constant:
      return ["keyword.constant"];
    case Word.Operator:
    case Word.In:
      return ["keyword.operator"];
    case Word.Def:
      return ["keyword.declaration", After.Def, Note.Review | Note.Definition];
    case Word.Class:
      return ["keyword.declaration", After.Class, Note.Review | Note.Definition];
    case Word.Lambda:
      return ["keyword.declaration", After.Other, Note.Review | Note.Walk];
    case Word.Global:
    case Word.Nonlocal:
      return ["keyword.declaration", After.Other, Note.Binder];
    case Word.Import:
      return ["keyword.import", After.Other, Note.Review];
    case Word.For:
      return ["keyword", After.Other, Note.Binder | Note.InnerBinder];
    case Word.As:
    case Word.Del:
    case Word.From:
      return ["keyword", After.Other, Note.Binder];
    default:
      return ["keyword"];
  }
}

/** The role of a name that is no builtin here. `otherwise` is for one with no telling shape. */
function roleOfName(word: number, follower: number, otherwise: FineRole): FineRole {
  if (follower === CALLED) return word === Word.Dunder ? "name.call.dunder" : "name.call";
  if (word === Word.Dunder) return "name.dunder";
  return word === Word.Capitals ? "name.constant" : otherwise;
}

function stepOverBuiltin(word: number, follower: number): Step {
  const isType = word === Word.BuiltinType || word === Word.Type;
  const role = word === Word.Exception ? "name.builtin.exception" : "name.builtin";
  // print "x"     type Pair = tuple[int, int]
  const notes = word === Word.OldStatement ? Note.Review : Note.Target;
  return [isType ? "name.builtin.type" : role, After.Other, follower === CALLED ? 0 : notes];
}

function stepOverWord(after: After.Any, word: number, follower: number): Step {
  // After a dot even a keyword is an attribute, except in `from . import x`.
  if ((after === After.Dot || after === After.StringDot) && word !== Word.Import) {
    const formats = follower === CALLED &&
      (after === After.StringDot ? Word.isFormatMethod(word) : word === Word.LogMethod);
    const role = roleOfName(word, follower, "name.attribute");
    return [role, After.Other, formats ? Note.Formatting : 0];
  }
  if (Word.isKeyword(word)) return stepOverKeyword(word);
  if (after === After.DecoratorMark) return ["name.decorator", After.DecoratorName];
  if (after === After.FieldBang) return ["string.field"];
  const [role, next, notes = 0] = stepOverName(after, word, follower);
  const maybeArgument = after === After.ItemStart && follower === ASSIGNED;
  const namesPattern = word === Word.RegexModule || word === Word.Pattern && maybeArgument;
  const more = (maybeArgument ? Note.MaybeArgument : 0) | (namesPattern ? Note.Pattern : 0) |
    (Word.isBuiltin(word) ? Note.Mention : 0);
  return [role, next, notes | more];
}

function stepOverName(after: After.Any, word: number, follower: number): Step {
  if (after === After.Def) return [word === Word.Dunder ? "name.function.dunder" : "name.function"];
  if (after === After.Class) return ["name.class"];
  if (word === Word.Self) return ["name.self", After.Self];
  if (Word.isBuiltin(word)) return stepOverBuiltin(word, follower);
  const isSoft = word === Word.Match || word === Word.Case || word === Word.Lazy;
  const notes = isSoft && startsLine(after) ? Note.Review : 0;
  return [roleOfName(word, follower, "name"), After.Other, notes];
}

/** With `semantic` every name is followed, and statements that name classes are reviewed. */
function semanticStep(
  [role, next, notes = 0]: Step,
  after: After.Any,
  word: number,
  follower: number,
): Step {
  if (after === After.Dot || after === After.StringDot) {
    return [
      role,
      next,
      notes | (word === Word.CapWords || word === Word.Exception ? Note.Member : 0),
    ];
  }
  if (word === Word.Except || word === Word.TypeTest) notes |= Note.Review;
  const isFollowed = Word.isIdentifier(word) && after !== After.FieldBang &&
    word !== Word.Self && after !== After.DecoratorMark;
  if (isFollowed) notes |= follower === CALLED ? Note.Mention : Note.Mention | Note.Target;
  return [role, next, notes];
}

/** The role of a builtin's name where it means something else. */
export function shadowedRole(follower: number): number {
  return follower === CALLED ? RoleId["name.call"] : RoleId.name;
}

/** The step of a name that proves to be a keyword argument's. */
export function asArgument(step: number): number {
  return RoleId["name.argument"] | After.Argument * ROW_SIZE | step & (Note.Mention | Note.Pattern);
}

/** Runs the rules for one case, and keeps the step. */
export function learnStep(row: number, syntax: number, follower: number): number {
  const after: After.Any = row % SEMANTIC / ROW_SIZE;
  let step = Word.isWord(syntax)
    ? stepOverWord(after, syntax, follower)
    : stepOverMark(after, syntax);
  if (row >= SEMANTIC) step = semanticStep(step, after, syntax, follower);
  const next = step[1] ?? After.Other;
  let notes = step[2] ?? 0;
  if (after === After.BodyStart && next !== after) notes |= Note.FirstInBody;
  // id: int
  if (after === After.Colon && isSignificant(syntax)) notes |= Note.MaybeAnnotation;
  if (after === After.Docstring && next !== after) notes |= Note.Review;
  if (notes & NEED_ACTION) notes |= Note.HasAction;
  return STEPS[row + syntax + follower] = RoleId[step[0]] | next * ROW_SIZE | notes;
}
