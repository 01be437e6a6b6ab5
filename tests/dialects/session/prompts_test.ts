/** Each kind of prompt, and what goes on with its statement. The roles are model-labelled. */

import { testRules } from "../../support/roles.ts";

testRules("a prompt", { dialect: "auto" }, [
  ["Python's and PyPy's", "⟦«>>>¦>>>>»«¦ ¦\u00a0»|prompt⟧⟦pass|keyword⟧"],
  ["IPython's", "⟦«¦[ins] ¦[nav] ¦[rep] »In«¦ ¦\u00a0»[«1¦ ¦*»]:«¦ ¦\u00a0»|prompt⟧"],
  ["dots", ">>> a", "⟦«...¦....¦...:»« ¦\u00a0»|prompt⟧⟦pass|keyword⟧"],
  ["dots alone, or before a tab", ">>> a", "⟦...|prompt⟧«¦\tb»"],
  ["tight dots in an unfinished statement", ">>> f(", "⟦«...¦…¦… »|prompt⟧a)"],
  ["a result", "⟦Out«¦ »[«¦1»]:«¦ ¦\u00a0»|prompt⟧"],
  ["a debugger's", "⟦«(Pdb)¦((Pdb++))¦ipdb>»«¦ »|prompt⟧"],
  ["a dollar", "⟦«¦(venv) »«¦me@box:~/a¦me@box a ¦~/a ¦sh-5.2¦bash-5.2¦zsh»«$¦❯¦➜»«¦ »|prompt⟧"],
  ["a percent sign", "⟦«¦bash ¦zsh ¦me@box a »%«¦ »|prompt⟧"],
  ["Windows'", "⟦«¦PS »C:\\a>«¦ »|prompt⟧⟦dir|magic⟧"],
  ["not a remainder", "⟦sh|name⟧ % x"],
]);

testRules("a doctest's prompt", { dialect: "python" }, [
  ["before a blank, a tab or nothing", '"""', "⟦>>>«¦ ¦\t»|prompt⟧", "⟦...«¦ ¦\t»|prompt⟧", '"""'],
]);

testRules("after a prompt", { dialect: "auto" }, [
  ["a clause needs no dots", ">>> try:", "    a", "⟦«else¦finally¦except»|keyword⟧:"],
  ["nor does one with a condition", ">>> if a:", "    a", "⟦«elif¦except»|keyword⟧ b:"],
  ["nor a case", ">>> match a:", "    case 1: b", "⟦case|keyword⟧ 2: c"],
  [
    "a definition prints nothing",
    ">>> «def f()¦async def f()¦class A¦@a\n... class A»:",
    "...   a",
    "  ⟦b|name⟧",
  ],
  ["bare dots run a loop", ">>> for i in a:", "...   print(f'{i=}')", "...«¦ »", "⟦i=0|output⟧"],
  ["in IPython too", "In [1]: for i in a:", "   ...:   print(f'{i=}')", "   ...:", "⟦i=0|output⟧"],
  ["a blank line leaves a gap", ">>> for i in a:", "...   i", "", "⟦i|name⟧=0"],
  ["so do dots after a definition", ">>> def f():", "...   i", "...", "⟦i|name⟧=0"],
]);
