/** Finds what a mistyped word was meant to be. */

/** How many characters must be added, removed or changed to turn one word into the other. */
function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, at) => at);
  for (const char of from) {
    const next = [row[0] + 1];
    for (let at = 0; at < to.length; at++) {
      next.push(Math.min(row[at] + Number(char !== to[at]), row[at + 1] + 1, next[at] + 1));
    }
    row = next;
  }
  return row[to.length];
}

/** The known word nearest to `word`, if one is near: a slip or two away, or with `word` inside it. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  const isNear = (each: string): boolean =>
    word.length > 2 && (distance(word, each) <= (word.length > 4 ? 2 : 1) || each.includes(word));
  return known.filter(isNear).sort((a, b) => distance(word, a) - distance(word, b))[0];
}
