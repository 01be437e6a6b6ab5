/** Parsing a command's flags. Loading `parseArgs` would add a fifth to the command's start-up on Deno. */

import { type Command, COMMANDS, type Flags, type FlagSpec, SPECS } from "./flag_table.ts";
import { host } from "./io/host.ts";
import { UsageError } from "./io/report.ts";

/** Thrown for `--help` or `--version`, which every command takes. */
export class InfoRequest extends Error {}

const LOOKS_LIKE_FLAG = /^-./;

/** Whether an argument is a plain word that names no file. */
function isStrayWord(arg: string): boolean {
  return /^[^-./\\][^./\\]*$/.test(arg) && !host.exists(arg);
}

/** The command that a command line names, or else the default, and its arguments. */
export function commandOf(args: string[]): [Command, string[]] {
  const [first = "", ...rest] = args;
  const command = COMMANDS.find((name) => name === first);
  if (command !== undefined) return [command, rest];
  const meant = nearest(first, [...COMMANDS, "--help", "--version"]);
  if (meant === undefined || !isStrayWord(first)) return [COMMANDS[0], args];
  throw new UsageError(`${first} is no file or command; did you mean pylight ${meant}?`);
}

/** Splits a command's arguments into flags and paths. */
export function parseFlags(args: string[], command: Command): { flags: Flags; paths: string[] } {
  const flags: Record<string, string | boolean> = {};
  const paths: string[] = [];
  for (const rest = [...args]; rest.length > 0;) {
    const arg = rest.shift()!;
    if (arg === "--") paths.push(...rest.splice(0));
    else if (!LOOKS_LIKE_FLAG.test(arg)) paths.push(arg);
    else {
      // --theme=day     -tday     -t=day     -nt
      const [, spelling, after] = /^(--.[^=]*|-.)(.*)/su.exec(arg)!;
      const name = flagNamed(spelling, command);
      if (name === "help" || name === "version") throw new InfoRequest(name);
      const value = takeValue(SPECS[name], spelling, after, rest);
      flags[name] = SPECS[name].takes === "list" && name in flags
        ? `${flags[name]},${value}`
        : value;
    }
  }
  return { flags, paths };
}

function commandsOf(name: string): readonly Command[] {
  return SPECS[name].of ?? [COMMANDS[0]];
}

/** The long name of one of a command's flags. */
function flagNamed(spelling: string, command: Command): string {
  const names = Object.keys(SPECS);
  const name = names.find((each) =>
    spelling === `--${each}` || spelling === `-${SPECS[each].short}`
  );
  if (name === undefined) {
    const own = names.filter((each) => commandsOf(each).includes(command));
    const meant = nearest(spelling.replace(/^--?/, ""), own);
    throw new UsageError(
      `unknown flag ${spelling}; ${meant ? `did you mean --${meant}?` : "see --help"}`,
    );
  }
  if (commandsOf(name).includes(command)) return name;
  throw new UsageError(
    `${spelling} is a flag of ${commandsOf(name).join(" and ")}, not of ${command}`,
  );
}

/** A flag's value, from what is `after` it in its argument. It may take from `rest`, or put back in it. */
function takeValue(
  { takes, optional }: FlagSpec,
  spelling: string,
  after: string,
  rest: string[],
): string | boolean {
  if (takes === undefined) {
    if (after.startsWith("=")) throw new UsageError(`${spelling} takes no value`);
    if (after !== "") rest.unshift(`-${after}`);
    return true;
  }
  if (after !== "") return after.replace(/^=/, "");
  const [next = "--"] = rest;
  // A word that is neither one of its values nor a file was meant as a value.
  if (optional && !optional.among.includes(next) && !isStrayWord(next)) return optional.otherwise;
  if (LOOKS_LIKE_FLAG.test(next)) throw new UsageError(`${spelling} needs a value`);
  return rest.shift()!;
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
