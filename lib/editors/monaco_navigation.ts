/** Monaco's providers of definitions and of a variable's occurrences. */

import type { Dialect } from "../dialects/reading.ts";
import type { Disposable, Model, MonacoLike, Position } from "./monaco_api.ts";
import { rangeIn, sourceOf } from "./monaco_underlines.ts";
import { Navigation } from "./navigation.ts";

/** Monaco's `DocumentHighlightKind`. */
const [READ, WRITE] = [1, 2];

/** Registers both for a language. */
export function provideNavigation(
  { languages }: MonacoLike,
  language: string,
  dialect: Dialect,
): Disposable[] {
  const known = new WeakMap<Model, { version: number; navigation: Navigation }>();
  const navigationIn = (model: Model): Navigation => {
    const version = model.getVersionId();
    if (known.get(model)?.version !== version) {
      known.set(model, { version, navigation: new Navigation(sourceOf(model), dialect) });
    }
    return known.get(model)!.navigation;
  };
  return [
    languages.registerDefinitionProvider(language, {
      provideDefinition(model: Model, position: Position): object | undefined {
        const to = navigationIn(model).definitionAt(model.getOffsetAt(position));
        return to && { uri: model.uri, range: rangeIn(model, to.start, to.end) };
      },
    }),
    languages.registerDocumentHighlightProvider(language, {
      provideDocumentHighlights: (model: Model, position: Position) =>
        navigationIn(model).occurrencesAt(model.getOffsetAt(position))?.map((each) => ({
          range: rangeIn(model, each.start, each.end),
          kind: each.binds ? WRITE : READ,
        })),
    }),
  ];
}
