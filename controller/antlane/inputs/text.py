"""Read a text file in whatever encoding an editor saved it."""

import codecs
from pathlib import Path

from antlane.errors import InputError

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def read_text(path: Path) -> str:
    """Decode by the byte-order mark, or else as UTF-8, or else by detection. Lines end in a newline."""
    try:
        data = path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), "utf-8-sig")
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        text = _detect(path, data)
    if "\0" in text:
        text = _detect(path, data)
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _detect(path: Path, data: bytes) -> str:
    from charset_normalizer import from_bytes

    match = from_bytes(data, cp_isolation=["cp1252", "utf_16_le", "utf_16_be"]).best()
    if match is None:
        raise InputError(f"{path}: not a text file in a known encoding. Save it as UTF-8.")
    return str(match)
