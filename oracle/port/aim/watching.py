"""Rewrites an expression so that it reports what it sees, never fails, and
can be made to go wrong on one row of one world."""

from oracle.port.aim.catalyst import Catalyst
from oracle.port.aim.sites import PARSING, ROUNDING, Condition, Site, Sites
from oracle.port.plan.tree import Expression, Java

# A world's name is its number, LARGE or -, QUIET or -, and a digit that says
# how to shuffle its rows. One that goes wrong then has t, f or n for the
# value to give, and the report to give it on.
DIGITS = 6
# A large world does not compare every pair of rows in a join, and a quiet one
# reports only its result and its errors.
LARGE, QUIET = "L", "Q"
# A report is the world's number, a topic, and values. The topic is a site's
# number, FAILED or RESULT.
BETWEEN, END, NULL = "\x1f", "\x1e", "\x00"
FAILED, RESULT = "failed", "result"
# These must stay where they are, so their arguments are guarded.
SHELLS = ("Alias", "SortOrder", "AggregateExpression")


class Watcher:
    """For the expressions of one operator."""

    def __init__(
        self, build: Catalyst, sites: Sites, log: Java, world: Java
    ) -> None:
        self.build, self.sites, self.log, self.world = (
            build,
            sites,
            log,
            world,
        )
        # Parts that the operator's input has as a column already.
        self.lifted: dict[Expression, Java] = {}

    def guarded(self, part: Expression) -> Java:
        """Watched, and null with a report where Spark would fail."""
        if part in self.lifted or not (
            part.children or part in self.sites.at
        ):
            return self.lifted.get(part, part.java)
        if part.kind in SHELLS:
            return self._rebuilt(
                part, [self._inner(c, part) for c in part.children]
            )
        kinds = {each.kind for each in part.walk()}
        if part.kind == "And" and "OuterReference" in kinds:
            return self.with_guarded_arguments(part)
        if part.java.foldable() or kinds & {
            "OuterReference",
            "WindowExpression",
        }:
            return self.plain(part)
        build, kind = self.build, part.java.dataType()
        evaluated = build.new(
            "TryEval", build.new("IsNull", self.plain(part))
        )
        report = self._report([build.lit(FAILED)], kind)
        fails = build.new("IsNull", evaluated)
        if_failed = build.new("If", fails, report, build.null(kind))
        tried = build.new("TryEval", self._watched(part))
        return build.new("Coalesce", [tried, if_failed])

    def _inner(self, part: Expression, shell: Expression) -> Java:
        is_function = shell.kind == "AggregateExpression"
        if is_function and part is shell.children[0]:
            return self.with_guarded_arguments(part)
        return self.guarded(part)

    def with_guarded_arguments(self, call: Expression) -> Java:
        return self._rebuilt(call, [self.guarded(c) for c in call.children])

    def plain(self, part: Expression) -> Java:
        """Not watched. An aggregate is worked out apart from what surrounds
        it, so it needs its own guard even here."""
        if part.kind == "AggregateExpression" and part not in self.lifted:
            self.lifted[part] = self.guarded(part)
        if part in self.lifted:
            return self.lifted[part]
        return self._rebuilt(part, [self.plain(c) for c in part.children])

    def _watched(self, part: Expression) -> Java:
        if part in self.lifted and part not in self.sites.at:
            return self.lifted[part]
        if part.kind in SHELLS:
            return self.guarded(part)
        if part in self.lifted:
            inner = self.lifted[part]
        else:
            inner = self._rebuilt(
                part, list(map(self._watched, part.children))
            )
        if part not in self.sites.at:
            return inner
        return self._at_site(inner, *self.sites.at[part])

    def _at_site(
        self, value: Java, site: Site, conditions: list[Condition]
    ) -> Java:
        build, kind = self.build, value.dataType()
        probes = [self.plain(p) for each in conditions for p in each.probes]
        seen = [build.lit(str(site.number)), *map(self.as_text, probes)]
        asked = self._part_of_world(DIGITS + 5, 2**30)
        is_hit = build.new(
            "And",
            build.new("Not", build.new("EqualTo", asked, build.lit(""))),
            build.new("EqualTo", asked, self._joined(seen)),
        )
        forced = build.null(kind)
        if site.role not in (ROUNDING, PARSING):
            letter = self._part_of_world(DIGITS + 4, 1)
            known = build.new(
                "StringTranslate", letter, *map(build.lit, "n?")
            )
            forced = build.new("TryEval", build.cast(known, build.boolean))
        either = build.new("If", is_hit, forced, value)
        report = self._report(seen, kind)
        report = build.new("If", self._is(QUIET, 2), build.null(kind), report)
        return build.new("Coalesce", [report, either])

    def key_if_large(self, key: Expression) -> Java:
        """A key of a join, or in a small world null."""
        build, is_large = self.build, self._is(LARGE, 1)
        nothing = build.null(key.java.dataType())
        return build.new(
            "If", is_large, build.new("TryEval", key.java), nothing
        )

    def shuffling_key(self, columns: list[Java]) -> Java:
        """The digit 0 shuffles nothing. 1 and 2 give opposite orders, and so
        do 3 and 4, so any two rows are seen both ways round."""
        build, digit = self.build, self._part_of_world(DIGITS + 3, 1)

        def translated(to: str) -> Java:
            return build.new(
                "StringTranslate", digit, build.lit("2468"), build.lit(to)
            )

        mixed = build.new("Murmur3Hash", [translated("1357"), *columns], 42)
        is_even = build.new("EqualTo", translated("eeee"), build.lit("e"))
        key = build.new("If", is_even, build.new("BitwiseNot", mixed), mixed)
        return build.new("If", self._is("0", 3), build.lit(0), key)

    def result(self, values: list[Java]) -> Java:
        return self._report(
            [self.build.lit(RESULT), *values], self.build.boolean
        )

    def as_text(self, value: Java) -> Java:
        build = self.build
        text = build.new("TryEval", build.cast(value, build.string))
        return build.new("Coalesce", [text, build.lit(NULL)])

    def _report(self, values: list[Java], kind: Java) -> Java:
        number, end = self._part_of_world(1, DIGITS), self.build.lit(END)
        text = self._joined([number, *values, end])
        return self.build.add_to(self.log, text, kind)

    def _joined(self, texts: list[Java]) -> Java:
        return self.build.new("ConcatWs", [self.build.lit(BETWEEN), *texts])

    def _is(self, letter: str, place: int) -> Java:
        found = self._part_of_world(DIGITS + place, 1)
        return self.build.new("EqualTo", found, self.build.lit(letter))

    def _part_of_world(self, start: int, length: int) -> Java:
        place = map(self.build.lit, (start, length))
        return self.build.new("Substring", self.world, *place)

    def _rebuilt(self, part: Expression, children: list[Java]) -> Java:
        pairs = zip(children, part.children, strict=True)
        if all(new is old.java for new, old in pairs):
            return part.java
        return self.build.with_children(part.java, children)
