/** Counts the characters or names that two tools treat alike. */

export class Tally {
  same = 0;
  all = 0;
  /** For each kind of difference: how many characters, and the first example. */
  differences = new Map();

  get share() {
    return 100 * this.same / this.all;
  }

  /** `ours` and `theirs` give a character's colour, and `kindAt` names a difference. */
  add(text, ours, theirs, kindAt) {
    for (let at = 0; at < text.length; at++) {
      if (text.charCodeAt(at) > 32) {
        this.count(text, at, ours(at) === theirs(at) ? undefined : kindAt(at));
      }
    }
  }

  /** Counts what stands at an offset, with the kind of its difference if it has one. */
  count(text, at, kind) {
    this.all++;
    if (kind === undefined) return void this.same++;
    const example = `${text.slice(Math.max(at - 20, 0), at)}«${text.slice(at, at + 20)}`;
    const entry = this.differences.get(kind) ?? { count: 0, example: example.replace(/\s+/g, " ") };
    entry.count++;
    this.differences.set(kind, entry);
  }
}

/** The commonest differences over several tallies, each with its mean share of the characters. */
export function topDifferences(tallies, count) {
  const merged = new Map();
  for (const { differences, all } of tallies) {
    for (const [kind, { count, example }] of differences) {
      const [share, first] = merged.get(kind) ?? [0, example];
      merged.set(kind, [share + 100 * count / all / tallies.length, first]);
    }
  }
  return [...merged].map(([kind, rest]) => [kind, ...rest]).sort((a, b) => b[1] - a[1])
    .slice(0, count);
}

/** A value for each offset of a text, from its pieces as [start, end, value]. */
export function byOffset(length, pieces) {
  const values = new Array(length);
  for (const [start, end, value] of pieces) values.fill(value, start, end);
  return values;
}
