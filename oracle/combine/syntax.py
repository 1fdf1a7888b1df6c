"""A generated query as a tree, so that a part of it can be made simpler."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Sql:
    parts: tuple["Sql | str", ...]
    # An expression's type, spelled as in proven.txt.
    kind: str = ""
    # What the shrinker may put in its place.
    simpler: tuple["Sql", ...] = ()

    def __str__(self) -> str:
        text = ""
        for part in map(str, self.parts):
            # Two minus signs in a row would start a comment.
            text += " " * (text[-1:] == part[:1] == "-") + part
        return text

    def nodes(self) -> Iterator["Sql"]:
        """This node and all below it, the outermost first."""
        yield self
        for part in self.parts:
            if isinstance(part, Sql):
                yield from part.nodes()

    def swapped(self, old: "Sql", new: "Sql") -> "Sql":
        """Every use of `old` changes, so a key of GROUP BY stays a key."""
        if self == old:
            return new
        return replace(
            self,
            parts=tuple(
                p.swapped(old, new) if isinstance(p, Sql) else p
                for p in self.parts
            ),
            simpler=tuple(each.swapped(old, new) for each in self.simpler),
        )


def sql(*parts: Sql | str, kind: str = "") -> Sql:
    return Sql(parts, kind)


def optional(*parts: Sql | str) -> Sql:
    return Sql(parts, simpler=(sql(),))


def listed(items: Iterable[Sql | str]) -> Sql:
    return sql(*[part for item in items for part in (", ", item)][1:])


def is_ordered(query: str) -> bool:
    """Whether the query has an ORDER BY outside all brackets."""
    query, found = re.subn(r"'[^']*'|\([^()']*\)", "", query)
    return is_ordered(query) if found else "ORDER BY" in query
