/** What a line with no prompt is taken for. The roles are model-labelled. */

import { testRules } from "../../support/roles.ts";

const AUTO = { dialect: "auto" };

testRules("output among code", AUTO, [
  [
    "a banner",
    "⟦«Python¦IPython¦Jupyter console¦Jupyter QtConsole¦asyncio REPL» 3.14.0|output⟧",
    "⟦a|output⟧",
  ],
  ["a banner's advice", '⟦Type "«help¦copyright»" for more|output⟧'],
  ["a fatal error", "⟦Fatal Python error: Aborted|output⟧", "⟦a|output⟧"],
  ["pdb's events", "⟦--«Call¦Return»--|output⟧"],
  ["a rule", "⟦--------------------|output⟧"],
  ["a record with a time", "⟦«¦[»2026-03-01« ¦T»09:05|output⟧"],
  ["a record with a level", "⟦«DEBUG¦INFO¦WARNING¦ERROR¦CRITICAL»:«root:up¦ no input»|output⟧"],
  ["a caption", "⟦«Output¦OUTPUT¦Result¦Results»«¦ (sorted)»:|output⟧"],
  ["a caption in Chinese", "⟦结果：|output⟧"],
  ["an exception's name", "⟦«a.BadError¦BadException¦OldWarning¦Exception»|error.exception⟧: 1"],
  [
    "an exception's message",
    `⟦OSError|error.exception⟧: «'a'¦"a"¦1¦<a>¦[Errno -2] a¦no such¦it's¦can't¦name 'a'¦line: 3»`,
  ],
  ["a warning", "⟦/a.py|output.file⟧:3: UserWarning: a"],
  [
    "an exception that could not be raised",
    "⟦Exception ignored «in:¦in atexit callback¦on flushing¦while calling deallocator¦when writing¦from cffi callback¦for» <function f at 0x7f>:|output.header⟧",
  ],
  ["an exception in a thread", "⟦Exception in thread Thread-1 (run):|output.header⟧"],
  ["an exception group", "⟦  + |output⟧Exception Group Traceback (most recent call last):"],
  ["a sentence", "⟦«I'm¦Well,¦This is» all done|output⟧", "⟦a|name⟧"],
  ["a short sentence", "⟦The result is 3|output⟧"],
  ["a sentence in Chinese", "⟦如果为真«，¦。»则运行|output⟧"],
  ["a drawing", "⟦├── a.py|output⟧"],
]);

testRules("code that looks like output", AUTO, [
  ["an annotation with a value", `⟦LastError|name⟧: «'A' = a¦"A" = a¦1 or b = a»`],
  ["a keyword between names", "⟦LastError|name⟧: a «and¦or¦in¦is¦if¦else¦for» b"],
  ["a keyword before a name", "⟦LastError|name⟧: «not¦await¦lambda» b"],
  ["words in a statement", "⟦Point|name⟧ a b« = 1¦:¦;¦{»"],
  ["an expression", "⟦Total|name⟧« is 3¦ is not None¦, a is 3¦ if a is 3 else b»"],
]);

testRules("code straight after a result", AUTO, [
  ["a definition", ">>> a", "⟦«def¦class»|keyword.declaration⟧ f«(a)¦[T]()»:"],
  ["a class with no bases", ">>> a", "⟦class|keyword.declaration⟧ A:"],
  ["an async statement", ">>> a", "async «def¦with» a⟦(|punctuation⟧):"],
  ["an import", ">>> a", "⟦import|keyword.import⟧ a.b«¦ as c¦, d»«¦  # e»"],
  ["an import of names", ">>> a", "⟦from|keyword.import⟧ a import «b¦(b)¦*»"],
  ["a decorator", ">>> a", "⟦@|name.decorator⟧a«¦(b)»"],
  ["a header", ">>> a", "⟦«for¦while¦if¦with»|keyword⟧ a in b:"],
  ["a try", ">>> a", "⟦try|keyword⟧:"],
  ["a print", ">>> a", "⟦print|name.builtin⟧(a)"],
  ["nothing less", ">>> a", "⟦«a = 1¦run(a)¦return a¦import it now»|output⟧"],
]);

testRules("code after a gap", AUTO, [
  ["an assignment", ">>> a", "", "⟦a|name⟧«¦, b¦.b¦['b']»«=¦ += ¦ **= ¦ //= ¦: list[int] = »1"],
  ["a call", ">>> a", "", "«run¦Path.cwd»⟦(|punctuation⟧«¦a)¦a,»"],
  [
    "a simple statement",
    ">>> a",
    "",
    "⟦«return¦yield¦raise¦del¦assert¦await¦pass¦break¦continue»|keyword⟧",
  ],
  ["but not after help", "«>>> help(len)¦In [1]: ?len¦In [1]: len?»", "", "⟦x = 1|output⟧"],
]);

testRules("output in brackets", AUTO, [
  ["a traceback's header", "f(a,", "⟦Traceback (most recent call last):|output.header⟧"],
  ["faulthandler's header", "f(a,", "⟦Stack (most recent call first):|output.header⟧"],
  [
    "IPython's header",
    "f(a,",
    "⟦«AssertionError¦ZeroDivisionError»|error.exception⟧  Traceback (most recent call last)",
  ],
  ["a cell's frame", "f(a,", "⟦«Cell¦Input» In[1]|output.file⟧, line 2"],
  ["a debugger's frame", "f(a,", "> ⟦/a.py|output.file⟧(1)f()"],
]);

testRules("a comment among output", AUTO, [
  ["a hash alone, or before a word", ">>> a", "⟦#«¦a¦# a»|comment⟧"],
  ["not the head of pandas' columns", ">>> a.info()", "⟦ #   Column  Dtype|output⟧"],
]);
