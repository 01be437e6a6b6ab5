/** Parsing a command's flags. */

import { parseArgs } from "node:util";
import { nearest } from "../spelling.ts";
import { type Command, COMMANDS, type Flags, SPECS } from "./flag_table.ts";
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

/** `parseArgs` has no optional values, so it leaves the word after such a flag to us. */
const OPTIONS = Object.fromEntries(
  Object.entries(SPECS).map(([name, { short, takes, optional }]) => [
    name,
    { type: takes && !optional ? "string" : "boolean", ...short && { short } } as const,
  ]),
);

/** Splits a command's arguments into flags and paths. */
export function parseFlags(args: string[], command: Command): { flags: Flags; paths: string[] } {
  const flags: Record<string, string | boolean> = {};
  const paths: string[] = [];
  // -t=day is short for --theme=day.
  const spelt = args.map((arg) => arg.replace(/^-(\w)(?==)/, (_, short) => longFormOf(short)));
  const { tokens } = parseArgs({ args: spelt, options: OPTIONS, strict: false, tokens: true });
  for (let token; (token = tokens.shift());) {
    if (token.kind === "positional") paths.push(args[token.index]);
    if (token.kind !== "option") continue;
    const { name, inlineValue } = token;
    const spelling = inlineValue ? /^--[^=]*|^-./.exec(args[token.index])![0] : token.rawName;
    checkFlag(name, spelling, command);
    const { takes, optional } = SPECS[name];
    let { value } = token;
    if (optional && value === undefined) {
      const next = args[token.index + 1] ?? "";
      // A word that is neither one of its values nor a file was meant as a value.
      const isValue = optional.among.includes(next) || isStrayWord(next);
      value = isValue ? args[tokens.shift()!.index] : optional.otherwise;
    }
    if (!takes && value !== undefined) throw new UsageError(`${spelling} takes no value`);
    if (takes && (value === undefined || !inlineValue && LOOKS_LIKE_FLAG.test(value))) {
      throw new UsageError(`${spelling} needs a value`);
    }
    flags[name] = takes === "list" && name in flags ? `${flags[name]},${value}` : value ?? true;
  }
  return { flags, paths };
}

function longFormOf(short: string): string {
  return `--${Object.keys(SPECS).find((name) => SPECS[name].short === short) ?? short}`;
}

function commandsOf(name: string): readonly Command[] {
  return SPECS[name].of ?? [COMMANDS[0]];
}

/** Throws unless a flag is one of the command's, and asks for its work. */
function checkFlag(name: string, spelling: string, command: Command): void {
  if (name === "help" || name === "version") throw new InfoRequest(name);
  if (!Object.hasOwn(SPECS, name)) {
    const meant = nearest(
      name,
      Object.keys(SPECS).filter((each) => commandsOf(each).includes(command)),
    );
    throw new UsageError(
      `unknown flag ${spelling}; ${meant ? `did you mean --${meant}?` : "see --help"}`,
    );
  }
  if (commandsOf(name).includes(command)) return;
  throw new UsageError(
    `${spelling} is a flag of ${
      commandsOf(name).join(", ").replace(/, (?=\w+$)/, " and ")
    }, not of ${command}`,
  );
}

/** Runs a check of the library's, and turns its complaint into a usage error. */
export function asUsage<T>(check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}
