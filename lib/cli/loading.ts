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

/** What loads each dialect, for a text. A doctest is a session. */
export const DIALECT_LOADERS: Readonly<
  Record<Dialect, (text: string) => Grammars | Promise<Grammars>>
> = {
  python: (text) => text.includes(">>>") ? byLine() : SOURCE_GRAMMARS,
  console: byLine,
  ipython: byLine,
  traceback: byLine,
  auto: byLine,
  diff: async () => (await import("../dialects/dialects.ts")).GRAMMARS,
};
