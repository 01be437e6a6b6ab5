/** The brackets around a piece of Python, as the code that a sample of it must stand in. */

import { PLAIN } from "./role_samples.ts";
import { ROOT_SCOPE, scopedAs } from "./scopes.ts";

/** What stands around a piece. Equal contexts are one object. */
export interface Context {
  /** Python with `…` in the place of a sample. */
  readonly code: string;
  /** The scopes that it gives to anything there, outermost first. */
  readonly scopes: readonly string[];
  /** The context inside each kind of bracket. */
  readonly inner: Partial<Record<BracketName, Context>>;
}

/** The context of what is in no bracket. */
export const STATEMENT: Context = { code: "…", scopes: [ROOT_SCOPE], inner: {} };

/** A kind of bracket: samples of its own marks, and the context of what it holds. */
export interface Bracket {
  readonly opening: string;
  readonly closing: string;
  readonly comma: string;
  readonly colon: string;
  /** Empty if it adds no scope. */
  readonly around: string;
  /** Whether it is part of a statement's header, and so stands in nothing. */
  readonly isHeader: boolean;
}

function bracket(before: string, after: string, around: string, isHeader = false): Bracket {
  return {
    opening: `${before.slice(0, -1)}«${before.at(-1)}»a${after}`,
    closing: `${before}a«${after[0]}»${after.slice(1)}`,
    comma: `${before}a«,» a${after}`,
    colon: `${before}a«:» a${after}`,
    around: around && before + around + after,
    isHeader,
  };
}

const BRACKETS = {
  none: { ...bracket("(", ")", ""), comma: "a«,» a", colon: "if a«:» pass" },
  group: bracket("(", ")", ""),
  list: bracket("[", "]", ""),
  dict: bracket("{", "}", ""),
  call: bracket("f(", ")", "(…)"),
  index: bracket("a[", "]", "(…)"),
  field: bracket("f'''{", "}'''", "(…)"),
  signature: bracket("def f(", "): pass", "a=…", true),
  bases: bracket("class C(", "): pass", "…", true),
  decorator: bracket("@d(", ")", "(…)", true),
} as const;

/** The kinds of bracket. */
export type BracketName = keyof typeof BRACKETS;

/** The samples of the parts of a string literal. */
export interface Literal {
  readonly quotes: string;
  readonly prefixSample: string;
  readonly quoteSample: string;
  readonly textSample: string;
}

/** An open bracket. */
export interface Level {
  readonly name: BracketName;
  readonly bracket: Bracket;
  /** The context of what it holds, and of its own marks. */
  readonly context: Context;
  readonly markContext: Context;
  /** The string that is open directly in it. */
  literal: Literal | undefined;
  /** Whether a field has come to its format spec. */
  isSpec: boolean;
  /** Whether a `for` is waiting for its `in`. */
  isInLoopHead: boolean;
  /** The form of the colon that a `def`, a `class` or a `lambda` is waiting for. */
  colon: string | undefined;
}

/** The forms of each bracket's marks, and of what it holds. */
export const BRACKET_FORMS: readonly string[] = /* @__PURE__ */ Object.values(BRACKETS)
  .flatMap(({ opening, closing, comma, colon, around }) => [
    opening,
    closing,
    comma,
    colon,
    (around || "…").replace("…", PLAIN),
  ]);

/** A kind of bracket counts only once, so there are few contexts. */
function contextInside(outside: Context, name: BracketName): Context {
  const { around, isHeader } = BRACKETS[name];
  const outer = isHeader ? STATEMENT : outside;
  if (around === "" || !isHeader && outer.code.includes(around.slice(0, 3))) return outer;
  return outer.inner[name] ??= {
    code: outer.code.replace("…", around),
    scopes: [...outer.scopes, ...scopedAs(around.replace("…", PLAIN)).scopes],
    inner: {},
  };
}

function levelOf(name: BracketName, outer: Context): Level {
  const bracket = BRACKETS[name];
  return {
    name,
    bracket,
    context: contextInside(outer, name),
    markContext: bracket.isHeader ? STATEMENT : outer,
    literal: undefined,
    isSpec: false,
    isInLoopHead: false,
    colon: undefined,
  };
}

/** The open brackets. */
export class Nest {
  top: Level = levelOf("none", STATEMENT);
  #outer: Level[] = [];

  open(name: BracketName): void {
    this.#outer.push(this.top);
    this.top = levelOf(name, this.top.context);
  }

  close(): void {
    this.top = this.#outer.pop() ?? this.top;
  }

  /** Forgets what will not be closed. */
  reset(): void {
    this.top = levelOf("none", STATEMENT);
    this.#outer = [];
  }
}
