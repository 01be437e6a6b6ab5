#!/usr/bin/env -S deno run --allow-read --allow-write --allow-env=NO_COLOR,FORCE_COLOR,COLORTERM,TERM
/**
 * The `pylight` command. Run it with `--help` for its flags.
 *
 * @module
 */

import { main } from "./lib/cli/main.ts";

await main();
