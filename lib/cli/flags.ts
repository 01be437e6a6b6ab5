/** Parsing a command's flags. */

import { parseArgs } from "node:util";
import { UsageError } from "./io/report.ts";

/** The flags of a command, as `parseArgs` takes them. */
export type FlagSpecs = Readonly<Record<string, { type: "string" | "boolean"; short?: string }>>;

/** The flags that were given. */
export type Flags<Specs extends FlagSpecs> = {
  [Name in keyof Specs]?: Specs[Name]["type"] extends "string" ? string : boolean;
};

/** Thrown for `--help` or `--version`, which every command takes. */
export class InfoRequest extends Error {}

const LOOKS_LIKE_FLAG = /^-./;

const INFO_FLAGS: FlagSpecs = {
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "V" },
};

/** A command line, split. */
export interface Parsed<Specs extends FlagSpecs> {
  flags: Flags<Specs>;
  paths: string[];
}

/** Splits `args` into flags and paths. */
export function parseFlags<Specs extends FlagSpecs>(
  args: string[],
  specs: Specs,
): Parsed<Specs> {
  const options = { ...INFO_FLAGS, ...specs };
  // Strict parsing would word its errors over several lines.
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) {
      const meant = nearest(name, Object.keys(options));
      throw new UsageError(
        `unknown flag ${rawName}; ${meant ? `did you mean --${meant}?` : "see --help"}`,
      );
    }
    const lacksValue = value === undefined || !inlineValue && LOOKS_LIKE_FLAG.test(value);
    if (options[name].type === "string" && lacksValue) {
      throw new UsageError(`${rawName} needs a value`);
    }
    if (options[name].type === "boolean" && value !== undefined) {
      throw new UsageError(`${rawName} takes no value`);
    }
    if (name in INFO_FLAGS) throw new InfoRequest(name);
  }
  return { flags: values as Flags<Specs>, paths: positionals };
}

/** Runs a check of the library's, and turns its complaint into a usage error. */
export function asUsage<T>(check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

/** How many characters must be added, removed or changed to turn one word into the other. */
function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, at) => at);
  for (const char of from) {
    const next = [row[0] + 1];
    for (let at = 0; at < to.length; at++) {
      next.push(Math.min(row[at] + Number(char !== to[at]), row[at + 1] + 1, next[at] + 1));
    }
    row = next;
  }
  return row[to.length];
}

/** The known word nearest to `word`, if one is near: a slip or two away, or with `word` inside it. */
function nearest(word: string, known: readonly string[]): string | undefined {
  const isNear = (each: string): boolean =>
    word.length > 2 && (distance(word, each) <= (word.length > 4 ? 2 : 1) || each.includes(word));
  return known.filter(isNear).sort((a, b) => distance(word, a) - distance(word, b))[0];
}
