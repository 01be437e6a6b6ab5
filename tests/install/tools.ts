/** Other runtimes, versions of npm and checkers of packages, installed beside the packed tarball. */

import { install } from "../support/npm.ts";

export const tools = install("tools", "install");

/** The environment for those tools. Some need the newer Node that is among them. */
export const env = { PATH: `${tools}/node_modules/.bin:${Deno.env.get("PATH")}` };

export const DIST = `${tools}/node_modules/pylight/dist`;
