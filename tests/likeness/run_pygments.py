"""Reads a JSON list of sources. Writes Pygments' HTML for each, and each of its stylesheets."""

import json
import sys

from pygments import __version__, highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import PythonLexer
from pygments.styles import get_all_styles

lexer = PythonLexer(stripnl=False, ensurenl=False)
json.dump(
    {
        "version": __version__,
        "pages": [highlight(text, lexer, HtmlFormatter(nowrap=True)) for text in json.load(sys.stdin)],
        "sheets": {name: HtmlFormatter(style=name).get_style_defs(".highlight") for name in sorted(get_all_styles())},
    },
    sys.stdout,
)
