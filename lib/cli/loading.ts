/** Loads a format or a dialect when the command first meets it. Each module adds to its start-up. */

import { type Dialect, type Grammars, SOURCE_GRAMMARS } from "../dialects/reading.ts";
import type { Format, RendererMaker } from "../render/formats.ts";

/** What loads each format. */
export const FORMAT_LOADERS: Readonly<Record<Format, () => Promise<RendererMaker>>> = {
  ansi: async () => (await import("../render/ansi.ts")).ansiRenderer,
  html: async () => (await import("../render/html.ts")).htmlRenderer,
  tags: async () => (await import("../render/tags.ts")).tagRenderer,
};

const byLine = async (): Promise<Grammars> =>
  (await import("../dialects/line_grammars.ts")).LINE_GRAMMARS;

/** A doctest is a session. */
async function withDoctests(grammars: Grammars, text: string): Promise<Grammars> {
  return text.includes(">>>") ? { ...grammars, ...await byLine() } : grammars;
}

/** What loads each dialect, for a text. */
export const DIALECT_LOADERS: Readonly<
  Record<Dialect, (text: string) => Promise<Grammars>>
> = {
  python: (text) => withDoctests(SOURCE_GRAMMARS, text),
  diff: async (text) =>
    withDoctests((await import("../dialects/diff/classifier.ts")).DIFF_GRAMMARS, text),
  console: byLine,
  ipython: byLine,
  traceback: byLine,
  auto: byLine,
};
