/** A module that is classified for its names alone. */

import { Draft } from "../classify/draft.ts";
import { isPrivate, type Mention, type Scope, type ScopeKind } from "../classify/names/scope.ts";
import * as Use from "../classify/names/use.ts";
import { SpanList } from "../classify/span_list.ts";
import * as Word from "../lex/word.ts";
import { Reader } from "../reader.ts";
import { checkCode } from "../source/limits.ts";
import { bomLength } from "../source/utf8.ts";

/** A reader of a module's text, after any byte-order mark. */
export function moduleReader(code: string): Reader {
  checkCode(code);
  const reader = new Reader(code);
  reader.skipBytes(bomLength(reader.bytes));
  return reader;
}

/** It follows `self` and decorators too, and knows which class each scope belongs to. */
export class NamesDraft extends Draft {
  override readonly followsEveryName = true;
  /** For the body and the type parameters of each class, what stands before a private name. */
  readonly #prefixes = new Map<Scope, string>();
  #statement = 0;

  constructor(code: string) {
    super(moduleReader(code), new SpanList(), true);
  }

  override noteReview(first: number): void {
    this.#statement = first;
  }

  override openBody(outer: Scope, kind: ScopeKind, column: number): Scope {
    const scope = outer.open(kind, column);
    const { spans } = this;
    if (spans.syntax(this.#statement) !== Word.Class) return scope;
    let name = this.#statement + 1;
    while (name < spans.count - 1 && !Word.isIdentifier(spans.syntax(name))) name++;
    const stem = this.textOf(name).normalize("NFKC").replace(/^_+/, "");
    this.#prefixes.set(scope, stem && `_${stem}`);
    return scope;
  }

  /** Whether a scope is a class's body or its type parameters. */
  isOfClass(scope: Scope): boolean {
    return this.#prefixes.has(scope);
  }

  /** A mention's name as the compiler spells it:   __item     in     class Box     is     _Box__item */
  mangled({ name, scope: start }: Mention): string {
    for (let scope = isPrivate(name) ? start : undefined; scope; scope = scope.parent) {
      const prefix = this.#prefixes.get(scope);
      if (prefix === undefined) continue;
      // In a generic class's header, only its type parameters are private.
      return scope.kind === "class" || scope.ownUsesOf(name) & Use.Binding ? prefix + name : name;
    }
    return name;
  }
}
