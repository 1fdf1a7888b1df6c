"""A statement as Spark's own grammar parses it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache

from pyspark.sql import SparkSession

from oracle.port.script.names import parts_of
from oracle.port.script.run import Given


class Node:
    """Each fact is fetched from the JVM once."""

    def __init__(self, java: Given, source: str) -> None:
        self.java, self.source = java, source

    @cached_property
    def kind(self) -> str:
        """The rule's name in the grammar, such as `CreateTable`."""
        name = self.java.getClass().getSimpleName()
        return str(name).removesuffix("Context")

    @cached_property
    def span(self) -> tuple[int, int]:
        if self.kind == "TerminalNodeImpl":
            first = last = self.java.getSymbol()
        else:
            first, last = self.java.getStart(), self.java.getStop()
        return first.getStartIndex(), last.getStopIndex() + 1

    @property
    def text(self) -> str:
        return self.source[slice(*self.span)]

    @cached_property
    def children(self) -> list[Node]:
        count = self.java.getChildCount()
        return [
            Node(self.java.getChild(n), self.source) for n in range(count)
        ]

    @property
    def words(self) -> set[str]:
        """Its own keywords, such as TEMP."""
        own = (c for c in self.children if c.kind == "TerminalNodeImpl")
        return {child.text.upper() for child in own}

    def all(self, *kinds: str) -> Iterator[Node]:
        """The outermost nodes of those kinds that are in no query."""
        for child in self.children:
            if child.kind in kinds:
                yield child
            elif child.kind not in ("Query", "Ctes"):
                yield from child.all(*kinds)

    def first(self, *kinds: str) -> Node | None:
        return next(self.all(*kinds), None)

    def text_of(self, *kinds: str) -> str:
        found = self.first(*kinds)
        return found.text if found else ""


@dataclass(frozen=True)
class Reference:
    """A place in a query where it reads a table."""

    name: Node
    # Where an alias can be added, if it has none.
    alias_at: int | None


class Statement:
    def __init__(self, spark: SparkSession, text: str) -> None:
        # This raises Spark's own error for bad SQL, which the grammar's
        # parser alone would only print.
        state = spark._jsparkSession.sessionState()
        self.plan = state.sqlParser().parsePlan(text)
        jvm: Given = spark._jvm
        self._antlr = jvm.org.antlr.v4.runtime
        grammar = jvm.org.apache.spark.sql.catalyst.parser
        letters = self._antlr.CharStreams.fromString(text)
        lexer = grammar.SqlBaseLexer(grammar.UpperCaseCharStream(letters))
        tokens = self._antlr.CommonTokenStream(lexer)
        self._parser = grammar.SqlBaseParser(tokens)
        self._parser.removeErrorListeners()
        self.root = Node(self._parser.singleStatement(), text).children[0]

    def _everywhere(self, rule: str) -> list[Node]:
        search = self._antlr.tree.xpath.XPath.findAll
        found = search(self.root.java, f"//{rule}", self._parser).toArray()
        return [Node(java, self.root.source) for java in found]

    @cached_property
    def unsupported(self) -> str | None:
        if self._everywhere("transformClause"):
            return "TRANSFORM, which starts another program"
        if self._everywhere("temporalClause"):
            return "reading an earlier version of a table"
        for relation in self._everywhere("relationPrimary"):
            if relation.kind.startswith("Stream"):
                return "streaming"
            if relation.kind == "TableValuedFunction":
                name = relation.text.partition("(")[0].strip().lower()
                if name.startswith(("read_", "cloud_", "table_changes")):
                    return name
        return None

    @cached_property
    def references(self) -> list[Reference]:
        """In the order of the text, without the names that WITH gives."""
        found = []
        for node in self._everywhere("relationPrimary"):
            if node.kind == "TableName":
                has_alias = bool(node.children[-1].children)
                end = None if has_alias else node.span[1]
                found.append(Reference(node.children[0], end))
        for node in self._everywhere("queryPrimary"):
            if node.kind == "Table":
                found.append(Reference(node.children[1], None))
        tables = (each for each in found if not self._is_local(each.name))
        return sorted(tables, key=lambda each: each.name.span)

    def _is_local(self, name: Node) -> bool:
        parts = parts_of(name.text.lower())
        return any(
            parts == local and start <= name.span[0] < end
            for local, start, end in self._scopes
        )

    @cached_property
    def _scopes(self) -> list[tuple[list[str], int, int]]:
        """Each name from WITH, and the stretch of text that can see it."""
        scopes = []
        for ctes in self._everywhere("ctes"):
            end = Node(ctes.java.getParent(), ctes.source).span[1]
            for named in ctes.all("NamedQuery"):
                start = named.span[0 if "RECURSIVE" in ctes.words else 1]
                name = parts_of(named.children[0].text.lower())
                scopes.append((name, start, end))
        return scopes


@lru_cache(maxsize=512)
def parsed(spark: SparkSession, text: str) -> Statement:
    return Statement(spark, text)
