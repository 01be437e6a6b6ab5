"""What the standard library itself says of tracebacks and doctests."""

import ast
import doctest
import keyword
import token
import traceback


def _exceptions(error):
    """Each exception of a report, in the order in which it is printed."""
    earlier = error.__cause__ or (None if error.__suppress_context__ else error.__context__)
    if earlier is not None:
        yield from _exceptions(earlier)
    yield error
    for inner in getattr(error, "exceptions", None) or []:
        yield from _exceptions(inner)


def traceback_of(source):
    """The report of a program that fails, with the exceptions and frames that it names."""
    with open("/tmp/program.py", "w", encoding="utf-8") as file:
        file.write(source)
    traceback.linecache.clearcache()
    try:
        exec(compile(source, "/tmp/program.py", "exec"), {"__name__": "__main__"})
    except BaseException as error:
        report = traceback.TracebackException(type(error), error, error.__traceback__.tb_next, limit=3)
    parts = list(_exceptions(report))
    return {
        "text": "".join(report.format()),
        "exceptions": [part.exc_type_str for part in parts],
        "frames": [[str(frame.lineno), frame.name] for part in parts for frame in part.stack],
    }


def doctest_lines(source):
    """The lines, from 1, that doctest takes as source, and those of docstrings that it cannot judge."""
    taken, unjudged = [], []
    for node in ast.walk(ast.parse(source)):
        if not isinstance(node, DOCUMENTED) or ast.get_docstring(node, clean=False) is None:
            continue
        literal = node.body[0].value
        rows = range(literal.lineno, literal.end_lineno + 1)
        if ">>>" not in literal.value:
            continue
        written = ast.get_source_segment(source, literal)
        try:
            # Escapes can add or join lines, and then the docstring's lines are not the file's.
            if literal.value.count("\n") != len(rows) - 1 or literal.value not in written and "\\\n" in written:
                raise ValueError
            doctest.DocTestParser().parse(literal.value)
        except ValueError:
            unjudged += rows
            continue
        # The parser's own pattern also gives the examples that are only a comment.
        text = literal.value.expandtabs()
        for match in doctest.DocTestParser._EXAMPLE_RE.finditer(text):
            first = literal.lineno + text.count("\n", 0, match.start())
            taken += range(first, first + match["source"].count("\n") + 1)
    return [sorted(taken), unjudged]


def keywords_and_operators():
    return keyword.kwlist + sorted(token.EXACT_TOKEN_TYPES)
