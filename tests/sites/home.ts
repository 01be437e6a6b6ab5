/** Projects with the hosts and the packed tarball installed. */

import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { ROOT } from "../support/fixtures.ts";
import { install } from "../support/npm.ts";
import { succeed, writeFiles } from "../support/process.ts";

/** The project with every host. */
export const home = install("newest", "sites");

/** That one, and one with the oldest version of each host that the docs claim. */
export const PROJECTS = { newest: home, oldest: install("oldest", "sites/oldest") };

const DOCS = ["sites", "live"].map((name) => Deno.readTextFileSync(`${ROOT}docs/${name}.md`)).join(
  "",
);

/** The recipe whose first line is a comment that names this file. */
export function recipe(name) {
  return { [name]: DOCS.replaceAll("\n# ", "\n// ").split(`\n// ${name}\n`)[1].split("```")[0] };
}

/**
 * Runs a command in a site's folder, which is in `home` unless its name starts with `../oldest/`.
 * Astro needs the newer Node that is installed with it.
 */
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

/** The text of a file in an installed package. */
export function installed(path, project = home) {
  return Deno.readTextFileSync(`${project}/node_modules/${path}`);
}
