"""Puts nested expressions into the proven clauses."""

import re
from dataclasses import dataclass

from oracle.combine.constructs import TOKEN, TYPES, Call
from oracle.combine.expressions import Expressions, Scope
from oracle.combine.syntax import Sql, listed, optional, sql

# No two rows of a table share this column's value. It settles ties.
UNIQUE = {"t": "j", "u": "k"}
DIRECTIONS = ["", "", " DESC", " DESC", " NULLS LAST", " DESC NULLS FIRST"]


@dataclass
class Rows:
    """A query or a FROM clause, and the columns that it gives."""

    text: Sql
    columns: Scope
    # Rows that tie on all of these cannot be told apart.
    key: Scope


class Queries(Expressions):
    def query(self) -> Sql:
        if self.chance(0.3):
            return sql("SELECT ", self._revealing(), " AS c0 FROM t")
        form = self.rng.random()
        if form < 0.2:
            return self._varied_proof()
        if form < 0.5:
            # With no other clause to warn of, expressions can go deepest.
            table = self._table("t", "")
            kind = self.kind_in(table.columns)
            value = self.nested(kind, table.columns, self.rng.choice([2, 3]))
            return sql("SELECT ", value, " AS c0 FROM t")
        if form < 0.58:
            return self._set_operation().text
        if form < 0.63:
            inner = self._select()
            outer = self._select(Rows(sql("w"), inner.columns, inner.key))
            parts = ("WITH w AS (", inner.text, ") ", outer.text)
            return Sql(parts, simpler=(inner.text,))
        return self._select().text

    def _revealing(self) -> Sql:
        """Text shows a number's type, and AND or OR a test's precedence."""
        columns = self._table("t", "").columns
        if self.chance(0.5):
            kind = self.rng.choice(["integer", "double", "decimal"])
            value = self.nested(kind, columns, self.rng.choice([1, 1, 2]))
            return sql("CAST(", value, " AS STRING)")
        tests = [self.nested("boolean", columns, 1) for _ in range(2)]
        return sql(tests[0], self.rng.choice([" AND ", " OR "]), tests[1])

    def _varied_proof(self) -> Sql:
        """A proof's own query, with an expression in place of a column."""
        text = self.rng.choice(self.rng.choice(self.constructs.queries))
        words = [token[0] for token in TOKEN.finditer(text)]
        tables = [self._table(t, "").columns for t in UNIQUE if t in words]
        swaps: dict[str, Sql] = {}
        for table in tables:
            others = [c for each in tables if each is not table for c in each]
            own = [column for column in table if column not in others]
            for column in own:
                # It must keep its name where it is qualified or declared.
                named = rf"(\.|AS |\) |\b[tu] |USING \(.*){column}\b"
                if str(column) in words and not re.search(named, text):
                    swaps[str(column)] = self.nested(column.kind, own, 2)
        if "OVER" in text:
            swaps.pop(UNIQUE["t"], None)
        chosen = self.rng.sample(list(swaps), min(len(swaps), 1))
        parts: list[Sql | str] = []
        end = 0
        for token in TOKEN.finditer(text):
            if token[0] in chosen:
                parts += [text[end : token.start()], swaps[token[0]]]
                end = token.end()
        return sql(*parts, text[end:])

    def _proven(self, pattern: str) -> list[str]:
        """The types that proven.txt has in the place of `{}`."""
        return self.constructs.matching(
            pattern.format(f"({'|'.join(TYPES)})")
        )

    def _value(self, scope: Scope, clause: str = "{}") -> Sql:
        kind = self.kind_in(scope, self._proven(clause))
        return self._of(kind, scope)

    def _of(self, kind: str, scope: Scope) -> Sql:
        return self.nested(kind, scope, self.rng.choice([0, 0, 1, 1, 2]))

    def _condition(self, scope: Scope) -> Sql:
        return self.nested("boolean", scope, self.rng.choice([1, 1, 2]))

    def _maybe(self, share: float, *parts: Sql | str) -> Sql:
        return optional(*parts) if self.chance(share) else sql()

    def _table(self, name: str, alias: str) -> Rows:
        prefix = f"{alias}." if alias else ""
        columns = self.constructs.columns(name).items()
        return Rows(
            sql(f"{name} {alias}".strip()),
            [sql(prefix + column, kind=kind) for column, kind in columns],
            [sql(prefix + UNIQUE[name])],
        )

    def _source(self, alias: str) -> Rows:
        if self.chance(0.8):
            return self._table(self.rng.choice("ttu"), alias)
        alias = alias or "a"
        if self.chance(0.2):
            kinds = self.rng.choices(["integer", "text", "double"], k=2)
            rows = [
                sql("(", listed(map(self.literal, kinds)), ")") for _ in "123"
            ]
            text = sql("(VALUES ", listed(rows), f") {alias}(c0, c1)")
            columns = [sql(f"c{at}", kind=k) for at, k in enumerate(kinds)]
        else:
            inner = (
                self._set_operation() if self.chance(0.2) else self._select()
            )
            text, columns = sql("(", inner.text, f") {alias}"), inner.columns
        columns = [sql(f"{alias}.{c}", kind=c.kind) for c in columns]
        return Rows(text, columns, columns)

    def _from(self) -> Rows:
        if self.chance(0.72):
            return self._source("")
        left, right = self._source("a"), self._source("o")
        join = self.rng.choice(self.constructs.matching(r"(\w+ JOIN)"))
        both = left.columns + right.columns
        kind = self.kind_in(right.columns, self._proven("ON {} = .*"))
        keys = [
            self.nested(kind, side.columns, self.chance(0.3))
            for side in (left, right)
        ]
        more = self._maybe(0.3, " AND ", self._condition(both))
        on = sql(" ON ", keys[0], " = ", keys[1], more)
        shared = [
            str(column)[2:]
            for column in left.columns
            if re.fullmatch(r"a\.\w", str(column))
            and sql(f"o{str(column)[1:]}", kind=column.kind) in right.columns
            and column.kind in self._proven("ON {} = .*")
        ]
        if join == "CROSS JOIN":
            on = sql()
        elif shared and self.chance(0.2):
            on = sql(f" USING ({self.rng.choice(shared)})")
        if join in ("SEMI JOIN", "ANTI JOIN"):
            text = sql(left.text, f" LEFT {join} ", right.text, on)
            return Rows(text, left.columns, left.key)
        text = sql(left.text, f" {join} ", right.text, on)
        return Rows(text, both, left.key + right.key)

    def _where(self, scope: Scope) -> Sql:
        if self.chance(0.7):
            return self._condition(scope)
        inner = self._table("u", "q")
        kind = self.kind_in(scope, self._proven("{} IN a subquery .*"))
        outer, negated = self._of(kind, scope), self.rng.choice(["", "NOT "])
        value = self._of(kind, inner.columns)
        tests = self._condition(inner.columns)
        if self.chance(0.5):
            where = self._maybe(0.4, " WHERE ", tests)
            head = sql(outer, f" {negated}IN (SELECT ", value, " FROM u q")
        else:
            link = (
                self.leaf(kind, inner.columns),
                " = ",
                self.leaf(kind, scope),
            )
            where = sql(" WHERE ", *link, self._maybe(0.4, " AND ", tests))
            head = sql(f"{negated}EXISTS (SELECT ", value, " FROM u q")
        joint = self.rng.choice([" AND ", " AND ", " OR "])
        more = self._maybe(0.3, joint, self._condition(scope))
        return sql(head, where, ")", more)

    def _call(self, calls: list[Call], scope: Scope) -> tuple[Call, Sql]:
        call = self.rng.choice(calls)
        depth = self.rng.choice([0, 0, 1, 2])
        text = self.filled(call.pattern, call.kind, scope, depth)
        return call, Sql(text.parts, call.kind)

    def _window(self, scope: Scope, key: Scope) -> Sql:
        call, text = self._call(self.constructs.windows, scope)
        partition = self._value(scope, r"OVER \(PARTITION BY {}\)")
        over = [self._maybe(0.6, "PARTITION BY ", partition, " ")]
        if call.over:
            keys = [self._value(scope, r"OVER \(ORDER BY {}\)")]
            # Ranks are the same for rows that tie. Other functions are not.
            if "RANK" not in str(call.pattern[0]):
                keys = keys[: self.chance(0.5) or not key] + key
            direction = self.rng.choice(DIRECTIONS)
            order = listed(sql(each, direction) for each in keys)
            frame = call.over.removeprefix("ORDER BY").replace(",", "")
            over.append(sql("ORDER BY ", order, frame))
        return sql(text, " OVER (", *over, ")", kind=call.kind)

    def _around(self, part: Sql, scope: Scope) -> Sql:
        """`part` by itself, or as an operand of other constructs."""
        usable = [part, *(each for each in scope if each.kind != part.kind)]
        for _ in range(20 * self.chance(0.5)):
            value = self._value(usable)
            if part in value.nodes():
                return value
        return part

    def _select(
        self, source: Rows | None = None, kinds: list[str] | None = None
    ) -> Rows:
        """With `kinds`, it is one side of a set operation, of those types."""
        source = source or self._from()
        scope, key = source.columns, source.key
        where = self._maybe(0.3, " WHERE ", self._where(scope))
        keys: Scope = []
        is_grouped = self.chance(0.3)
        if is_grouped:
            count = self.rng.choice([0, 1, 1, 2])
            key = keys = [
                self._value(scope, "GROUP BY {}") for _ in range(count)
            ]
            total = self._call(self.constructs.aggregates, scope)[1]
            scope = [*keys, total]
            values = [*keys, self._around(total, scope)]
        else:
            values = [self._value(scope)]
        has_window = not kinds and self.chance(0.1 if is_grouped else 0.35)
        if has_window:
            values.append(self._around(self._window(scope, key), scope))
        if kinds:
            values = [self._of(kind, scope) for kind in kinds]

        names = self._names(values, source.columns)
        is_distinct = self.chance(0.1)
        pairs = list(zip(values, names, strict=True))
        parts: list[Sql | str] = [
            optional("DISTINCT ") if is_distinct else "",
            listed(sql(value, " AS ", name) for value, name in pairs),
            sql(" FROM ", source.text, where),
        ]
        if keys and kinds:
            parts += [" GROUP BY ", listed(keys)]
        elif keys:
            spelled = [self._spelled(pairs, at) for at in range(len(keys))]
            by = "ALL" if self.chance(0.15) else listed(spelled)
            parts += [" GROUP BY ", by]
        if is_grouped:
            parts.append(
                self._maybe(0.25, " HAVING ", self._condition(scope))
            )
        if has_window:
            test = self._condition(names[-1:])
            parts.append(self._maybe(0.2, " QUALIFY ", test))
        if not kinds:
            first = self._value(scope, "ORDER BY {}")
            terms = [self._spelled(pairs, at) for at in range(len(pairs))]
            is_hidden = not is_distinct and self.chance(0.3)
            parts.append(self._order([first] * is_hidden + terms))
        inner = [
            n for n in source.text.nodes() if n.parts[:1] == ("SELECT ",)
        ]
        return Rows(Sql(("SELECT ", *parts), "", tuple(inner)), names, names)

    def _names(self, values: Scope, columns: Scope) -> Scope:
        """Some results take the name of a column, which they then hide."""
        names = [f"c{at}" for at in range(len(values))]
        taken = str(self.rng.choice(columns)).rpartition(".")[2]
        if taken not in names and self.chance(0.2):
            names[self.rng.randrange(len(names))] = taken
        return [
            sql(n, kind=v.kind) for n, v in zip(names, values, strict=True)
        ]

    def _spelled(self, pairs: list[tuple[Sql, Sql]], at: int) -> Sql:
        """A result, by its expression, its name or its position."""
        return self.rng.choice([*pairs[at], sql(str(at + 1))])

    def _order(self, terms: Scope) -> Sql:
        """`terms` name every result, so the order is total."""
        order = listed(sql(t, self.rng.choice(DIRECTIONS)) for t in terms)
        limit = self.rng.choice(["LIMIT 1", "LIMIT 3", "LIMIT 2 OFFSET 1"])
        return self._maybe(
            0.3, " ORDER BY ", order, self._maybe(0.5, " ", limit)
        )

    def _set_operation(self) -> Rows:
        lines = self.constructs.matching(
            r"(\w+ (?:UNION|UNION ALL|EXCEPT|INTERSECT) \w+)"
        )
        left, *verb, right = self.rng.choice(lines).split()
        first = self._select(kinds=[left])
        sides = [first.text, self._select(kinds=[right]).text]
        parts: list[Sql | str] = [sides[0], f" {' '.join(verb)} ", sides[1]]
        if self.chance(0.25):
            verb = self.rng.choice(lines).split()[1:-1]
            third = self._select(kinds=[left]).text
            parts.append(optional(f" {' '.join(verb)} ", third))
        text = Sql((*parts, self._order([sql("1")])), "", tuple(sides))
        return Rows(text, first.columns, first.key)
