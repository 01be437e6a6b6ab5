/** How IPython's own syntax starts. The patterns match from a statement's first non-blank. */

/** A line that starts `%magic`, `%%!`, `!command`, `?name`, or a call by `,f`, `;f` or `/f`. */
export const ESCAPED = /^(?:%%?[A-Za-z_]|%%!|!(?!=)|\?|[,;/][A-Za-z_])/;

/** What can stand after an `=`: `files = !ls`. */
export const ASSIGNABLE = /^(?:%%?[A-Za-z_]|!(?!=))/;

/** `?name`, up to the name. */
const LEADING_HELP = /^\?\??/;

/** The magics whose argument is Python, each with the letters of its options that take a value. */
const RUN_PYTHON: ReadonlyMap<string, string> = new Map(Object.entries({
  time: "",
  timeit: "nrpv",
  prun: "lsTD",
  debug: "b",
  capture: "",
  memit: "rti",
  lprun: "fmuDT",
  mprun: "fT",
}));

/** A cell magic with a body of Python, or one that is only asked about: `%%timeit?`. */
const KEEPS_PYTHON =
  /^%%(?:(?:script +)?(?:python[\d.]*|pypy3?|(?:py)?spark|local)(?!\S)|(?:write)?file .*\.py[iw]?['"]?\s*$|\w+\?)/;

/** sparkmagic can be told that a cell is SQL. */
const SPARK_SQL = /^%%spark .*-c +sql/;

/** Databricks gives a cell its language with one percent sign, on a line of its own. */
const DATABRICKS_LANGUAGE = /^%(?:(?:sql|scala|r|sh|fs)\s*$|md(?:-sandbox)?(?!\S))/;

/** The magics and shell commands that people type with no percent sign. */
const BARE_COMMANDS = new Set(
  `pip pip3 conda mamba uv cd ls ll pwd cat cp mv rm rmdir mkdir more less man
run load load_ext reload_ext autoreload matplotlib pylab env set_env history hist who whos time timeit
prun pdb store pushd popd python python3 alias autosave automagic bookmark clear colors config cpaste
debug dirs edit gui logstart lsmagic macro micromamba notebook paste pinfo precision psearch pycat
recall rerun reset save sx system tb unload_ext xdel xmode`.split(/\s/),
);

/** A word, and then what no expression goes on with: another word, a path or an option. */
const COMMAND =
  /^\w+ +(?!(?:if|else|for|in|is|not|and|or|as)\b)(?:[\w~'"$]|--?[A-Za-z]|\.[./]|\/[\w.])/;

/** Whether a line is a magic with no percent sign, as `pip install a` is. */
export function isBareCommand(line: string): boolean {
  return BARE_COMMANDS.has(line.slice(0, Math.max(line.indexOf(" "), 0))) && COMMAND.test(line);
}

/** Whether the lines after this one are in another language. */
export function startsForeignCell(line: string): boolean {
  return line.startsWith("%%")
    ? !KEEPS_PYTHON.test(line) || SPARK_SQL.test(line)
    : DATABRICKS_LANGUAGE.test(line);
}

/** The magic and its options if Python follows them, as in `%timeit -n 10 f()`, or else "". */
export function markerBeforePython(line: string): string {
  const magic = /^%%?(\w+)(?![\w?])/.exec(line);
  const valued = RUN_PYTHON.get(magic?.[1] ?? "");
  if (valued === undefined) return LEADING_HELP.exec(line)?.[0] ?? "";
  const withValue = valued && `-[${valued}] ?\\S+|`;
  const options = new RegExp(`^(?: +(?:${withValue}--?[A-Za-z][\\w-]*(?!\\S))){0,8}`);
  return magic![0] + options.exec(line.slice(magic![0].length))![0];
}
