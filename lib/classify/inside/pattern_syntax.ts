/** The syntax of Python's regular expressions, with the commonest additions of the `regex` module. */

import { RoleId } from "../roles.ts";

/** Stands in a pattern for text that is not known. It is taken for one plain character. */
export const UNKNOWN = "\ufffc";

const Part = {
  text: RoleId["string.pattern"],
  alternation: RoleId["string.pattern.alternation"],
  anchor: RoleId["string.pattern.anchor"],
  class: RoleId["string.pattern.class"],
  comment: RoleId["string.pattern.comment"],
  escape: RoleId["string.pattern.escape"],
  group: RoleId["string.pattern.group"],
  name: RoleId["string.pattern.name"],
  quantifier: RoleId["string.pattern.quantifier"],
} as const;

const QUANTIFIER = /(?:[*+?]|\{(?!\})([\d\ufffc]*)(?:,([\d\ufffc]*))?\})[?+]?/y;
const PLAIN_TEXT = /[^][^*+?{|^$()[.\\#]*/y;
const CATEGORY = /\\(?:[dDsSwW]|[pP](?:\{[^{}]*\}|[A-Z]))/y;
const ESCAPE =
  /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|N\{[^{}]+\}|0[0-7]{0,2}|[1-3][0-7]{2}|\d\d?|[abfnrtv]|[\ud800-\udbff]?[^A-Za-z])/y;
const INLINE_COMMENT = /\(\?#[^)]*\)/y;
const VERBOSE_COMMENT = /#[^\n\r]*/y;
const VERBOSE_BLANK = /[ \t\n\r\v\f]+/y;

/** A group's name with what stands before and after it: as it is made, used, or asked about. */
const NAMED = /(\(\?P?<|\(\?P=|\(\?\()([\w\x80-\uffff]+)([>)])/y;
const FLAGS = /\(\?([aiLmsux]*)(?:-([imsx]+))?([:)])/y;
const OPENING = /\(\?(?:<?[=!]|[>|])/y;

/** Reads a pattern from left to right. Each `#eat…` says whether it found its part well-formed. */
class PatternScanner {
  readonly roles: number[] = [];
  readonly #pattern: string;
  #at = 0;
  #isVerbose: boolean;
  /** For each open group, whether the pattern outside it is verbose. */
  readonly #groups: boolean[] = [];
  #canRepeat = false;

  constructor(pattern: string, isVerbose: boolean) {
    this.#pattern = pattern;
    this.#isVerbose = isVerbose;
  }

  /** Whether the whole pattern is well-formed. */
  scan(): boolean {
    while (this.#at < this.#pattern.length) {
      if (!this.#eatComment() && !this.#eatItem()) return false;
    }
    return this.#groups.length === 0;
  }

  #peek(syntax: RegExp): RegExpExecArray | null {
    syntax.lastIndex = this.#at;
    return syntax.exec(this.#pattern);
  }

  #take(length: number, role: number): true {
    for (const end = this.#at + length; this.#at < end;) this.roles[this.#at++] = role;
    return true;
  }

  #eat(syntax: RegExp, role: number): boolean {
    syntax.lastIndex = this.#at;
    return syntax.test(this.#pattern) && this.#take(syntax.lastIndex - this.#at, role);
  }

  #eatComment(): boolean {
    const char = this.#pattern[this.#at];
    if (char === "(") return this.#eat(INLINE_COMMENT, Part.comment);
    if (!this.#isVerbose) return false;
    if (char === "#") return this.#eat(VERBOSE_COMMENT, Part.comment);
    return char <= " " && this.#eat(VERBOSE_BLANK, Part.text);
  }

  #eatItem(): boolean {
    const couldRepeat = this.#canRepeat;
    this.#canRepeat = true;
    switch (this.#pattern[this.#at]) {
      case "*":
      case "+":
      case "?":
      case "{":
        return this.#eatQuantifier(couldRepeat);
      case "|":
        return this.#takeUnrepeatable(1, Part.alternation);
      case "^":
      case "$":
        return this.#takeUnrepeatable(1, Part.anchor);
      case "(":
        return this.#eatOpening();
      case ")":
        return this.#eatClosing();
      case "[":
        return this.#eatSet();
      case ".":
        return this.#take(1, Part.class);
      case "\\":
        return this.#eatEscape();
      default:
        return this.#eat(PLAIN_TEXT, Part.text);
    }
  }

  #takeUnrepeatable(length: number, role: number): true {
    this.#canRepeat = false;
    return this.#take(length, role);
  }

  #eatQuantifier(couldRepeat: boolean): boolean {
    const [text, least, most] = this.#peek(QUANTIFIER) ?? [];
    if (text === undefined) return this.#take(1, Part.text);
    const isBackward = Boolean(most) && Number(least) > Number(most);
    return couldRepeat && !isBackward &&
      this.#takeUnrepeatable(text.length, Part.quantifier);
  }

  #eatEscape(): boolean {
    if ("AbBZz".includes(this.#pattern[this.#at + 1])) {
      return this.#takeUnrepeatable(2, Part.anchor);
    }
    return this.#eat(CATEGORY, Part.class) ||
      this.#eat(ESCAPE, Part.escape);
  }

  #eatOpening(): boolean {
    this.#canRepeat = false;
    if (this.#pattern[this.#at + 1] === "?") return this.#eatExtension();
    this.#groups.push(this.#isVerbose);
    return this.#take(1, Part.group);
  }

  #eatExtension(): boolean {
    const named = this.#peek(NAMED);
    if (named !== null) return this.#eatNamed(named);
    const [text, on, off = "", last] = this.#peek(FLAGS) ?? [];
    if (last !== ")") this.#groups.push(this.#isVerbose);
    if (text === undefined) return this.#eat(OPENING, Part.group);
    this.#isVerbose = (this.#isVerbose || on.includes("x")) && !off.includes("x");
    return text !== "(?)" && this.#take(text.length, Part.group);
  }

  #eatNamed([, before, name, after]: RegExpExecArray): boolean {
    // (?P=word)     is whole, and opens nothing
    if (before.endsWith("=")) this.#canRepeat = true;
    else this.#groups.push(this.#isVerbose);
    this.#take(before.length, Part.group);
    this.#take(name.length, Part.name);
    return before.endsWith("<") === (after === ">") && this.#take(1, Part.group);
  }

  #eatClosing(): boolean {
    if (this.#groups.length === 0) return false;
    this.#isVerbose = this.#groups.pop()!;
    return this.#take(1, Part.group);
  }

  // []a]     a first bracket is a member
  #eatSet(): boolean {
    const pattern = this.#pattern;
    this.#take(pattern[this.#at + 1] === "^" ? 2 : 1, Part.class);
    do {
      const low = this.#eatMember();
      if (low === undefined) return false;
      if (pattern[this.#at] !== "-" || pattern[this.#at + 1] === "]") continue;
      this.#take(1, Part.class);
      if (!isRange(low, this.#eatMember())) return false;
    } while (pattern[this.#at] !== "]");
    return this.#take(1, Part.class);
  }

  #eatMember(): string | undefined {
    const isEscape = this.#pattern[this.#at] === "\\";
    const member = isEscape
      ? (this.#peek(CATEGORY) ?? this.#peek(ESCAPE))?.[0]
      : this.#pattern.slice(
        this.#at,
        this.#at + (this.#pattern.codePointAt(this.#at)! > 0xffff ? 2 : 1),
      ) || undefined;
    this.#take(member?.length ?? 0, Part.class);
    return member;
  }
}

/** A range needs a character at each end, the lower first. Escapes are taken on trust. */
function isRange(low: string, high: string | undefined): boolean {
  if (high === undefined || /\\[dDsSwW]/.test(`${low} ${high}`)) return false;
  const isKnown = !/[\\\ufffc]/.test(low + high);
  return !isKnown || low.codePointAt(0)! <= high.codePointAt(0)!;
}

/** The role of each code unit of a pattern, or undefined if it is malformed. */
export function patternRoles(pattern: string, isVerbose: boolean): number[] | undefined {
  const scanner = new PatternScanner(pattern, isVerbose);
  return scanner.scan() ? scanner.roles : undefined;
}
