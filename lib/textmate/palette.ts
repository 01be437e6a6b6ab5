/** A style for each piece of a text, in whatever terms a host has for styles. */

import type { Classified } from "../classify/classified.ts";
import { type Context, STATEMENT } from "./nest.ts";
import { type Piece, piecesOf } from "./pieces.ts";
import { PLAIN, ROLE_SAMPLES } from "./role_samples.ts";
import type { SemanticType } from "./semantic_types.ts";
import { type Scoped, scopedAs } from "./scopes.ts";

/** What kind of text an editor takes scopes for. Text of two kinds is never one token. */
export type TokenType = typeof TOKEN_TYPES[number];

/** Those kinds, by their numbers in VS Code. */
export const TOKEN_TYPES = ["other", "comment", "string", "regex"] as const;

/** A stack of scopes with its style. */
export interface Swatch<Style> {
  /** Outermost first. */
  readonly scopes: readonly string[];
  readonly type: TokenType;
  /** Equal styles are one object. */
  readonly style: Style;
}

/** Finds a style, from its scopes and semantic type, or from Python that has them between `«` and `»`. */
export type StyleFinder<Style> = (
  scopes: readonly string[],
  type: SemanticType | undefined,
  sample: string,
) => Style;

function typeOf(scopes: readonly string[]): TokenType {
  const types = scopes.map((scope) => /\b(?:comment|string|regex)\b/.exec(scope)?.[0]);
  return types.findLast(Boolean) as TokenType ?? "other";
}

type ByType<Style> = Partial<Record<SemanticType | "none", Swatch<Style>>>;

/** The styles of one theme, or of several at once. Each is found once, and there are few. */
export class Palette<Style> {
  readonly #swatches = new Map<Context, Map<Scoped, ByType<Style>>>();
  readonly #styles = new Map<string, Style>();

  /** Calls `visit` with each piece of a text, in order. `find` gives the styles not yet known. */
  paint(
    classified: Classified,
    find: StyleFinder<Style>,
    visit: (piece: Piece, swatch: Swatch<Style>) => void,
  ): void {
    const swatchOf = (
      context: Context,
      form: string,
      text?: string,
      type?: SemanticType,
    ): Swatch<Style> => this.#swatch(context, scopedAs(form, text), type, find);
    for (const piece of piecesOf(classified)) {
      const swatch = swatchOf(piece.context, piece.form, piece.text, piece.semanticType);
      if (!piece.isExample) {
        visit(piece, swatch);
        continue;
      }
      // A doctest is in a string, and what is plain in it keeps that string's style.
      const docstring = swatchOf(STATEMENT, ROLE_SAMPLES["string.doc"]!);
      const isPlain = swatch.style === swatchOf(piece.context, PLAIN).style;
      visit(piece, isPlain ? docstring : { ...docstring, style: swatch.style });
    }
  }

  #swatch(
    context: Context,
    scoped: Scoped,
    type: SemanticType | undefined,
    find: StyleFinder<Style>,
  ): Swatch<Style> {
    let known = this.#swatches.get(context);
    if (known === undefined) this.#swatches.set(context, known = new Map());
    let byType = known.get(scoped);
    if (byType === undefined) known.set(scoped, byType = {});
    let swatch = byType[type ?? "none"];
    if (swatch === undefined) {
      const scopes = [...context.scopes, ...scoped.scopes];
      const style = find(scopes, type, context.code.replace("…", () => scoped.sample));
      const key = JSON.stringify(style);
      if (!this.#styles.has(key)) this.#styles.set(key, style);
      swatch = byType[type ?? "none"] = {
        scopes,
        type: typeOf(scopes),
        style: this.#styles.get(key)!,
      };
    }
    return swatch;
  }
}
