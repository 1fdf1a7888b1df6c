"""Which input columns each value of a plan is worked out from."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from oracle.port.plan.tree import Expression, Operator, each

# A table's name, and a position among its columns.
InputColumn = tuple[str, int]


class Lineage:
    def __init__(self, plans: list[Operator]) -> None:
        self.plans = plans
        self.operators = [node for plan in plans for node in plan.walk()]
        self._inputs: dict[int, InputColumn] = {}
        self._made_of: dict[int, list[Expression]] = defaultdict(list)
        self.ctes = {
            node.java.id(): node
            for node in self.operators
            if node.kind == "CTERelationDef"
        }
        # What decides the result: its columns, and whatever picks its rows.
        deciding = [column for plan in plans for column in plan.output]
        for node in self.operators:
            self._read(node)
            if node.kind not in ("Project", "CTERelationRef"):
                deciding += [e for e in node.expressions if e.kind != "Alias"]
            if node.kind in ("Distinct", "Except", "Intersect"):
                deciding += [c for n in node.children for c in n.output]
        used = list(self.behind(deciding, through_windows=True))
        self._live = {e.id for e in used if e.kind == "AttributeReference"}
        self.used_columns = self._columns_among(used)

    def _read(self, node: Operator) -> None:
        if node.input_name:
            for at, column in enumerate(node.output):
                self._inputs[column.id] = (node.input_name, at)
        for expression in node.expressions:
            if expression.kind == "Alias":
                self._made_of[expression.id] += expression.children
        for row in self._by_position(node):
            for column, source in zip(node.output, row, strict=False):
                self._made_of[column.id].append(source)
        if node.kind == "Generate":
            for column in map(Expression, each(node.java.generatorOutput())):
                self._made_of[column.id].append(node.expressions[0])

    def _by_position(self, node: Operator) -> list[list[Expression]]:
        if node.kind == "Union":
            return [child.output for child in node.children]
        if node.kind == "CTERelationRef":
            return [self.ctes[node.java.cteId()].output]
        if node.kind == "Expand":
            rows = each(node.java.projections())
            return [[Expression(e) for e in each(row)] for row in rows]
        return []

    def is_live(self, expression: Expression) -> bool:
        """False for a column that the job works out and then drops."""
        return expression.kind != "Alias" or expression.id in self._live

    def behind(
        self, start: Iterable[Expression], through_windows: bool = False
    ) -> Iterator[Expression]:
        """`start`, and every expression that it is worked out from. A
        window's keys and order count only if `through_windows`."""
        pending, seen = list(start)[::-1], set()
        while pending:
            part = pending.pop()
            if part.kind == "WindowSpecDefinition" and not through_windows:
                continue
            yield part
            pending += part.children[::-1]
            if part.kind == "OuterReference":
                pending.append(Expression(part.java.e()))
            elif part.subquery:
                pending += part.subquery.output
            elif part.kind == "AttributeReference" and part.id not in seen:
                seen.add(part.id)
                pending += self._made_of.get(part.id, [])

    def columns(self, start: Iterable[Expression]) -> list[InputColumn]:
        return self._columns_among(self.behind(start))

    def _columns_among(
        self, parts: Iterable[Expression]
    ) -> list[InputColumn]:
        ids = (e.id for e in parts if e.kind == "AttributeReference")
        found = (self._inputs[each] for each in ids if each in self._inputs)
        return list(dict.fromkeys(found))

    def origin(self, value: Expression) -> Expression:
        """What `value` is, beneath any renaming and any cast of a number."""
        for _ in range(100):
            is_recast = value.kind == "Cast" and (
                value.type.startswith(
                    ("double", "float", "decimal", "bigint")
                )
                and value.children[0].type != "string"
            )
            if is_recast or value.kind == "WindowExpression":
                value = value.children[0]
            elif value.kind == "AttributeReference" and (
                len(self._made_of.get(value.id, [])) == 1
            ):
                value = self._made_of[value.id][0]
            else:
                break
        return value

    def expressions(self) -> Iterator[Expression]:
        """Every part of every expression that the result depends on."""
        for node in self.operators:
            for expression in filter(self.is_live, node.expressions):
                yield from expression.walk()
