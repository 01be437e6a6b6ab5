/** `deno task build [FOLDER]`: writes ES modules and type declarations for npm, by default to dist/. */

import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

const folder: string = resolve(Deno.args[0] ?? "dist");
if (Deno.args.length === 0) rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });

// `deno pack` names the package as JSR does and gives it no command, so only its modules are kept.
const archive: string = join(folder, "modules.tgz");
const packFlags: string[] = ["--quiet", "--allow-dirty", "--no-source-maps", "--output", archive];
execFileSync(Deno.execPath(), ["pack", ...packFlags], { stdio: "pipe" });
execFileSync("tar", ["-xzf", "modules.tgz", "--strip-components=1"], { cwd: folder });
for (const name of ["modules.tgz", "package.json", "README.md", "LICENSE"]) {
  rmSync(join(folder, name), { force: true });
}

const command: string = join(folder, "cli.js");
writeFileSync(command, readFileSync(command, "utf8").replace(/^#!.*/, "#!/usr/bin/env node"));
chmodSync(command, 0o755);
