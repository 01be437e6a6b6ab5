/** Builds long regular expressions from named pieces. */

/** A template whose values are patterns. Each is put in as a group that captures nothing itself. */
export function regex(text: TemplateStringsArray, ...pieces: readonly RegExp[]): RegExp {
  return new RegExp(String.raw(text, ...pieces.map(({ source }) => `(?:${source})`)));
}

/** A pattern that matches where any of these does. One test is quicker than several. */
export function anyOf(...patterns: readonly RegExp[]): RegExp {
  const isAnchored = patterns.every(({ source }) => source.startsWith("^"));
  const sources = patterns.map(({ source }) => source.slice(Number(isAnchored)));
  return new RegExp(`${isAnchored ? "^" : ""}(?:${sources.join("|")})`);
}
