/** The paths that stand for open descriptors. Deno lets a program open these only with `--allow-all`. */

/** The path that stands for standard input. */
export const STDIN = "-";

const STANDARD = ["/dev/stdin", "/dev/stdout", "/dev/stderr"];

/** The descriptor that a path names, if it does. */
export function descriptorOf(path: string): number | undefined {
  if (path === STDIN) return 0;
  if (STANDARD.includes(path)) return STANDARD.indexOf(path);
  const number = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)?.[1];
  return number === undefined ? undefined : Number(number);
}
