/** A project with every host and the packed tarball installed. PYLIGHT_SITES names a folder to keep it in. */

import assert from "node:assert/strict";
import { copyFileSync, existsSync, mkdirSync, rmSync } from "node:fs";
import { ROOT } from "../support/fixtures.ts";
import { succeed, writeFiles } from "../support/process.ts";

const kept = Deno.env.get("PYLIGHT_SITES");

export const home = kept ?? Deno.makeTempDirSync();

if (kept === undefined) addEventListener("unload", () => rmSync(home, { recursive: true }));
mkdirSync(home, { recursive: true });
for (const name of ["package.json", "package-lock.json"]) {
  copyFileSync(`${import.meta.dirname}/${name}`, `${home}/${name}`);
}
const npm = (...args) => succeed("npm", [...args, "--no-audit", "--no-fund"], { cwd: home });
const tarball = succeed("npm", ["pack", "--silent", "--pack-destination", home]).trim().split("\n")
  .at(-1);
if (!existsSync(`${home}/node_modules`)) npm("ci");
rmSync(`${home}/node_modules/pylight`, { recursive: true, force: true });
npm("install", "--no-save", `./${tarball}`);

const DOCS = ["sites", "live"].map((name) => Deno.readTextFileSync(`${ROOT}docs/${name}.md`)).join(
  "",
);

/** The recipe whose first line is a comment that names this file. */
export function recipe(name) {
  return { [name]: DOCS.replaceAll("\n# ", "\n// ").split(`\n// ${name}\n`)[1].split("```")[0] };
}

/** Runs a command in a site's folder. Astro needs the newer Node that is installed with it. */
export function build(name, files, command, ...args) {
  const cwd = `${home}/${name}`;
  rmSync(cwd, { recursive: true, force: true });
  writeFiles(cwd, files);
  const env = {
    PATH: `${home}/node_modules/.bin:${Deno.env.get("PATH")}`,
    ASTRO_TELEMETRY_DISABLED: 1,
    NO_UPDATE_NOTIFIER: 1,
  };
  const output = succeed("sh", ["-c", '"$@" 2>&1', "sh", command, ...args], { cwd, env });
  assert.doesNotMatch(output, /falling back|could not be found/);
  return cwd;
}

/** A page that runs `main.mjs`, bundled with all that it imports. */
export function bundledPage(name, files, head = "", ...entries) {
  const page =
    `<!DOCTYPE html><meta charset="utf-8">${head}<body><script type="module" src="out/main.js"></script>`;
  const flags = [
    "--bundle",
    "--format=esm",
    "--splitting",
    "--outdir=out",
    "--loader:.ttf=dataurl",
  ];
  return build(name, { "index.html": page, ...files }, "esbuild", "main.mjs", ...entries, ...flags);
}
