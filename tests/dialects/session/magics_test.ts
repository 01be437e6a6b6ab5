/** The commands of IPython and of pdb. The roles are model-labelled. */

import { testRules } from "../../support/roles.ts";

const PYTHON = "⟦len|name.builtin⟧(a)";

testRules("IPython", { dialect: "ipython" }, [
  ["an escape", "⟦«%a¦%%a¦%%!¦!a¦,a¦;a¦/a» if|magic⟧"],
  ["help before a name", "⟦«?¦??»|magic⟧⟦len|name.builtin⟧"],
  ["an assigned escape", "a = ⟦«%b¦%%b¦!b» if|magic⟧"],
  ["a magic that runs Python", `%«time¦timeit¦prun¦debug¦capture¦memit¦lprun¦mprun» ${PYTHON}`],
  ["its options", `⟦%timeit «-n 1¦-n1¦-o¦--quiet»|magic⟧ ${PYTHON}`],
  ["a cell that runs Python", "%%script «python3.12¦pypy¦pypy3¦spark¦pyspark¦local»", PYTHON],
  ["a cell that saves Python", "%%«file¦writefile» a.«py¦pyi¦pyw¦py'»", PYTHON],
  ["help on a cell magic", "%%bash?", PYTHON],
  ["another language", "%%«bash¦!¦script perl¦file a.txt»", "⟦pass|magic⟧"],
  ["Databricks' languages", "%«sql¦scala¦r¦sh¦fs¦md¦md-sandbox¦md # A»", "⟦pass|magic⟧"],
  ["a command with no percent sign", "⟦cd «a¦~¦'a'¦$a¦-a¦--a¦..¦./a¦/a»|magic⟧"],
  ["but not an expression", "⟦cd|name⟧ «if¦else¦for¦in¦is¦not¦and¦or¦as¦-¦/» a"],
]);

for (const dialect of ["console", "ipython", "auto"]) {
  testRules(`pdb under ${dialect}`, { dialect }, [
    ["a command", "(Pdb) ⟦«n¦b a.py:3»|magic⟧"],
    ["one that evaluates", `(Pdb) ⟦«p¦pp¦whatis¦source¦display¦undisplay¦debug»|magic⟧ ${PYTHON}`],
    ["its own variables", "(Pdb) «¦p »⟦$|magic⟧_retval"],
    [
      "a frame and its line",
      "> ⟦«/srv/job.py¦job.pyw¦<string>»|output.file⟧(⟦7|output.line⟧)⟦«pull¦<module>»|output.function⟧()«¦->3»",
      "⟦->|output.caret⟧ ⟦return|keyword⟧ rows[0]",
    ],
    ["a frame above the current one", "(Pdb) w", "  ⟦/a.py|output.file⟧(1)f()", `-> ${PYTHON}`],
    [
      "ipdb's lines",
      "> /a.py(2)f()",
      "      ⟦1|output.line⟧ a",
      `⟦---->|output.caret⟧ 2 ${PYTHON}`,
    ],
  ]);
}
