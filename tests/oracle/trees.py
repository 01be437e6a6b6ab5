"""Whether two texts mean the same."""

import ast
import textwrap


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
