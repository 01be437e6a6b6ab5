/** Has Shiki skip its grammar for one block, by changing the block's options for a moment. */

import type { ShikiOptions } from "./asking.ts";

/** What the options had, and the language that Shiki is told in its place. */
interface Original {
  readonly lang: unknown;
  readonly standIn: unknown;
  readonly limit: PropertyDescriptor | undefined;
}

const LIMIT = "tokenizeMaxLineLength";

const originals = new WeakMap<ShikiOptions, Original>();

/** Only the grammar can go on from its own state. */
export function continuesOtherCode({ grammarContextCode, grammarState }: ShikiOptions): boolean {
  return Boolean(grammarContextCode || grammarState);
}

/**
 * Makes every line too long for the grammar. Other transformers still see the language, and if one
 * of them changes that or gives a state, the limit is the host's again.
 */
export function skipGrammar(options: ShikiOptions, standIn: unknown): void {
  const { lang, [LIMIT]: hostLimit } = options;
  const original = { lang, standIn, limit: Object.getOwnPropertyDescriptor(options, LIMIT) };
  originals.set(options, original);
  options.lang = standIn;
  Object.defineProperty(options, LIMIT, {
    configurable: true,
    enumerable: true,
    get: () => options.lang === standIn && !continuesOtherCode(options) ? 1 : hostLimit,
    set: (value) =>
      original.limit = { value, writable: true, enumerable: true, configurable: true },
  });
}

/** Puts the options back as they were, for later hooks and the next call. */
export function restoreOptions(options: ShikiOptions): void {
  const original = originals.get(options);
  if (original === undefined) return;
  originals.delete(options);
  if (options.lang === original.standIn) options.lang = original.lang;
  if (original.limit === undefined) delete options[LIMIT];
  else Object.defineProperty(options, LIMIT, original.limit);
}
