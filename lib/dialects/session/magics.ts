/** How the commands of IPython and of pdb start. The patterns match from a statement's first non-blank. */

import { anyOf } from "../regex.ts";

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

/** A cell magic that runs or saves its body as Python, or one that is only asked about. */
const PYTHON_CELL = anyOf(
  // %%python3     %%script pypy     %%spark, unless it is told that its cell is SQL
  /^%%(?:script +)?(?:python[\d.]*|pypy3?|(?:py)?spark(?!.* -c +sql)|local)(?!\S)/,
  // %%writefile -a app.py
  /^%%(?:write)?file .*\.py[iw]?['"]?\s*$/,
  // %%bash?
  /^%%\w+\?/,
);

/** The cell magics that otherwise take another language. Most others take Python, or nearly. */
const FOREIGN_CELLS = `! ai bash bigquery c cmd configure cpp css cuda cypher dot dql duckdb file
fortran graphviz html javascript js json julia latex markdown md mermaid node octave perl powershell
r read_sql ruby sas scala script sh shell spark sparksql sparql sql stan stata svg sx system tikz
writefile xml yaml zsh`.split(/\s/);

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

/** Whether a line is a cell magic whose body is not known to be Python, though it may be. */
export function startsUncheckedCell(line: string): boolean {
  return line.startsWith("%%") && !PYTHON_CELL.test(line) && markerBeforePython(line) === "";
}

/** Whether the lines after this one are known to be in another language. */
export function startsForeignCell(line: string): boolean {
  if (!startsUncheckedCell(line)) return DATABRICKS_LANGUAGE.test(line);
  return FOREIGN_CELLS.includes(/\w+|!/.exec(line)![0].toLowerCase());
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

/** The commands of pdb whose argument is Python. */
const PDB_EVALUATING = "p pp whatis source display undisplay debug".split(" ");

const PDB_PLAIN =
  `a args alias unalias b break tbreak bt c cont continue cl clear commands condition d
down disable enable exceptions exit h help ignore interact j jump l list ll longlist n next q quit r
return restart run rv retval s step u up unt until w where`.split(/\s/);

/** A word that is no target of an assignment, as the `n` of `n = 1` is. */
const FIRST_WORD = /^[a-z]+(?= [^=]|$)/;

/** The start of a debugger's input that is its own, and not Python. `!` forces a statement. */
export function debuggerCommandIn(input: string): string {
  if (input.startsWith("!")) return "!";
  const word = FIRST_WORD.exec(input)?.[0] ?? "";
  return PDB_PLAIN.includes(word) ? input : PDB_EVALUATING.includes(word) ? word : "";
}
