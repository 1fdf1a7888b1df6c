"""A folder as Spark writes it, kept so that Polars reads the same files."""

import re
from pathlib import Path

WRITE_ID = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}")
# In a Parquet footer: a column's type, then the length of its encodings.
BEFORE_ENCODINGS = re.compile(rb"\x1c\x15[\x00-\x0e]\x19([\x15\x25\x35\x45])")
CHECKSUM_HEADER = 8


def recorded_files(folder: Path) -> dict[str, str]:
    """Each file's text by its path. A binary file is in hexadecimal, and its
    path gains `.hex`. Whatever changes from one run to the next is taken out,
    so that recording again gives the same answer file: the write's id in each
    name, and all of a `.crc` file but its header."""
    files = {}
    for path in filter(Path.is_file, folder.rglob("*")):
        name = WRITE_ID.sub("id", path.relative_to(folder).as_posix())
        content = path.read_bytes()
        if path.suffix == ".crc":
            files[f"{name}.hex"] = content[:CHECKSUM_HEADER].hex()
        elif path.suffix == ".parquet":
            files[f"{name}.hex"] = _with_sorted_encodings(content).hex()
        else:
            files[name] = content.decode()
    return dict(sorted(files.items()))


def _with_sorted_encodings(parquet: bytes) -> bytes:
    """Spark lists each column's encodings in the order of a hash set."""
    footer = len(parquet) - 8 - int.from_bytes(parquet[-8:-4], "little")
    result = bytearray(parquet)
    for found in BEFORE_ENCODINGS.finditer(parquet, footer):
        encodings = slice(found.end(), found.end() + (found[1][0] >> 4))
        result[encodings] = sorted(result[encodings])
    return bytes(result)
