/** Parsing a command's flags. */

import { UsageError } from "./report.ts";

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

/**
 * Splits a command line that has only paths, `--name`, `-n`, and values after them. Anything else
 * is left to `parseArgs`, which under Deno takes 15 ms to load.
 */
function parsePlainly(args: string[], specs: FlagSpecs): object | undefined {
  const flags: Record<string, string | boolean> = {};
  const paths: string[] = [];
  for (let at = 0; at < args.length; at++) {
    const arg = args[at];
    const name = Object.keys(specs).find((key) =>
      arg === `--${key}` || specs[key].short === arg.slice(1) && arg[0] === "-"
    );
    if (!LOOKS_LIKE_FLAG.test(arg)) paths.push(arg);
    else if (name === undefined) return undefined;
    else if (specs[name].type === "boolean") flags[name] = true;
    else if (++at < args.length && !LOOKS_LIKE_FLAG.test(args[at])) flags[name] = args[at];
    else return undefined;
  }
  return { flags, paths };
}

/** Splits `args` into flags and paths. */
export async function parseFlags<Specs extends FlagSpecs>(
  args: string[],
  specs: Specs,
): Promise<Parsed<Specs>> {
  const plain = parsePlainly(args, specs);
  if (plain !== undefined) return plain as Parsed<Specs>;
  const { parseArgs } = await import("node:util");
  const options = { ...INFO_FLAGS, ...specs };
  // Strict parsing would word its errors over several lines.
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) throw new UsageError(`unknown flag ${rawName}; see --help`);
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
