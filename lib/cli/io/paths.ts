/** What a path leads to. */

import * as fs from "node:fs";
import { dirname, isAbsolute, sep } from "node:path";
import { descriptorOf } from "./input.ts";
import { systemPath } from "./system_path.ts";

/** As many as the system follows. */
const MAX_LINKS = 40;

/** What is at a path or a descriptor, or undefined. Whoever goes on to use it reports why not. */
export function statOf(path: string): fs.BigIntStats | undefined {
  const descriptor = descriptorOf(path);
  try {
    return descriptor !== undefined && descriptor <= 2
      ? fs.fstatSync(descriptor, { bigint: true })
      : fs.statSync(systemPath(path), { bigint: true });
  } catch {
    return undefined;
  }
}

/** The same for every path to one file, through links or not. */
export function identityOf(stats: fs.BigIntStats | undefined): string | undefined {
  return stats && `${stats.dev}:${stats.ino}`;
}

/** Whether there is a folder at `path`. */
export function isFolder(path: string): boolean {
  return descriptorOf(path) === undefined && statOf(path)?.isDirectory() === true;
}

/** Where the links at `path` end: at a file, at the name of a descriptor, or where nothing is yet. */
export function followLinks(path: string): string {
  path = systemPath(path, true);
  for (let count = 0; count < MAX_LINKS && descriptorOf(path) === undefined; count++) {
    if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) break;
    const target = fs.readlinkSync(path);
    path = systemPath(isAbsolute(target) ? target : dirname(path) + sep + target);
  }
  return path;
}
