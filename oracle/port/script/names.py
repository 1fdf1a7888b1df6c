"""Which path or table the job means, and what the exercise calls it."""

import re
import unicodedata
from collections import Counter
from dataclasses import dataclass, field

GLOB = re.compile(r"[*?]|\[.*?\]|\{.*?\}")
EXTENSIONS = re.compile(
    r"(?<=.)(\.(csv|tsv|txt|jsonl?|parquet|snappy|tar))*\.[A-Za-z]\w*$"
)
PART_FILE = re.compile(r"part-[\d*]")


@dataclass(frozen=True)
class Location:
    """A table, or a path."""

    written: str
    parts: tuple[str, ...]
    is_table: bool

    def is_same(self, other: "Location") -> bool:
        """`shop.orders` is `main.shop.orders`, in the default catalog."""
        if self.is_table and other.is_table:
            shared = min(len(self.parts), len(other.parts))
            return self.parts[-shared:] == other.parts[-shared:]
        return (self.parts, self.is_table) == (other.parts, other.is_table)

    def partition_of(self, folder: "Location") -> dict[str, str]:
        """{"dt": "1"} if this is `folder/dt=1`, and otherwise empty."""
        below = self.parts[len(folder.parts) :]
        is_below = self.parts[: len(folder.parts)] == folder.parts
        if is_below and all("=" in part for part in below):
            return dict(part.split("=", 1) for part in below)
        return {}

    def name(self) -> str:
        """The last part that says what the data is."""
        for part in reversed(self.parts):
            if not self.is_table:
                if "=" in part or PART_FILE.match(part):
                    continue
                part = GLOB.sub("", EXTENSIONS.sub("", part))
            if re.search("[A-Za-z]", word := _word(part)):
                return identifier(word)
        return "data"


def _word(text: str) -> str:
    plain = unicodedata.normalize("NFKD", text).encode("ascii", "ignore")
    return re.sub(r"\W+", "_", plain.decode()).strip("_")


def identifier(text: str) -> str:
    word = _word(text) or "data"
    return f"t_{word}" if word[0].isdigit() else word


def at_path(path: object) -> Location:
    # s3:// and s3a:// are one store, and so are dbfs:/ and /.
    bare = re.sub(r"^\w{2,}:/+", "", str(path).replace("\\", "/"))
    bare = re.sub(r"\?\w+=.*|(?<=:)[^/@]*@", "", bare)
    parts = [part for part in bare.split("/") if part not in ("", ".")]
    while parts and re.fullmatch(r"(part-?)?\*+(\.\w+)*", parts[-1]):
        parts.pop()
    # A password or a signature in a URL is not repeated in messages.
    shown = re.sub(r"\?\w+=.*|(?<=//)[^/@:]*:[^@]*@", "", str(path))
    return Location(shown, tuple(parts), is_table=False)


def parts_of(name: str) -> list[str]:
    found = re.findall(r"`((?:[^`]|``)*)`|([^.`\s]+)", name)
    return [quoted.replace("``", "`") or plain for quoted, plain in found]


def at_table(name: str, database: tuple[str, ...] = ()) -> Location:
    parts = tuple(part.lower() for part in parts_of(name))
    whole = database + parts if len(parts) == 1 else parts
    return Location(name, whole, is_table=True)


@dataclass
class Names:
    """Gives each location one name, which it keeps in every run."""

    # Whether a --param may change a path in more than its digits.
    paths_vary: bool = False
    known: dict[Location, str] = field(default_factory=dict)
    by_call: dict[tuple[str, int], Location] = field(default_factory=dict)
    calls: Counter[str] = field(default_factory=Counter)

    def of(self, location: Location, call: str) -> str:
        """`call` tells which line asks. When the same call comes with
        another day's path in a later run, it gets the same name."""
        self.calls[call] += 1
        first = self.by_call.setdefault((call, self.calls[call]), location)
        for other, name in self.known.items():
            if other.is_same(location):
                return name
        is_alike = _no_digits(first) == _no_digits(location)
        if first in self.known and (self.paths_vary or is_alike):
            return self.known[first]
        self.known[location] = self._free(location)
        return self.known[location]

    def _free(self, location: Location) -> str:
        """The second `orders` is told apart by its folder: `old_orders`."""
        name = location.name()
        taken = {n.lower(): other for other, n in self.known.items()}
        if name.lower() not in taken:
            return name
        own = [
            p for p in location.parts if p not in taken[name.lower()].parts
        ]
        words = [w for w in map(_word, reversed(own)) if w.isidentifier()]
        # `orders.json` beside `orders.csv` is `json_orders`.
        words = [w.removeprefix(f"{name}_") for w in words]
        choices = [f"{w}_{name}" for w in words if not re.search(r"\d", w)]
        choices += [f"{name}_{n}" for n in range(2, len(taken) + 2)]
        return next(c for c in choices if c.lower() not in taken)


def _no_digits(location: Location) -> str:
    return re.sub(r"\d+", "", "/".join(location.parts))
