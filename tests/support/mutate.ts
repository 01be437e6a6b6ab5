/** Seeded broken Python: excerpts of real code, cut and mutated. */

/** Pieces that steer a lexer into its corners. */
export const FRAGMENTS = [
  ..."'\"(){}[]:;,.=!\\#@*-+<>$?`_019ejxobrfuNé係🐍 \t\f\n\r\0\x01\x7f\xa0\ufeff“",
  ...`''' """ f' f" f''' t" rf' Rt""" b' ub' {{ }} {x} {x: {x:{y} !r :{ }' }" \\N{ \\N{DASH} \\{ \\' \\x4 := -> ... **= <> 0x 0o 0b 1_ 1e 1e+ 0_ 09 1. 1if`
    .split(" "),
  ...["\r\n", "\\\n", "\\\r\n", "\n  ", "\n    ", "\n\t", "\n        ", " \\\n"],
];

/** A function that gives whole numbers below its argument, the same ones for the same seed. */
export function seededRandom(seed: number) {
  return (below: number) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor(seed / 2 ** 32 * below);
  };
}

/** An endless stream of inputs made from `corpus`. */
export function* mutants(corpus: string[], seed: number) {
  const random = seededRandom(seed);
  const pick = <T>(items: T[]) => items[random(items.length)];
  for (;;) {
    const file = pick(corpus);
    let start = random(file.length);
    if (random(3) > 0) start = file.lastIndexOf("\n", start) + 1;
    let text = file.slice(start, start + random(pick([10, 60, 400])));
    for (let edits = random(pick([2, 4, 8])); edits > 0; edits--) {
      const at = random(text.length + 1);
      const added = Array.from({ length: random(4) }, () => pick(FRAGMENTS)).join("");
      text = text.slice(0, at) + added + text.slice(at + pick([0, 0, 1, random(9)]));
    }
    if (random(20) === 0) text = text.replaceAll("\n", "\r\n");
    yield text.toWellFormed();
  }
}
