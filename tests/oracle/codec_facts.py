"""Python's text codecs: their aliases and their tables."""

import codecs
import encodings
import encodings.aliases
import pkgutil


def codec_aliases():
    found = {}
    for module in pkgutil.iter_modules(encodings.__path__):
        try:
            codecs.lookup(module.name)
        except LookupError:
            continue
        if module.name not in encodings.aliases.aliases:
            found[module.name] = [alias for alias, name in encodings.aliases.aliases.items() if name == module.name]
    return found


def upper_half(codec):
    """The characters of bytes 128 to 255, if the codec is ASCII plus one table. Else None."""
    module = __import__(f"encodings.{codec}", fromlist=["*"])
    if codec not in ("ascii", "latin_1") and not hasattr(module, "decoding_table"):
        return None
    text = bytes(range(256)).decode(codec, "replace")
    return text[128:] if text[:128] == bytes(range(128)).decode("ascii") else None


def two_byte_characters(codec):
    """[first byte, second byte, character] for every character that takes two bytes."""
    pairs = [bytes([first, second]) for first in range(128, 256) for second in range(64, 256)]
    decoded = [(pair, pair.decode(codec, "replace")) for pair in pairs]
    return [[*pair, char] for pair, char in decoded if len(char) == 1 and char != "\ufffd"]
