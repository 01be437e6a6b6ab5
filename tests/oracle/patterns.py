"""What CPython's own parser of regular expressions makes of the patterns in a module."""

import ast
import re
import sys
import warnings
from re import _parser

PATTERN_FUNCTIONS = "compile search match fullmatch split findall finditer sub subn".split()

PART_OF_OPERATION = {
    "IN": "class",
    "ANY": "class",
    "NOT_LITERAL": "class",
    "AT": "anchor",
    "SUBPATTERN": "group",
    "ATOMIC_GROUP": "group",
    "ASSERT": "group",
    "ASSERT_NOT": "group",
    "FAILURE": "group",
    "GROUPREF_EXISTS": "group",
}


def pattern_parts(pattern, flags=0):
    """The offset of each item's last character with its part, and the groups' names. None if malformed."""
    parts = []
    in_set = False
    append, replace, match = _parser.SubPattern.append, _parser.SubPattern.__setitem__, _parser.Tokenizer.match

    def note(part_of):
        caller = sys._getframe(2)
        if caller.f_code.co_name == "_parse" and "this" in caller.f_locals:
            last = caller.f_locals["source"].tell() - 1
            part = part_of(caller.f_locals["this"])
            if part is not None and (not parts or parts[-1][0] < last):
                parts.append([last, part])

    def noting_append(self, item):
        nonlocal in_set
        known = "class" if in_set else PART_OF_OPERATION.get(str(item[0]))
        note(lambda this: known or {"(": "group", "\\": "escape"}.get(this[0], ""))
        in_set = False
        append(self, item)

    def noting_replace(self, index, item):
        note(lambda _: "quantifier" if isinstance(item, tuple) and "REPEAT" in str(item[0]) else None)
        replace(self, index, item)

    def noting_match(self, char):
        # The parser looks for a caret only after the bracket of a set.
        nonlocal in_set
        in_set = in_set or char == "^"
        found = match(self, char)
        if found and char == "|":
            parts.append([self.tell() - 1, "alternation"])
        return found

    _parser.SubPattern.append, _parser.SubPattern.__setitem__ = noting_append, noting_replace
    _parser.Tokenizer.match = noting_match
    try:
        with warnings.catch_warnings(action="ignore"):
            names = list(_parser.parse(pattern, flags).state.groupdict)
        return {"parts": parts, "names": names}
    except re.error as error:
        return {"error": error.msg}
    finally:
        _parser.SubPattern.append, _parser.SubPattern.__setitem__ = append, replace
        _parser.Tokenizer.match = match


def patterns_in(source):
    """Each call of `re` on a literal: its text, the pattern, and what the parser says of that."""
    found = []
    for node in ast.walk(ast.parse(source)):
        match node:
            case ast.Call(
                func=ast.Attribute(value=ast.Name(id="re"), attr=name),
                args=[ast.Constant(value=str() | bytes() as value), *_],
            ) if name in PATTERN_FUNCTIONS:
                flags = re.X if re.search(r"\bre\.(X|VERBOSE)\b", ast.unparse(node)) else 0
                pattern = value if isinstance(value, str) else value.decode("latin-1")
                call = ast.get_source_segment(source, node)
                found.append({"call": call, "pattern": pattern, **pattern_parts(value, flags)})
    return found
