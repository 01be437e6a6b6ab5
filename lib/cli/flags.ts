/** Parsing a command's flags. Loading `parseArgs` would add a fifth to the command's start-up on Deno. */

import { UsageError } from "./io/report.ts";

/** The flags of a command. */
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
  const flags: Record<string, string | boolean> = {};
  const paths: string[] = [];
  for (const rest = [...args]; rest.length > 0;) {
    const arg = rest.shift()!;
    if (arg === "--") paths.push(...rest.splice(0));
    else if (!LOOKS_LIKE_FLAG.test(arg)) paths.push(arg);
    else {
      const [name, value] = takeFlag(arg, rest, options);
      if (name in INFO_FLAGS) throw new InfoRequest(name);
      flags[name] = value;
    }
  }
  return { flags: flags as Flags<Specs>, paths };
}

/** The name and value of the flag that `arg` starts with. It may take from `rest`, or put back in it. */
function takeFlag(arg: string, rest: string[], options: FlagSpecs): [string, string | boolean] {
  // --theme=day     -tday     -nt
  const [, spelling, after] = /^(--.[^=]*|-.)(.*)/su.exec(arg)!;
  const isLong = spelling.startsWith("--");
  const names = Object.keys(options);
  const name = names.find((each) =>
    spelling === (isLong ? `--${each}` : `-${options[each].short}`)
  );
  if (name === undefined) {
    const meant = nearest(spelling.replace(/^--?/, ""), names);
    throw new UsageError(
      `unknown flag ${spelling}; ${meant ? `did you mean --${meant}?` : "see --help"}`,
    );
  }
  if (options[name].type === "boolean") {
    if (after !== "" && isLong) throw new UsageError(`${spelling} takes no value`);
    if (after !== "") rest.unshift(`-${after}`);
    return [name, true];
  }
  if (after !== "") return [name, after.slice(Number(isLong))];
  if (rest.length === 0 || LOOKS_LIKE_FLAG.test(rest[0])) {
    throw new UsageError(`${spelling} needs a value`);
  }
  return [name, rest.shift()!];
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
