/** Picks the command, and turns what goes wrong into one line and an exit status. */

import type { Command, Flags } from "./flag_table.ts";
import { commandOf, InfoRequest, parseFlags } from "./flags.ts";
import { HELP, VERSION } from "./help.ts";
import { host } from "./io/host.ts";
import { codeOf, reasonOf, report, UsageError } from "./io/report.ts";

/** A command's module. `run` returns whether all went well. */
interface Runner {
  run(flags: Flags, paths: string[]): Promise<boolean>;
}

/** Only the command that is named is loaded, so that it starts quickly. */
const LOADERS: Readonly<Record<Command, () => Promise<Runner>>> = {
  highlight: () => import("./commands/highlight.ts"),
  tokenize: () => import("./commands/tokenize.ts"),
  ast: () => import("./commands/ast.ts"),
  check: () => import("./commands/check.ts"),
  browse: () => import("./commands/browse.ts"),
  css: () => import("./commands/css.ts"),
};

async function run(args: string[]): Promise<boolean> {
  const [command, rest] = commandOf(args);
  try {
    const { flags, paths } = parseFlags(rest, command);
    return await (await LOADERS[command]()).run(flags, paths);
  } catch (error) {
    if (!(error instanceof InfoRequest)) throw error;
    await host.write("stdout", error.message === "help" ? HELP : `pylight ${VERSION}\n`);
    return true;
  }
}

/** Runs the command line. */
export async function main(): Promise<void> {
  try {
    if (!await run(host.args)) host.setExitCode(1);
  } catch (error) {
    // A reader that has seen enough, such as `head`, is no failure.
    if (codeOf(error) === "EPIPE") return;
    host.setExitCode(error instanceof UsageError ? 2 : 1);
    await report(reasonOf(error));
  }
}
