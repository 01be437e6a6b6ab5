"""Which reads of a builtin's name mean the builtin, by the compiler's own symbol tables."""

import ast
import builtins
import symtable

NEW_IN_3_15 = {"frozendict", "sentinel", "ImportCycleError", "__lazy_import__"}
BUILTINS = {name for name in dir(builtins) if name[0] != "_"} | NEW_IN_3_15
BUILTINS |= {"__import__", "__debug__", "__build_class__"}


class _Prober(ast.NodeTransformer):
    """Puts a name of its own beside each read, so that the table that holds it can be found."""

    def __init__(self):
        self.reads = {}

    def is_probed(self, node):
        return node.id in BUILTINS and isinstance(node.ctx, ast.Load)

    def visit_Name(self, node):
        if not self.is_probed(node):
            return node
        probe = f"probe_{len(self.reads)}_"
        self.reads[probe] = (node.lineno, node.col_offset, node.id)
        return ast.Tuple([node, ast.Name(probe)])

    def visit_match_case(self, node):
        # A pattern has no room for a probe, and its guard is in the same scope.
        names = [name for name in ast.walk(node.pattern) if isinstance(name, ast.Name)]
        node.guard = self.visit(ast.Tuple([*names, node.guard or ast.Constant(1)]))
        node.body = [self.visit(statement) for statement in node.body]
        return node

    def visit_ListComp(self, node):
        # Other comprehensions are inlined into the table around them. A generator keeps its own.
        element = ast.Tuple([node.key, node.value]) if isinstance(node, ast.DictComp) else node.elt
        return self.generic_visit(ast.GeneratorExp(element, node.generators))

    visit_SetComp = visit_DictComp = visit_ListComp

    def visit_ImportFrom(self, node):
        return ast.Pass() if node.module == "__future__" else node


def _tables(table, outer=()):
    yield table, outer
    for child in table.get_children():
        yield from _tables(child, (table, *outer))


def _is_bound(symbol):
    return symbol.is_assigned() or symbol.is_imported() or symbol.is_annotated()


def _is_bound_by_visible_class(name, table, outer):
    """Annotations and type parameters look in the class that they stand in, at run time."""
    for scope in (table, *outer):
        if scope.get_type() == "class":
            return name in scope.get_identifiers() and scope.lookup(name).is_local()
        if scope.get_type() in ("function", "module"):
            return False


def builtin_reads(source):
    """{(line, byte column): whether it is the builtin}, or None if the compiler refuses the source."""
    prober = _Prober()
    try:
        tables = list(_tables(symtable.symtable(ast.unparse(prober.visit(ast.parse(source))), "", "exec")))
    except (SyntaxError, ValueError, RecursionError):
        return None
    module_names = {
        symbol.get_name()
        for table, outer in tables
        for symbol in table.get_symbols()
        if symbol.get_name() in BUILTINS and _is_bound(symbol) and (not outer or symbol.is_declared_global())
    }
    found = {}
    for table, outer in tables:
        for probe in table.get_identifiers() & prober.reads.keys():
            line, column, name = prober.reads[probe]
            symbol = table.lookup(name)
            is_global = not outer or symbol.is_declared_global() or not (symbol.is_local() or symbol.is_free())
            found[line, column] = (
                is_global and name not in module_names and not _is_bound_by_visible_class(name, table, outer)
            )
    return found
