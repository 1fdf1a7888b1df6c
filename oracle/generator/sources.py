"""The source of a function, and of what it uses from its own project."""

import inspect
import sysconfig
from collections.abc import Callable, Iterator
from datetime import date
from decimal import Decimal
from pathlib import Path
from types import CodeType

from oracle.project import ROOT

PLAIN = (int, float, str, list, tuple, set, frozenset, dict, date, Decimal)
LONGEST_CONSTANT = 2000


def with_helpers(function: Callable[..., object]) -> list[str]:
    """Its own source first. A constant is given as an assignment."""
    sources: list[str] = []
    pending: list[object] = [function]
    seen = set()
    while pending:
        item = pending.pop(0)
        if id(item) in seen:
            continue
        seen.add(id(item))
        try:
            sources.append(inspect.getsource(item))  # type: ignore[arg-type]
        except (OSError, TypeError):
            continue
        for name, value in _used_by(item):
            if is_own(value) and not inspect.ismodule(value):
                pending.append(_unwrapped(value))
            elif isinstance(value, PLAIN) and (
                line := _assignment(name, value)
            ):
                sources += [line] * (line not in sources)
    return sources


def _used_by(item: object) -> Iterator[tuple[str, object]]:
    if inspect.isclass(item):
        for member in vars(item).values():
            yield from _used_by(getattr(member, "__func__", member))
    item = _unwrapped(item)
    if not inspect.isfunction(item):
        return
    names = list(dict.fromkeys(_names(item.__code__)))
    for name in names:
        if name in item.__globals__:
            value = item.__globals__[name]
            yield name, value
            if inspect.ismodule(value) and is_own(value):
                yield from (
                    (n, vars(value)[n]) for n in names if n in vars(value)
                )


def _names(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _names(constant)


def _unwrapped(value: object) -> object:
    """The function inside a decorator or a UDF."""
    return inspect.unwrap(value) if inspect.isfunction(value) else value


def is_own(value: object) -> bool:
    """Whether `value` is a function, class or module of the user's own."""
    try:
        return is_own_file(inspect.getfile(_unwrapped(value)))  # type: ignore[arg-type]
    except (OSError, TypeError):
        return False


def is_own_file(name: str) -> bool:
    """Whether it is outside Python, installed packages and the oracle."""
    path = Path(name)
    is_installed = {"site-packages", "dist-packages"} & set(path.parts)
    is_ours = path.is_relative_to(ROOT / "oracle")
    is_standard = path.is_relative_to(sysconfig.get_path("stdlib"))
    return path.is_absolute() and not (is_installed or is_ours or is_standard)


def _assignment(name: str, value: object) -> str | None:
    if isinstance(value, set | frozenset):
        value = sorted(value, key=repr)
    line = f"{name} = {value!r}"
    try:
        compile(line, name, "exec")
    except SyntaxError:
        return None
    return line if len(line) <= LONGEST_CONSTANT else None
