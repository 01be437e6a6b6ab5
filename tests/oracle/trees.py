"""What CPython's parser and compiler make of a text."""

import ast
import base64
import sys
import textwrap
import unicodedata

sys.setrecursionlimit(3000)


def _source(source):
    return source if isinstance(source, str) else base64.b64decode(source["base64"])


def dump(source, has_places=True):
    """The tree as `python -m ast --no-type-comments` prints it, or else the error."""
    try:
        tree = ast.parse(_source(source))
    except SyntaxError as error:
        return {"error": [error.msg, error.lineno or 0, error.offset or 0]}
    except (ValueError, MemoryError, RecursionError, SystemError):
        return None
    try:
        return {"tree": ast.dump(tree, include_attributes=has_places, indent=3) + "\n"}
    except (ValueError, RecursionError):
        return None


def golden_tree(source):
    """The dump with places, or else a line for the error."""
    found = dump(source) or {"error": ["CPython gives no tree", 0, 0]}
    if "tree" in found:
        return found["tree"]
    message, line, column = found["error"]
    return f"<source>:{line}:{column}: error: {message}\n"


def compile_error(source):
    """The compiler's message, line and column, or None if it accepts the source."""
    try:
        compile(_source(source), "<source>", "exec", dont_inherit=True)
    except SyntaxError as error:
        return [error.msg, error.lineno or 0, error.offset or 0]
    except (ValueError, MemoryError, RecursionError, SystemError) as error:
        return [str(error), 0, 0]
    return None


def character(name):
    return unicodedata.lookup(name)


def definitions(text):
    """Each class and function of moderate length, moved to the left margin, if it compiles so."""
    lines = text.split("\n")
    found = []
    for node in ast.walk(ast.parse(text)):
        if isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)):
            first = min(each.lineno for each in [node, *node.decorator_list])
            code = textwrap.dedent("\n".join(lines[first - 1 : node.end_lineno])) + "\n"
            if 3 <= node.end_lineno - first < 60 and code.isascii() and not compile_error(code):
                found.append(code)
    return found


def simple_statements(text):
    """The type, start and end of each statement that has no block, in an ASCII text."""
    starts = [0]
    for line in text.split("\n"):
        starts.append(starts[-1] + len(line) + 1)
    return [
        [type(node).__name__, starts[node.lineno - 1] + node.col_offset, starts[node.end_lineno - 1] + node.end_col_offset]
        for node in ast.walk(ast.parse(text))
        if isinstance(node, ast.stmt) and not hasattr(node, "body") and not isinstance(node, ast.Match)
    ]


def syntax_tree(text):
    """The dump of a text's tree, or None if it has none. A docstring counts only by its words."""
    try:
        tree = ast.parse(text)
    except (SyntaxError, ValueError):
        return None
    for node in ast.walk(tree):
        if isinstance(node, (ast.FunctionDef, ast.ClassDef)) and ast.get_docstring(node):
            node.body[0].value.value = " ".join(ast.get_docstring(node).split())
    return ast.dump(tree)


def short_functions(text):
    """The text of each short function, moved to the left margin."""
    lines = text.split("\n")
    functions = [
        textwrap.dedent("\n".join(lines[node.lineno - 1 : node.end_lineno]))
        for node in ast.walk(ast.parse(text))
        if isinstance(node, ast.FunctionDef) and node.end_lineno - node.lineno < 20
    ]
    return [function for function in functions if syntax_tree(function)]
