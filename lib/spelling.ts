/** Finds the word that a misspelt one was meant to be. */

/** How many characters must be added, removed, changed or swapped to turn one word into the other. */
function distance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, at) => at)];
  for (let i = 0; i < from.length; i++) {
    const [above, row] = [rows[i], [i + 1]];
    for (let j = 0; j < to.length; j++) {
      const isSwap = from[i] === to[j - 1] && from[i - 1] === to[j];
      const changed = isSwap ? rows[i - 1][j - 1] + 1 : above[j] + Number(from[i] !== to[j]);
      row.push(Math.min(changed, above[j + 1] + 1, row[j] + 1));
    }
    rows.push(row);
  }
  return rows[from.length][to.length];
}

/** The known word nearest to `word`, if one is near: a slip or two away, or with `word` inside it. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  const slips = word.length > 4 ? 2 : 1;
  // Lengths are compared first, since a name in source can be megabytes long.
  const isNear = (each: string): boolean =>
    word.length > 2 && word.length <= each.length + slips &&
    (distance(word, each) <= slips || each.includes(word));
  return known.filter(isNear).sort((a, b) => distance(word, a) - distance(word, b))[0];
}
