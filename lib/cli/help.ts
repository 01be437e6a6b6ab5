/** What `--help` and `--version` print. */

/** This release. */
export const VERSION = "0.6.0";

/** The manual. */
export const HELP =
  `pylight ${VERSION}: tokenizes and parses Python exactly as CPython does, and highlights it.

Usage:
  pylight [highlight] [FLAGS] [FILE...]    Highlight files, notebooks or standard input
  pylight [highlight] FOLDER -o FOLDER     Highlight a tree of them into another
  pylight tokenize [-e] [--json] [FILE]    Print tokens, as python -m tokenize does
  pylight ast [-a] [--json] [FILE]         Print the syntax tree, as python -m ast does
  pylight check [--json] [PATH...]         Show every syntax error in files and folders
  pylight browse FOLDER -o FOLDER          Write a site in which each name links to its definition
  pylight css [FLAGS]                      Print a stylesheet
  git diff | pylight                       Colour the Python in a pipe, and keep all else

Highlighting:
  -f, --format FORMAT     html, ansi or tags (default: ansi on a terminal, tags in a pipe)
  -o, --output PATH       Write a file or a folder; .html, .ansi or .tags sets the format
  -d, --dialect DIALECT   python, console (>>> transcripts), ipython, traceback, auto for any of
                          those as they come, diff, or a fence's name such as pycon
      --strip-ansi WHEN   The input's own colours: auto keeps them, always removes them and colours
                          every line, and never shows them as text
  -t, --theme THEME       day, night, paper, ember, or a .json theme of pylight, VS Code or Shiki
      --semantic          Colour parameters, classes, modules and functions wherever they are used
      --no-doctests       Leave the examples in docstrings as prose

Lines, in html and ansi:
  -n, --line-numbers      Number the lines
      --first-line N      The number shown for the first line
      --mark LIST         Mark lines, such as 1,3-4; it may be given again
      --lines RANGE       Show only these lines, such as 10-20, 10- or :20

HTML:
      --wrap WRAP         fragment, block or page (default: page with -o, else fragment)
      --classes SCHEME    pygments, prism, hljs, or inline for style attributes
      --all-spans         Give every name and mark a class, as Pygments does
      --dark-theme THEME  A second theme, for readers in dark mode
      --title TEXT        A page's title (default: the file's name)
      --anchors           Give lines the ids L1, L2 and on
      --anchor-prefix P   The same, with P in place of L

ANSI:
      --color WHEN        always, never or auto (only on a terminal), or a depth: 16, 256,
                          truecolor or none. Alone, it means always

Tags:
      --no-escape         Leave & and < as they are
      --wrap-other        Wrap spaces and punctuation in <other>

Tokens:
  -e, --exact             Name each operator, such as LPAR for OP
      --json              Print JSON Lines
      --recover           Give an ERRORTOKEN for each error, and go on
      --whole-fstrings    Give each f-string as one STRING

Tree: --json, or
  -a, --include-attributes
                          Print each node's lines and columns

Site: -o, --theme and --dark-theme

Stylesheet: --theme, --dark-theme, --classes, and
      --dark-selector S   Follow the page's own switch, such as html.dark, not the system's

      --                  Take every later argument for a file, even if it starts with -
  -h, --help              Print this text
  -V, --version           Print the version

Exit status: 0 on success, 1 for a bad file, 2 for a bad command line. An error in the source
gives 1 from check, from ast, and from tokenize without --recover.
`;
