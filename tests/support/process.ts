/** Running commands, and folders to run them in. */

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { ROOT } from "./fixtures.ts";

export const CLI = join(ROOT, "cli.ts");

/** A path from a task's command line. A task runs in the root, wherever it was typed. */
export const pathGiven = (path) => resolve(Deno.env.get("INIT_CWD") ?? ".", path);

const UNSET = ["NO_COLOR", "FORCE_COLOR", "COLORTERM", "TERM", "INIT_CWD"];

/** Runs a command to its end, with no colour settings but those in `env`. */
export function run(command, args, { input = "", cwd = ROOT, env = {} } = {}) {
  const settings = [
    ...UNSET.flatMap((name) => ["-u", name]),
    ...Object.entries(env).map((pair) => pair.join("=")),
  ];
  const options = { input, cwd, encoding: "utf8", maxBuffer: 1 << 28 };
  const { status, stdout, stderr } = spawnSync("env", [...settings, command, ...args], options);
  return { status, stdout, stderr };
}

export function pylight(args, options) {
  return run(Deno.execPath(), ["run", "--no-config", "-A", CLI, ...args], options);
}

/** Runs a command that must succeed, and returns its output. */
export function succeed(command, args, options) {
  const { status, stdout, stderr } = run(command, args, options);
  assert.equal(status, 0, stdout + stderr);
  return stdout;
}

/** Writes text or bytes to each path below `folder`. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
}

/** A folder that lasts until this process ends. */
export function temporaryFolder() {
  const folder = Deno.makeTempDirSync();
  addEventListener("unload", () => Deno.removeSync(folder, { recursive: true }));
  return folder;
}

/** Calls `use` with a temporary folder that holds `files`. */
export async function inFolder(files, use) {
  const folder = Deno.makeTempDirSync();
  try {
    writeFiles(folder, files);
    await use(folder);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

/** Calls `use` with the address of a local server of the files in `folder`. */
export async function serving(folder, use) {
  const types = {
    ts: "application/typescript",
    js: "text/javascript",
    html: "text/html",
    css: "text/css",
  };
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async (request) => {
    const pathname = decodeURIComponent(new URL(request.url).pathname).replace(
      /\/$/,
      "/index.html",
    );
    const body = await Deno.readFile(join(folder, pathname)).catch(() => null);
    const headers = { "content-type": `${types[pathname.split(".").at(-1)]}; charset=utf-8` };
    return new Response(body, { status: body ? 200 : 404, headers });
  });
  try {
    await use(`http://127.0.0.1:${server.addr.port}`);
  } finally {
    await server.shutdown();
  }
}

/** The Python that Debian's Pygments and IPython are installed for. */
export const DEBIAN_PYTHON = "/usr/bin/python3";

/** The options of a test that needs something installed. With PYLIGHT_NO_SKIPS it runs anyway. */
export function needs(isInstalled) {
  return { ignore: !isInstalled && !Deno.env.get("PYLIGHT_NO_SKIPS") };
}
