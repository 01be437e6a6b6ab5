/** Seeded small programs that use every part of the grammar. Half have a token added, dropped or changed. */

import { seededRandom } from "./mutate.ts";

/** What each capital can become, the shortest first. `B` is a block. */
const RULES = {
  N: "a¦a¦a¦a¦a¦a¦b¦b¦b¦b¦c¦c¦c¦d¦d¦e¦_¦match¦type¦case¦print¦__p¦ﬁ¦__debug__¦__class__",
  A: String
    .raw`N¦N¦N¦1¦0x1F¦1.5e300¦2j¦1_0¦99999999999999999999¦None¦True¦...¦Q¦Q Q¦(E)¦()¦(X,)¦(X, X)¦[]¦[X, X]¦{E: E, **A}¦{X, X}¦[E C]¦(E C)¦{E C}¦{E: E C}¦(N := E)¦(yield)¦(yield E, X)¦(yield from E)¦A.N¦A()¦A(G)¦A(G, G)¦A(E C)¦A[I]¦A[I, I]`,
  Q: String
    .raw`'s'¦''¦u'é\n'¦U'🐍'¦b'\xff'¦r'\d'¦'\ud83d'¦'\ude00'¦'''x${"\n"}y'''¦f'Z'¦f"ZZ"¦rf'''ZZZ'''¦f''¦t'ZZ'`,
  Z: String
    .raw`x¦{{¦}}¦\n¦\{A}¦é ¦{E}¦{ E }¦{E=}¦{ E = !s}¦{E!r:Z}¦{E:ZZ}¦{E=:}¦{E, X}¦{E #z${"\n"}=}¦\N{DIGIT ONE}`,
  E: "A¦A¦A¦A + E¦A * E¦A ** E¦-E¦not E¦await A¦E | A << A¦E < A is not A¦E not in A¦E and E or E¦A if A else E¦lambda: E¦lambda L: E",
  X: "E¦E¦*A",
  G: "E¦N=E¦*E¦**E¦N := E",
  I: "E¦:¦E:E¦::E¦*A¦N := E",
  C: "for T in A¦for T in A if A¦async for T in A¦C C",
  T: "N¦N¦N¦A.N¦A[I]¦(T)¦T, T¦[T, *N]¦*N, T¦()",
  L: "N¦N=E¦*N¦**N¦L, L¦L, /¦*, L",
  R: "N¦N: E¦N: E = E¦N=E¦*N: X¦**N¦R, R¦R, /¦*, R",
  Y: "¦¦¦[N]¦[N: E = E, *N, **N = E]¦[*N = X, N]",
  P: "N¦1¦-1 + 2j¦1.0¦Q¦None¦N.N¦(P)¦[P, *N]¦(P, P)¦P | P¦P as N¦{1: P, N.N: P}¦{True: P, 1: P, **N}¦N(P, N=P)¦N(N=P, N=P)",
  V: "pass¦E¦X, X¦T = E¦T = T = X, X¦T = yield¦N += E¦T: E¦N: E = E¦return¦return X¦break¦continue¦raise E from E¦assert E, E¦del T¦global N¦nonlocal N¦import N.N as N, N¦from . import N¦from ...N import (N as N,)¦from N import *¦from __future__ import annotations¦type NY = E¦yield E¦await A",
  S: "V\n¦V\n¦V; V\n¦SS¦if E:B¦if N := E:Belif E:Belse:B¦while E:Belse:B¦for T in X:B¦async for T in E:B¦with E as T, E:B¦with (E as T, E,):B¦async with (E):B¦try:Bexcept E as N:Bexcept:Belse:B¦try:Bexcept* E, E:Bfinally:B¦def NY(R) -> E:B¦def N():B¦async def N():B¦@E\nclass NY(G):B¦class N:B¦match X,:M¦match E:M",
  K: "case P:B¦case P, P if E:B¦KK",
};

const CHOICES = new Map(Object.entries(RULES).map(([name, all]) => [name, all.split("¦")]));

/** A capital that is a rule's name. The other branches keep the text that has capitals of its own. */
const SYMBOL = /\\N\{.*?\}|None|True|0x1F|U'|([A-Z])/g;

const TOKEN = /\w+|\n *|[^\w\s]/g;

/** An endless stream of programs. */
export function* programs(seed: number) {
  const random = seededRandom(seed);
  const pick = (items) => items[random(items.length)];
  const indented = (text) => `\n${text.replace(/^(?=.)/gm, "  ")}`;
  function expand(symbol, depth) {
    if (symbol === "B") {
      return random(4) === 0 ? ` ${expand("V", depth)}\n` : indented(expand("S", depth));
    }
    if (symbol === "M") return indented(expand("K", depth));
    const choices = CHOICES.get(symbol);
    const choice = symbol === "N" || random(depth) < 2 ? pick(choices) : choices[0];
    const step = "SKV".includes(symbol) ? 0.5 : 1;
    return choice.replace(SYMBOL, (text, inner) => inner ? expand(inner, depth + step) : text);
  }
  for (;;) {
    let text = expand("S", 0.5);
    const tokens = [...text.matchAll(TOKEN)];
    if (random(2) === 0) {
      const { 0: token, index } = pick(tokens);
      const other = pick([pick(tokens)[0], ..."* = , : ( ) as if not".split(" ")]);
      text = text.slice(0, index) + pick(["", other, `${token} ${other} `]) +
        text.slice(index + token.length);
    }
    yield (random(20) === 0 ? text.replaceAll("\n", "\r\n") : text).toWellFormed();
  }
}
