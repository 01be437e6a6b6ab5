"""What CPython says of source. Each function takes and returns JSON-able values."""

import ast
import base64
import builtins
import contextlib
import io
import json
import platform
import tokenize
import warnings

warnings.simplefilter("ignore")


def call(name, arguments):
    return json.dumps(globals()[name](*json.loads(arguments)))


def version():
    return platform.python_version()


def _generate(source):
    if isinstance(source, str):
        return tokenize.generate_tokens(io.StringIO(source, newline="\n").readline)
    return tokenize.tokenize(io.BytesIO(base64.b64decode(source["base64"])).readline)


def _run(source):
    """The tokens, and the error as [message, line, column] if there is one."""
    found = []
    try:
        for token in _generate(source):
            found.append(token)
    except tokenize.TokenError as error:
        return found, [error.args[0], *error.args[1]]
    except SyntaxError as error:
        return found, [error.msg, error.lineno or 0, error.offset or 0]
    return found, None


def tokens(source):
    """None where CPython crashes rather than reporting a fault."""
    try:
        found, error = _run(source)
    except (UnicodeError, SystemError, MemoryError, LookupError):
        return None
    name = tokenize.tok_name
    rows, last_line = [], None
    for token in found:
        line = None if token.line == last_line else token.line
        rows.append([name[token.type], name[token.exact_type], token.string, *token.start, *token.end, line])
        last_line = token.line
    return {"tokens": rows, "error": error}


def command(source, flags):
    """The output and the error output of `python -m tokenize` on a file."""
    with open("/tmp/source.py", "wb") as file:
        file.write(base64.b64decode(source["base64"]))
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err), contextlib.suppress(SystemExit):
        tokenize._main([*flags, "/tmp/source.py"])
    return [out.getvalue(), err.getvalue()]


def golden(source):
    """The listing of `python -m tokenize -e`, which we extend with the tokens before an error."""
    try:
        found, error = _run(source)
    except (UnicodeError, SystemError, MemoryError, LookupError):
        return None
    if error is None:
        return command(source, ["-e"])[0]
    listing = ""
    for token in found:
        where = f"{token.start[0]},{token.start[1]}-{token.end[0]},{token.end[1]}:"
        listing += f"{where:20}{tokenize.tok_name[token.exact_type]:15}{token.string!r:15}\n"
    message, line, column = error
    return listing + (f"<source>:{line}:{column}" if line else "<source>") + f": error: {message}\n"


def syntax_error(source):
    """The parser's message and line, or None if it accepts the source."""
    try:
        ast.parse(source if isinstance(source, str) else base64.b64decode(source["base64"]))
    except SyntaxError as error:
        return [error.msg, error.lineno or 0]
    except (ValueError, MemoryError, RecursionError) as error:
        return [str(error), 0]
    return None


def literal(text):
    try:
        value = ast.literal_eval(text)
    except (SyntaxError, ValueError):
        return None
    if isinstance(value, complex):
        return ["imaginary", repr(value.imag)]
    if isinstance(value, bytes):
        return ["bytes", list(value)]
    return [type(value).__name__, value if isinstance(value, str) else repr(value)]


def builtin_names():
    return dir(builtins)
