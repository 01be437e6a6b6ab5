/** Picks the command, and turns what goes wrong into one line and an exit status. */

import { commandOf, InfoRequest } from "./flags.ts";
import { runHighlight } from "./commands/highlight.ts";
import { host } from "./io/host.ts";
import { codeOf, reasonOf, report, UsageError } from "./io/report.ts";

/** Runs a command. Only highlighting is loaded up front, so that it starts quickly. */
async function run(args: string[]): Promise<boolean> {
  const [name, rest] = commandOf(args);
  try {
    if (name === "tokenize") {
      return await (await import("./commands/tokenize.ts")).runTokenize(rest);
    }
    if (name === "check") return await (await import("./commands/check.ts")).runCheck(rest);
    if (name === "css") return await (await import("./commands/css.ts")).runCss(rest);
    return await runHighlight(rest);
  } catch (error) {
    if (!(error instanceof InfoRequest)) throw error;
    const { HELP, VERSION } = await import("./help.ts");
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
