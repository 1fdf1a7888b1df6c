"""Rewrites a plan so that every row carries the name of its world, and meets
only rows of that world in a join, a group or a window."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from oracle.port.aim.catalyst import Catalyst
from oracle.port.aim.sites import EQUALITIES, Sites
from oracle.port.aim.watching import Watcher
from oracle.port.plan.lineage import Lineage
from oracle.port.plan.tree import Expression, Java, Operator, each

WORLD = "__world"
# These change no row.
SKIPPED = (
    "SubqueryAlias",
    "View",
    "ResolvedHint",
    "Repartition",
    "LocalLimit",
    "RepartitionByExpression",
    "WithCTE",
    "CTERelationDef",
    "CollectMetrics",
    "RebalancePartitions",
)
# These compare or stack whole rows, so the world is just one more column.
BY_POSITION = ("Union", "Distinct", "Intersect", "Except")
# These promise no order of their rows.
UNORDERED = ("Aggregate", "Join", "Deduplicate", "Distinct")


class CannotAim(Exception):
    """Says what stands in the way, as a clause."""


class InWorlds(NamedTuple):
    """A plan with its old columns, and then the world."""

    plan: Java
    world: Java


class Rewriter:
    def __init__(
        self,
        build: Catalyst,
        lineage: Lineage,
        sites: Sites,
        log: Java,
        source: Callable[[str | None], Java],
    ) -> None:
        """`source` gives an input's rows in all worlds, or just the
        worlds."""
        self.build, self.lineage, self.sites = build, lineage, sites
        self.log, self.source = log, source

    def watcher(self, world: Java) -> Watcher:
        return Watcher(self.build, self.sites, self.log, world)

    def rewrite(self, node: Operator) -> InWorlds:
        if node.input_name:
            return self._renamed(self.source(node.input_name), node)
        if node.kind == "CTERelationRef":
            definition = self.lineage.ctes[node.java.cteId()]
            return self._renamed(self.rewrite(definition).plan, node)
        if node.kind in SKIPPED:
            return self.rewrite(node.children[-1])
        below = [self.rewrite(child) for child in node.children]
        if not below:
            worlds = self.source(None)
            plan = self.build.join(node.java, worlds, None)
            return InWorlds(plan, worlds.output().last())
        if node.kind in BY_POSITION:
            plan = self.build.with_children(
                node.java, [b.plan for b in below]
            )
            return self._shuffled(node, InWorlds(plan, plan.output().last()))
        if node.kind == "Join":
            return self._tidied(node, *self._join(node, *below))
        rule = getattr(self, f"_{node.kind.lower()}", None)
        if rule is None or len(below) > 1:
            raise CannotAim(f"its plan has a step of the kind {node.kind}")
        watcher = self.watcher(below[0].world)
        child = self._with_subqueries(node, below[0].plan, watcher)
        return self._tidied(node, rule(node, child, watcher), watcher.world)

    def _tidied(self, node: Operator, plan: Java, world: Java) -> InWorlds:
        # A name of its own lets two uses of one frame be joined.
        named = self.build.alias(world, WORLD)
        columns = [column.java for column in node.output]
        plan = self.build.project([*columns, named], plan)
        return self._shuffled(node, InWorlds(plan, named.toAttribute()))

    def _shuffled(self, node: Operator, made: InWorlds) -> InWorlds:
        """On a few rows, Spark gives groups in the same order whatever the
        input's order is. That would hide a tie in a later window or limit."""
        if node.kind not in UNORDERED:
            return made
        columns = [c.java for c in node.output if "map<" not in c.type]
        key = self.watcher(made.world).shuffling_key(columns)
        return InWorlds(self.build.sorted(made.plan, key), made.world)

    def _renamed(self, plan: Java, node: Operator) -> InWorlds:
        *columns, world = each(plan.output())
        named = [
            self.build.alias(column, old.java.name(), like=old.java)
            for column, old in zip(columns, node.output, strict=True)
        ] + [self.build.alias(world, WORLD)]
        plan = self.build.project(named, plan)
        return InWorlds(plan, named[-1].toAttribute())

    def _with_subqueries(
        self, node: Operator, child: Java, watcher: Watcher
    ) -> Java:
        """Makes each subquery a column, which sees the row's own world."""
        build, made = self.build, []
        for part in (p for e in node.expressions for p in e.walk()):
            query = part.children[-1] if part.kind == "InSubquery" else part
            if not query.subquery or part.kind == "ListQuery":
                continue
            inner, outer = self.rewrite(query.subquery), watcher.world
            if query.kind == "ScalarSubquery" and not query.children:
                # Spark 3 cannot link this one by itself.
                value = build.alias(inner.plan.output().head(), "__subquery")
                plan = build.project([value, inner.world], inner.plan)
                same = build.new("EqualTo", inner.world, outer)
                child = build.join(child, plan, same, "LeftOuter")
                watcher.lifted[part] = value.toAttribute().withNullability(
                    True
                )
                continue
            linked = build.new("OuterReference", outer)
            same = build.new("EqualTo", inner.world, linked)
            columns = [column.java for column in query.subquery.output]
            plan = build.project(
                columns, build.new("Filter", same, inner.plan)
            )
            outers = [*(each.java for each in query.children), outer]
            value = build.changed(query.java, {0: plan, 1: outers})
            if query is not part:
                value = build.changed(part.java, {1: value})
            made.append(build.alias(value, "__subquery"))
            watcher.lifted[part] = made[-1].toAttribute()
        return build.extended(child, made) if made else child

    def _project(self, node: Operator, child: Java, watcher: Watcher) -> Java:
        columns = [*map(watcher.guarded, node.expressions), watcher.world]
        return self.build.project(columns, child)

    def _filter(self, node: Operator, child: Java, watcher: Watcher) -> Java:
        test = watcher.guarded(node.expressions[0])
        return self.build.new("Filter", test, child)

    def _sort(self, node: Operator, child: Java, watcher: Watcher) -> Java:
        order = list(map(watcher.guarded, node.expressions))
        return self.build.changed(node.java, {0: order, 2: child})

    def _aggregate(
        self, node: Operator, child: Java, watcher: Watcher
    ) -> Java:
        build, count = self.build, node.java.groupingExpressions().size()
        keys, columns = node.expressions[:count], node.expressions[count:]
        # Spark must find each key again among the columns, so a key that is
        # worked out becomes a column of the input.
        named = [build.alias(watcher.guarded(key), "__key") for key in keys]
        plain = [each.toAttribute() for each in named]
        for at, key in enumerate(keys):
            if not key.children:
                plain[at] = key.java
                continue
            for part in (p for column in columns for p in column.walk()):
                if part.kind == key.kind and part.java.semanticEquals(
                    key.java
                ):
                    watcher.lifted[part] = plain[at]
        return build.changed(
            node.java,
            {
                0: [*plain, watcher.world],
                1: [*map(watcher.guarded, columns), watcher.world],
                2: build.extended(child, named),
            },
        )

    def _window(self, node: Operator, child: Java, watcher: Watcher) -> Java:
        keys = [watcher.world, *each(node.java.partitionSpec())]
        columns = node.expressions[: node.java.windowExpressions().size()]
        for part in (p for column in columns for p in column.walk()):
            if part.kind == "WindowSpecDefinition":
                watcher.lifted[part] = self.build.changed(
                    part.java, {0: keys}
                )
        changes = {0: list(map(watcher.plain, columns)), 1: keys, 3: child}
        return self.build.changed(node.java, changes)

    def _generate(
        self, node: Operator, child: Java, watcher: Watcher
    ) -> Java:
        generator = watcher.with_guarded_arguments(node.expressions[0])
        return self.build.changed(node.java, {0: generator, 5: child})

    def _deduplicate(
        self, node: Operator, child: Java, watcher: Watcher
    ) -> Java:
        keys = [*each(node.java.keys()), watcher.world]
        return self.build.changed(node.java, {0: keys, 1: child})

    def _expand(self, node: Operator, child: Java, watcher: Watcher) -> Java:
        rows = [
            self.build.seq(
                [
                    *(watcher.guarded(Expression(e)) for e in each(row)),
                    watcher.world,
                ]
            )
            for row in each(node.java.projections())
        ]
        watcher.world = watcher.world.newInstance()
        columns = [*each(node.java.output()), watcher.world]
        return self.build.changed(node.java, {0: rows, 1: columns, 2: child})

    def _globallimit(
        self, node: Operator, child: Java, watcher: Watcher
    ) -> Java:
        """Spark's sort is stable, so each world's rows keep their order."""
        build, keys = self.build, [watcher.world]
        order = [build.ascending(watcher.world)]
        counter = build.new("RowNumber")
        window = build.new(
            "WindowSpecDefinition", keys, order, counter.frame()
        )
        place = build.alias(
            build.new("WindowExpression", counter, window), "__n"
        )
        limit = node.expressions[0].java
        is_kept = build.new("LessThanOrEqual", place.toAttribute(), limit)
        return build.new("Filter", is_kept, build.extended(child, [place]))

    def _join(
        self, node: Operator, left: InWorlds, right: InWorlds
    ) -> InWorlds:
        build, how = self.build, node.java.joinType().toString()
        test = build.new("EqualTo", left.world, right.world)
        for keys in _join_keys(node):
            ends = (
                self.watcher(s.world).key_if_large(k)
                for s, k in zip((left, right), keys, strict=True)
            )
            test = build.new("And", test, build.new("EqualNullSafe", *ends))
        for own in node.expressions:
            test = build.new(
                "And", test, self.watcher(left.world).guarded(own)
            )
        changes = {0: left.plan, 1: right.plan, 3: build.option(test)}
        plan = build.changed(node.java, changes)
        if how not in ("RightOuter", "FullOuter"):
            return InWorlds(plan, left.world)
        either = [side.world.withNullability(True) for side in (left, right)]
        return InWorlds(plan, build.new("Coalesce", either))


def _join_keys(node: Operator) -> Iterator[list[Expression]]:
    """Each equality that the join needs, with its left operand first."""
    sides = [child.java.outputSet() for child in node.children]
    pending = list(node.expressions)
    while pending:
        part = pending.pop()
        if part.kind == "And":
            pending += part.children
        elif part.kind in EQUALITIES:
            for keys in (part.children, part.children[::-1]):
                needs = [key.java.references() for key in keys]
                pairs = zip(needs, sides, strict=True)
                if all(n.nonEmpty() and n.subsetOf(s) for n, s in pairs):
                    yield keys
