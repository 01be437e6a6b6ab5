"""The roles that CPython's parser implies for each name, string and `@` of valid source."""

import ast
import io
import keyword
import tokenize

DOCUMENTED = (ast.Module, ast.ClassDef, ast.FunctionDef, ast.AsyncFunctionDef)


def roles(source):
    """[row, column, text, role] for each token. The role "name" stands for any plain name.

    "shadowed" is a read of a builtin's name that means something else. A read that is in no
    symbol table, such as the annotation of a local variable, is left out.
    """
    try:
        tree = ast.parse(source)
    except (SyntaxError, ValueError, MemoryError, RecursionError):
        return None
    lines = source.split("\n")
    found = [
        token
        for token in tokenize.generate_tokens(io.StringIO(source, newline="\n").readline)
        if token.type not in (tokenize.COMMENT, tokenize.NL)
    ]
    index_at = {token.start: index for index, token in enumerate(found)}
    known = {}
    reads = builtin_reads(source) or {}

    def first_token(node):
        line = lines[node.lineno - 1]
        column = node.col_offset if line.isascii() else len(line.encode()[: node.col_offset].decode())
        return index_at[node.lineno, column]

    def before(index):
        index -= 1
        while found[index].string == "(":
            index -= 1
        return index

    for node in ast.walk(tree):
        if isinstance(node, ast.Name):
            if node.id in BUILTINS and isinstance(node.ctx, ast.Load):
                is_builtin = reads.get((node.lineno, node.col_offset))
                role = {True: "name.builtin", False: "shadowed", None: "unknown"}[is_builtin]
                known.setdefault(first_token(node), role)
        elif isinstance(node, ast.AnnAssign) and not node.simple and not node.value:
            # (id): int     neither reads nor binds the name
            if getattr(node.target, "id", None) in BUILTINS:
                known[first_token(node.target)] = "unknown"
        elif isinstance(node, (ast.Match, ast.TypeAlias)) or getattr(node, "is_lazy", False):
            known[first_token(node)] = "keyword"
        elif isinstance(node, ast.match_case):
            known[before(first_token(node.pattern))] = "keyword"
        elif isinstance(node, ast.MatchAs) and node.name is None:
            known[first_token(node)] = "keyword"
        elif isinstance(node, ast.MatchStar) and node.name is None:
            known[first_token(node) + 1] = "keyword"
        if isinstance(node, DOCUMENTED) and ast.get_docstring(node, clean=False) is not None:
            index = first_token(node.body[0].value)
            while found[index].type == tokenize.STRING:
                known[index] = "string.doc"
                index += 1
        for decorator in getattr(node, "decorator_list", []):
            index = before(first_token(decorator))
            known[index] = "name.decorator"
            mark = "@"
            while found[index].string == mark and _is_identifier(found[index + 1]):
                mark = "."
                known[index + 1] = "name.decorator"
                index += 2

    result = []
    for index, token in enumerate(found):
        role = known.get(index) or _role_of_token(token, found[index - 1].string)
        if token.string in ("print", "exec") and _is_chevron(found, index):
            role = "keyword"
        if role not in (None, "unknown"):
            result.append([*token.start, token.string[:40], role])
    return result


def _is_chevron(found, index):
    """`print >>log` parses, but only Python 2 has a use for it."""
    before = found[index - 1]
    starts_statement = index == 0 or before.type in (tokenize.NEWLINE, tokenize.INDENT, tokenize.DEDENT)
    return found[index + 1].string == ">>" and (starts_statement or before.string in (";", ":"))


def _is_identifier(token):
    return token.type == tokenize.NAME and not keyword.iskeyword(token.string)


def _role_of_token(token, previous):
    text = token.string
    if _is_identifier(token):
        return {"def": "name.function", "class": "name.class", "!": "string.field"}.get(previous, "name")
    if token.type == tokenize.NAME:
        if text in ("True", "False", "None"):
            return "keyword.constant"
        return "keyword.operator" if text in ("and", "or", "not", "in", "is") else "keyword"
    if token.type == tokenize.NUMBER:
        return "number"
    if token.type == tokenize.STRING or tokenize.tok_name[token.type].endswith(("_START", "_END")):
        return "string"
    return "operator" if token.type == tokenize.OP and text == "@" else None
