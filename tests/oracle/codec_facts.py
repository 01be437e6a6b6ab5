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


def short_sequences(codec):
    """[bytes, text] for each sequence of one or two bytes, and euc_jp's of three. The text is None if it is invalid."""

    def decoded(sequence):
        try:
            return bytes(sequence).decode(codec)
        except UnicodeError:
            return None

    singles = [[byte] for byte in range(256)]
    pairs = [[lead, trail] for lead in range(128, 256) if decoded([lead]) is None for trail in range(256)]
    triples = [[0x8F, *pair] for pair in pairs if codec == "euc_jp" and min(pair) > 0xA0]
    return [[sequence, decoded(sequence)] for sequence in singles + pairs + triples]


def single_bytes(codec):
    """[bytes, text] for each valid byte of a one-byte codec."""
    return [[[byte], text] for byte in range(256) if (text := bytes([byte]).decode(codec, "ignore"))]
