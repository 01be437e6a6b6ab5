"""Takes the inputs out of CPython's own test_tokenize.py, without running it."""

import ast
import base64
import textwrap

TAKES_SOURCE = {"check_tokenize", "check_roundtrip", "check_line_extraction", "get_tokens", "BytesIO", "StringIO"}


def suite_inputs(suite):
    """[name, base64 of the bytes] for each distinct input."""
    found = {}
    for test in ast.walk(ast.parse(suite)):
        if isinstance(test, ast.FunctionDef) and test.name.startswith("test"):
            for source in _sources(test):
                data = source.encode("utf-8", "replace") if isinstance(source, str) else source
                found.setdefault(data, test.name.removeprefix("test").strip("_"))
    counts = {}
    result = []
    for data, name in found.items():
        counts[name] = counts.get(name, 0) + 1
        result.append([f"{name}_{counts[name]}", base64.b64encode(data).decode()])
    return result


def _sources(test):
    nodes = list(ast.walk(test))
    variables = {
        node.targets[0].id: node.value
        for node in nodes
        if isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name)
    }
    loops = {
        node.target.id: node.iter.elts
        for node in nodes
        if isinstance(node, ast.For) and isinstance(node.target, ast.Name) and isinstance(node.iter, ast.List)
    }
    lines = variables.get("lines")
    if isinstance(lines, ast.Tuple) and all(isinstance(_constant(line), bytes) for line in lines.elts):
        yield b"".join(map(_constant, lines.elts))
    for node in nodes:
        if isinstance(node, ast.Call) and node.args and _name(node.func) in TAKES_SOURCE:
            argument = node.args[0]
            if isinstance(argument, ast.Call) and _name(argument.func) == "encode":
                argument = argument.func.value
            for choice in loops.get(_name(argument)) or [variables.get(_name(argument), argument)]:
                if (value := _constant(choice)) is not None:
                    yield value


def _name(node):
    return getattr(node, "attr", None) or getattr(node, "id", None)


def _constant(node):
    if isinstance(node, ast.Constant) and isinstance(node.value, (str, bytes)):
        return node.value
    if isinstance(node, ast.Call) and _name(node.func) == "dedent":
        text = _constant(node.args[0])
        return text and textwrap.dedent(text)
    return None
