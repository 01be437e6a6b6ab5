/** Pairs the tokens of two sequences: a longest common subsequence, weighted by length. */

/** What a token is part of. Only tokens of one sort are paired. The first three are in statements. */
export const Sort = {
  Code: 0,
  String: 1,
  /** A blank between two words of a docstring, or a line break there with its indentation. */
  Space: 2,
  Comment: 3,
  /** Blanks or a CR at a line's end. */
  LineEnd: 4,
  /** A whole line that has gained a `#`, and one that has lost it. */
  CommentedOut: 5,
  CommentedIn: 6,
} as const;

/** One of those. */
export type Sort = typeof Sort[keyof typeof Sort];

/** A range of bytes. That of a line break in a string may be empty. */
export interface Token {
  readonly start: number;
  readonly end: number;
  /** The same for the tokens of one line. */
  readonly line: number;
  readonly sort: Sort;
  /** The same for the tokens of one statement. */
  readonly statement: number | undefined;
  readonly hash: number;
  /** Its length, or 0 for blanks. */
  readonly weight: number;
  /** The same token in the other sequence. */
  twin: Token | undefined;
}

/** Comparing takes the product of the two sides' tokens. This is about a hundred lines on each. */
const MAX_COMPARISONS = 1 << 20;

/** What a pair gains by following another in its line. It keeps a phrase together. */
const PHRASE_BONUS = 2;

// What the best score for two beginnings does with their last tokens.
const [SKIPS_OLD, SKIPS_NEW, PAIRS] = [0, 1, 2];
/** Added to those if, were the last tokens paired, the ones before them had best be a pair too. */
const IN_PHRASE = 4;

/** Gives each token that the sequences have in common its twin, and says whether that was in bounds. */
export function commonTokens(before: Token[], after: Token[], bytes: Uint8Array): boolean {
  let [start, oldEnd, newEnd] = [0, before.length, after.length];
  const isTooLong = (): boolean => (oldEnd - start) * (newEnd - start) > MAX_COMPARISONS;
  // Pairing the ends at sight may split a phrase, so it goes no further than it must.
  while (isTooLong() && pairIfSame(before[start], after[start], bytes)) start++;
  while (isTooLong() && pairIfSame(before[oldEnd - 1], after[newEnd - 1], bytes)) {
    oldEnd--, newEnd--;
  }
  if (isTooLong()) return false;
  pairBest(before.slice(start, oldEnd), after.slice(start, newEnd), bytes);
  return true;
}

function pairBest(before: readonly Token[], after: readonly Token[], bytes: Uint8Array): void {
  const width = after.length;
  const hashes = new Int32Array(after.map(({ hash }) => hash));
  const moves = new Uint8Array(before.length * width);
  // For the beginnings so far: the best score, and the best that ends with a pair.
  const [best, paired] = [new Int32Array(width), new Int32Array(width)];
  for (let old = 0; old < before.length; old++) {
    const { hash, weight, line } = before[old];
    let left = 0, diagonal = 0, diagonalPair = 0;
    for (let at = 0; at < width; at++) {
      const above = best[at];
      let move = above >= left ? SKIPS_OLD : SKIPS_NEW;
      let pair = 0;
      if (above > left) left = above;
      if (hashes[at] === hash) {
        const isInPhrase = diagonalPair > 0 && diagonalPair + PHRASE_BONUS >= diagonal &&
          before[old - 1].line === line && after[at - 1].line === after[at].line;
        pair = (isInPhrase ? diagonalPair + PHRASE_BONUS : diagonal) + weight + 1;
        if (pair > left) {
          left = pair;
          move = PAIRS;
        }
        if (isInPhrase) move += IN_PHRASE;
      }
      diagonal = above;
      diagonalPair = paired[at];
      best[at] = left;
      paired[at] = pair;
      moves[old * width + at] = move;
    }
  }
  for (let [old, at, mustPair] = [before.length - 1, width - 1, false]; old >= 0 && at >= 0;) {
    const move = moves[old * width + at];
    if (mustPair || move & PAIRS) {
      pairIfSame(before[old--], after[at--], bytes);
      mustPair = move >= IN_PHRASE;
    } else if (move & SKIPS_NEW) at--;
    else old--;
  }
}

/** Pairs two tokens if they are the same, and says whether they are. Two texts can have one hash. */
export function pairIfSame(old: Token, next: Token, bytes: Uint8Array): boolean {
  // A blank is like any line break, but two line breaks need the same indentation.
  const isSpace = old.sort === Sort.Space && (old.start > old.line || next.start > next.line);
  let isSame = old.sort === next.sort && (isSpace || old.end - old.start === next.end - next.start);
  for (let at = old.start; isSame && !isSpace && at < old.end; at++) {
    isSame = bytes[at] === bytes[at - old.start + next.start];
  }
  if (isSame) [old.twin, next.twin] = [next, old];
  return isSame;
}
