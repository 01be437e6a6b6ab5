/**
 * The roles that a lexeme's neighbours decide. The rules are plain functions, run once for every
 * case to fill a table, so that classifying a lexeme is one look-up.
 */

import { Kind } from "../lex/lexeme.ts";
import * as Word from "../lex/word.ts";
import { RoleId } from "./roles.ts";
import * as Note from "./notes.ts";

/** What the last significant lexeme was, as far as it bears on the next. */
export enum After {
  LineStart,
  /** The start of a line where a docstring can stand. */
  BodyStart,
  Other,
  /** A string that is a docstring unless more follows. */
  Docstring,
  Colon,
  Dot,
  Def,
  Class,
  Self,
  /** A decorator's `@`, or a dot in its path. */
  DecoratorMark,
  DecoratorName,
  FieldBang,
}

/** A role, what comes to be last, and notes. */
type Step = readonly [role: RoleId, after?: After, notes?: number];

function roleOfKind(kind: Kind): RoleId {
  if (kind === Kind.Comment) return RoleId.Comment;
  if (kind === Kind.Stray || kind === Kind.Bang) return RoleId.Error;
  if (kind === Kind.Number) return RoleId.Number;
  if (kind >= Kind.String && kind <= Kind.FormatEnd) return RoleId.String;
  if (kind >= Kind.FieldOpen && kind <= Kind.FieldColon && kind !== Kind.Close) return RoleId.Field;
  return kind >= Kind.Assign ? RoleId.Operator : RoleId.Punctuation;
}

function stepOverMark(after: After, kind: Kind): Step {
  const role = roleOfKind(kind);
  if (kind <= Kind.Stray) return [role, after];
  const isDocstring = kind === Kind.String &&
    (after === After.BodyStart || after === After.Docstring);
  if (isDocstring) return [RoleId.Doc, After.Docstring];
  const isDecorator = kind === Kind.At && after <= After.BodyStart ||
    kind === Kind.Dot && after === After.DecoratorName;
  if (isDecorator) return [RoleId.Decorator, After.DecoratorMark];
  if (kind === Kind.Dot) return [role, After.Dot];
  if (kind === Kind.Colon) return [role, After.Colon];
  if (kind === Kind.FieldBang) return [role, After.FieldBang];
  // class Box[int]:     if check(id=1):     if id := next(it):
  const binds = kind === Kind.OpenBracket || kind >= Kind.Assign && kind <= Kind.Walrus;
  // ("a docstring too")     dumps(x, cls=Encoder)
  const needsReview = kind === Kind.OpenParen && after === After.BodyStart ||
    kind === Kind.Assign && after === After.Self;
  return [role, After.Other, (needsReview ? Note.Review : 0) | (binds ? Note.Binder : 0)];
}

function stepOverKeyword(word: number): Step {
  if (word === Word.Constant) return [RoleId.Constant];
  if (word === Word.Operator || word === Word.In) return [RoleId.WordOperator];
  if (word === Word.Def) return [RoleId.Keyword, After.Def, Note.Definition | Note.Binder];
  if (word === Word.Class) return [RoleId.Keyword, After.Class, Note.Definition];
  const binds = word === Word.For || word === Word.As || word === Word.Lambda ||
    word === Word.Declaration || word === Word.From;
  return [RoleId.Keyword, After.Other, binds ? Note.Binder : 0];
}

function stepOverWord(after: After, word: number, isCalled: boolean): Step {
  const plain = isCalled ? RoleId.Call : RoleId.Name;
  // After a dot even a keyword is an attribute, except in `from . import x`.
  if (after === After.Dot && word !== Word.Declaration) return [plain];
  if (word >= Word.Constant) return stepOverKeyword(word);
  if (after === After.Def) return [RoleId.Function];
  if (after === After.Class) return [RoleId.Class];
  if (after === After.DecoratorMark) return [RoleId.Decorator, After.DecoratorName];
  if (after === After.FieldBang) return [RoleId.Field];
  if (word === Word.Self) return [RoleId.Self, After.Self];
  if (word === Word.Plain || word === Word.Underscore) return [plain];
  if (word === Word.Match || word === Word.Case) {
    return [plain, After.Other, after <= After.BodyStart ? Note.Review : 0];
  }
  const notes = word === Word.OldStatement ? Note.Review : Note.Builtin;
  return [RoleId.Builtin, After.Other, isCalled ? 0 : notes];
}

/** The steps, and how to read them. */
export interface StepTable {
  /** The step for each `after * ROW_SIZE + syntax`. */
  readonly STEPS: Uint16Array;
  /** The room for each `After`: every `Kind`, every `Word`, and every called `Word`. */
  readonly ROW_SIZE: number;
  /** Added to a `Word` that an opening parenthesis follows. */
  readonly CALLED: number;
  /** The bits of a step that hold its role. */
  readonly ROLE_BITS: number;
  /** The bits of a step that hold its `After`, already multiplied by `ROW_SIZE`. */
  readonly ROW_BITS: number;
}

const ROW_SIZE = 128;
const CALLED = 32;

function packedStep(after: After, syntax: number, isCalled: boolean): number {
  const step = syntax < Word.Plain
    ? stepOverMark(after, syntax)
    : stepOverWord(after, syntax, isCalled);
  const next = step[1] ?? After.Other;
  let notes = step[2] ?? 0;
  if (after === After.BodyStart && next !== after) notes |= Note.FirstInBody;
  // id: int
  if (after === After.Colon && syntax > Kind.Stray) notes |= Note.Binder;
  if (after === After.Docstring && next !== after) notes |= Note.Review;
  return step[0] | next * ROW_SIZE | notes;
}

/** Runs the rules for every case. */
export function stepTable(): StepTable {
  const STEPS = new Uint16Array((After.FieldBang + 1) * ROW_SIZE);
  for (let after = After.LineStart; after <= After.FieldBang; after++) {
    const row = after * ROW_SIZE;
    for (let syntax = 0; syntax <= Word.Declaration; syntax++) {
      STEPS[row + syntax] = packedStep(after, syntax, false);
      if (syntax >= Word.Plain) STEPS[row + syntax + CALLED] = packedStep(after, syntax, true);
    }
  }
  return { STEPS, ROW_SIZE, CALLED, ROLE_BITS: 0x1f, ROW_BITS: 0xf * ROW_SIZE };
}
