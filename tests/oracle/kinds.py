"""What each name is bound as, by the compiler's own symbol tables."""

import ast
import re
import symtable

KINDS = ("parameter", "type", "module", "callable")
TYPED_FIELDS = ("annotation", "returns", "bases", "bound")


class _KindProber(_Prober):
    """Probes every name. A table does not say how a name was bound, so each such statement gets a probe too."""

    def is_probed(self, node):
        return not isinstance(node.ctx, ast.Del)

    def _noting(self, node, kind, *names):
        probes = [ast.Expr(ast.Name(f"bound_{kind}_{name}")) for name in names]
        return [self.generic_visit(node), *probes]

    def visit_FunctionDef(self, node):
        return self._noting(node, "callable", node.name)

    def visit_ClassDef(self, node):
        return self._noting(node, "type", node.name)

    def visit_Import(self, node):
        return self._noting(node, "module", *[each.asname or each.name.split(".")[0] for each in node.names])

    def _keeping(self, node, field):
        """Visits a node but for a field where only a lone name can stand."""
        kept = getattr(node, field)
        setattr(node, field, None)
        self.generic_visit(node)
        setattr(node, field, kept)
        return node

    def visit_TypeAlias(self, node):
        return [self._keeping(node, "name"), ast.Expr(ast.Name(f"bound_type_{node.name.id}"))]

    def visit_AnnAssign(self, node):
        return self._keeping(node, "target")

    visit_AsyncFunctionDef = visit_FunctionDef
    visit_AugAssign = visit_NamedExpr = visit_AnnAssign


def _spelling(name, scopes):
    """The name as a table has it. In a class the compiler changes a private one."""
    owner = next((scope.get_name().lstrip("_") for scope in scopes if scope.get_type() == "class"), "")
    return f"_{owner}{name}" if owner and name.startswith("__") and not name.endswith("__") else name


def _owner(name, scopes):
    """The table whose binding a name means in the first of `scopes`. The last is the module."""
    symbol = scopes[0].lookup(name)
    if symbol.is_declared_global():
        return scopes[-1]
    if symbol.is_local():
        return scopes[0]
    if _is_bound_by_visible_class(name, scopes[0], scopes[1:]):
        return next(scope for scope in scopes if scope.get_type() == "class")
    if not symbol.is_free():
        return scopes[-1]
    outer = (scope for scope in scopes[1:] if scope.get_type() != "class" and name in scope.get_identifiers())
    return next((scope for scope in outer if scope.lookup(name).is_local()), scopes[-1])


def _may_be_alias(node):
    return re.search(r"TypeAlias|= ([\w.]*([A-Z]\w*|namedtuple)|list|dict|tuple|set|frozenset|type|int|str|float|bytes)\b", ast.unparse(node))


def _names_of_types(tree):
    """The names that stand where a type may, or that are assigned what may be one."""
    for node in ast.walk(tree):
        if isinstance(node, (ast.Assign, ast.AnnAssign)) and _may_be_alias(node):
            yield from (each.id for each in ast.walk(node) if isinstance(each, ast.Name))
        fields = (*TYPED_FIELDS, "value") if isinstance(node, ast.TypeAlias) else TYPED_FIELDS
        for value in filter(None, (getattr(node, field, None) for field in fields)):
            for part in value if isinstance(value, list) else [value]:
                yield from (each.id for each in ast.walk(part) if isinstance(each, ast.Name))


def name_kinds(source):
    """[row, column, name, kind] for each name, or None if the compiler refuses the source.

    A name of none of the kinds is "unknown", or "maybe a type" if its use or its spelling may make it one.
    """
    prober = _KindProber()
    try:
        tree = ast.parse(source)
        typed = set(_names_of_types(tree))
        root = symtable.symtable(ast.unparse(prober.visit(tree)), "", "exec")
    except (SyntaxError, ValueError, RecursionError):
        return None
    tables = [(table, *outer) for table, outer in _tables(root)]
    kinds = {}
    for scopes in tables:
        for symbol in scopes[0].get_symbols():
            name = symbol.get_name()
            if symbol.is_parameter() or symbol.is_type_parameter():
                kinds.setdefault((scopes[0].get_id(), name), set()).add("parameter" if symbol.is_parameter() else "type")
            if probe := re.fullmatch(f"bound_({'|'.join(KINDS)})_(.+)", name):
                bound = _spelling(probe[2], scopes)
                if bound in scopes[0].get_identifiers():
                    kinds.setdefault((_owner(bound, scopes).get_id(), bound), set()).add(probe[1])
    lines, found = source.split("\n"), []
    for scopes in tables:
        for probe in scopes[0].get_identifiers() & prober.reads.keys():
            row, byte, name = prober.reads[probe]
            spelt = _spelling(name, scopes)
            if spelt not in scopes[0].get_identifiers():
                spelt = name
            known = kinds.get((_owner(spelt, scopes).get_id(), spelt), ())
            guess = "maybe a type" if name in typed or name.lstrip("_")[:1].isupper() else "unknown"
            column = len(lines[row - 1].encode()[:byte].decode())
            found.append([row, column, name, next((kind for kind in KINDS if kind in known), guess)])
    return found
