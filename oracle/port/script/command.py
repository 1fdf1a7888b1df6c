"""The command that the user should run next."""

import re
import shlex
from pathlib import Path

from oracle.port.samples import Request


def command(
    request: Request, missing: list[str], unread: list[str], needed: list[str]
) -> str:
    """With the `missing` inputs and `needed` values, less the `unread`."""
    folder = Path(request["folder"])

    def near(file: str) -> str:
        is_near = Path(file).is_relative_to(folder)
        return str(Path(file).relative_to(folder)) if is_near else file

    pairs = [("input", n, near(f)) for n, f in request["inputs"].items()]
    pairs += [("schema", n, t) for n, t in request["schemas"].items()]
    pairs = [each for each in pairs if each[1] not in unread]
    pairs += [("input", name, "FILE") for name in missing]
    pairs += [("arg", n, t) for n, t in request["args"].items()]
    pairs += [("param", n, text) for n, text in request.get("params", [])]
    pairs += [("arg", name, "'TEXT'") for name in needed]
    flags = [(flag, f"{name}={value}") for flag, name, value in pairs]
    for key in ("unique", "not_null", "ignore", "read"):
        flags += [(key.replace("_", "-"), v) for v in request.get(key, [])]
    for key in ("now", "python", "tables", "timeout"):
        flags += [(key, str(request[key]))] if request.get(key) else []
    flags += [("ansi", "off")] * (not request["ansi"])
    words = [
        f"--{flag}{'=' if flag == 'read' else ' '}{_for_shell(value)}"
        for flag, value in flags
    ]
    file = _for_shell(near(request["file"]))
    return " ".join(["cargo course port", file, *words])


def _for_shell(word: str) -> str:
    is_simple = "'" in word and not re.search(r'["$`\\!]', word)
    return f'"{word}"' if is_simple else shlex.quote(word)
