/** Projects with locked packages and our packed tarball installed. PYLIGHT_PROJECTS names a folder to keep them in. */

import { copyFileSync, existsSync, mkdirSync, rmSync } from "node:fs";
import { ROOT } from "./fixtures.ts";
import { succeed } from "./process.ts";

const kept = Deno.env.get("PYLIGHT_PROJECTS");
const folder = kept ?? Deno.makeTempDirSync();

if (kept === undefined) addEventListener("unload", () => rmSync(folder, { recursive: true }));
mkdirSync(folder, { recursive: true });
const packed = succeed("npm", ["pack", "--silent", "--pack-destination", folder]).trim()
  .split("\n").at(-1);

export const TARBALL = `${folder}/${packed}`;

/** Installs the packages that are locked in a folder of tests/, and the tarball. */
export function install(name, manifests) {
  const cwd = `${folder}/${name}`;
  const npm = (...args) => succeed("npm", [...args, "--no-audit", "--no-fund"], { cwd });
  mkdirSync(cwd, { recursive: true });
  for (const file of ["package.json", "package-lock.json"]) {
    copyFileSync(`${ROOT}tests/${manifests}/${file}`, `${cwd}/${file}`);
  }
  if (!existsSync(`${cwd}/node_modules`)) npm("ci");
  rmSync(`${cwd}/node_modules/pylight`, { recursive: true, force: true });
  npm("install", "--no-save", TARBALL);
  return cwd;
}
