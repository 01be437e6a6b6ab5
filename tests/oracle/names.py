"""Judges variables by the compiler's symbol tables, and an outline by the syntax tree."""

import ast
import collections
import contextlib
import functools
import importlib
import io
import re
import symtable

_OWN_NAME = re.compile(r"v(\d+)_$")

# The compiler looks for these by name.
_KEPT = ("super", "__class__")

# It adds these itself.
_IMPLICIT = (".", "__classdict__", "__type_params__", "__conditional_annotations__")

# A symbol's flags for what its scope does with it, and the flag of one that only passes through a class.
_USES, _PASSES_THROUGH = 0xFFF, 0x40

_SCOPES = {"function": "function", "class": "class", "module": "module"}


class _Uninlined(_Prober):
    def is_probed(self, node):
        return False

    visit_match_case = ast.NodeTransformer.generic_visit


def _symbol_tables(tree):
    return list(_tables(symtable.symtable(ast.unparse(_Uninlined().visit(tree)), "", "exec")))


def _meanings(table, spelling):
    """Each name of a table, with its flags and its scope. A leading dot marks the compiler's own."""
    symbols = table._table.symbols.items()
    return sorted(
        (spelling(name), flags & ~_PASSES_THROUGH) for name, flags in symbols if name[0] != "." and flags & _USES
    )


def _bindings(tree):
    """The name and kind of each binding."""
    for node in ast.walk(tree):
        if isinstance(node, ast.AnnAssign) and not node.simple and not node.value:
            node.target.ctx = ast.Load()
        elif isinstance(node, ast.TypeAlias):
            node.name.ctx = ast.Load()
            yield node.name.id, "type"
        elif isinstance(node, ast.Name) and not isinstance(node.ctx, ast.Load):
            yield node.id, "variable"
        elif isinstance(node, ast.arg):
            yield node.arg, "parameter"
        elif isinstance(node, ast.alias):
            yield node.asname or node.name.split(".")[0], "import"
        elif isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)):
            yield node.name, "class" if isinstance(node, ast.ClassDef) else "function"
        elif isinstance(node, ast.type_param):
            yield node.name, "type"
        elif isinstance(node, (ast.ExceptHandler, ast.MatchAs, ast.MatchStar, ast.MatchMapping)):
            yield getattr(node, "name", None) or getattr(node, "rest", None), "variable"


def _names_of_others(tree):
    """The names that belong to another object or module."""
    for node in ast.walk(tree):
        if isinstance(node, (ast.Attribute, ast.keyword)):
            yield getattr(node, "attr", None) or getattr(node, "arg", None) or ""
        elif isinstance(node, (ast.MatchClass, ast.ImportFrom)):
            yield from getattr(node, "kwd_attrs", None) or (getattr(node, "module", None) or "").split(".")
        elif isinstance(node, ast.alias):
            yield from node.name.split(".")[0 if node.asname else 1 :]


def _scope_of(table):
    return "comprehension" if table.get_name() == "genexpr" else _SCOPES.get(table.get_type(), "type parameters")


@functools.cache
def supplied_names():
    """The names that are there before the first statement of a module or a class runs."""
    found = {"__annotations__", "__annotate__", "__builtins__", *vars(importlib.import_module("json"))}
    exec("class A: found.update(locals())", {"found": found})
    return {name for name in found if name.startswith("__")} - {"__all__", "__author__", "__version__"} | {"__cached__"}


def output_of(source):
    """What a program prints, and then the type of any exception that ends it."""
    out = io.StringIO()
    with contextlib.redirect_stdout(out):
        try:
            exec(source, {"__name__": "program", "__doc__": None})
        except Exception as error:
            print(type(error).__name__)
    return out.getvalue()


def variable_fault(source, renamed, variables):
    """What is wrong with [name, kind, scope, bindings] for each variable, given that `renamed` calls the nth `vn_`."""
    # A feature cannot be renamed.
    source, renamed = (text.replace("from __future__", "from future") for text in (source, renamed))
    try:
        before = _symbol_tables(ast.parse(source))
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return None
    own = lambda name: variables[int(_OWN_NAME.match(name)[1])] if _OWN_NAME.match(name) else None
    try:
        after = _symbol_tables(ast.parse(renamed))
    except SyntaxError as error:
        return f"with its variables renamed: {error}"
    owners = collections.defaultdict(set)
    for (old, _), (new, outer) in zip(before, after, strict=True):
        if _meanings(old, str) != _meanings(new, lambda name: own(name)[0] if own(name) else name):
            return f"the names of {old.get_name()} mean something else: {_meanings(old, str)}, {_meanings(new, str)}"
        for symbol in new.get_symbols():
            name = symbol.get_name()
            if not own(name) and name not in _KEPT and not name.startswith(_IMPLICIT):
                return f"{name} in {old.get_name()} is in no variable"
            # The symbol's own methods take any function that is called top for the module.
            scope = new._table.symbols[name] >> symtable.SCOPE_OFF & symtable.SCOPE_MASK
            if scope in (symtable.LOCAL, symtable.CELL):
                owners[name].add(new)
            elif scope != symtable.FREE and not _is_bound_by_visible_class(name, new, outer):
                owners[name].add(after[0][0])
    tree = ast.parse(renamed)
    if stray := next(filter(own, _names_of_others(tree)), None):
        return f"{own(stray)[0]} is no variable in one place"
    kinds = collections.defaultdict(list)
    for name, kind in _bindings(tree):
        kinds[name].append(kind)
    for number, (name, kind, scope, bindings) in enumerate(variables):
        scopes, expected = [_scope_of(table) for table in owners[f"v{number}_"]], kinds[f"v{number}_"]
        # No table has the name in `(a): int`.
        if name in _KEPT or not scopes and not expected:
            continue
        if scopes != [scope] or len(expected) != bindings:
            return f"{name} has {len(expected)} bindings in {scopes}, not {bindings} in {scope}"
        supplied = ["builtin" if name in BUILTINS or name in supplied_names() else "unbound"]
        if kind and kind not in (set(expected) - {"variable"} or expected or supplied):
            return f"{name} is {expected}, not {kind}"
    return ""


def outline(source):
    """Each definition as [kind, name, start, end, docstring, children]. A place is [line, byte column]."""

    def children(parent):
        for node in ast.iter_child_nodes(parent):
            if not isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)):
                yield from children(node) if not isinstance(node, ast.expr) else ()
                continue
            first, doc = (node.decorator_list or [node])[0], getattr(node.body[0], "value", None)
            yield [
                "class" if isinstance(node, ast.ClassDef) else "function",
                node.name,
                [first.lineno, first.col_offset],
                [node.end_lineno, node.end_col_offset],
                None
                if ast.get_docstring(node, False) is None
                else [[doc.lineno, doc.col_offset], [doc.end_lineno, doc.end_col_offset]],
                list(children(node)),
            ]

    try:
        return list(children(ast.parse(source)))
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return None
