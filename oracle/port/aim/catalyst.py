"""Builds the few kinds of expression and operator that the rewriting adds."""

from collections.abc import Iterable

from pyspark.sql import SparkSession

from oracle.port.plan.tree import Java, each


class Catalyst:
    def __init__(self, spark: SparkSession) -> None:
        jvm: Java = spark._jvm
        self._jvm, self._version = jvm, spark.version
        sql = self._jvm.org.apache.spark.sql
        self._catalyst = sql.catalyst
        plans = sql.catalyst.plans
        self._packages = [sql.catalyst.expressions, plans.logical, plans]
        self._classes: dict[str, Java] = {}
        self._to_seq = self._jvm.PythonUtils.toSeq
        self.option = self._jvm.scala.Option.apply
        self.none, self._utc = self.option(None), self.option("UTC")
        self.string = sql.types.DataTypes.StringType
        self.float = sql.types.DataTypes.FloatType
        self.boolean = sql.types.DataTypes.BooleanType
        self._literal = self.singleton("Literal")
        self._empty = self.seq([])

    def _class(self, name: str) -> Java:
        if name not in self._classes:
            found = (getattr(package, name) for package in self._packages)
            self._classes[name] = next(
                each for each in found if type(each).__name__ == "JavaClass"
            )
        return self._classes[name]

    def new(self, name: str, *arguments: object) -> Java:
        return self._class(name)(*map(self._argument, arguments))

    def singleton(self, name: str) -> Java:
        return getattr(self._class(f"{name}$"), "MODULE$")

    def _argument(self, value: object) -> object:
        return self.seq(value) if isinstance(value, list) else value

    def seq(self, items: Iterable[Java]) -> Java:
        return self._to_seq(list(items))

    def changed(self, node: Java, changes: dict[int, object]) -> Java:
        """A copy with other arguments at those positions. Spark's versions
        add arguments at the end, so the positions hold for all of them."""
        count = node.productArity()
        arguments = self._jvm.java.lang.reflect.Array.newInstance(
            self._jvm.java.lang.Class.forName("java.lang.Object"), count
        )
        for at in range(count):
            arguments[at] = self._argument(
                changes[at] if at in changes else node.productElement(at)
            )
        return node.makeCopy(arguments)

    def with_children(self, node: Java, children: list[Java]) -> Java:
        return node.withNewChildren(self.seq(children))

    def lit(self, value: str | int | bool) -> Java:
        return self._literal.apply(value)

    def null(self, kind: Java) -> Java:
        return self.new("Literal", None, kind)

    def cast(self, value: Java, kind: Java) -> Java:
        return self.new("Cast", value, kind, self._utc)

    def alias(self, value: Java, name: str, like: Java | None = None) -> Java:
        """With `like`, it takes the place of that attribute."""
        fresh = self.singleton("NamedExpression").newExprId
        identity = fresh() if like is None else like.exprId()
        empty = self._empty
        return self.new(
            "Alias", value, name, identity, empty, self.none, empty
        )

    def project(self, columns: list[Java], child: Java) -> Java:
        return self.new("Project", columns, child)

    def extended(self, child: Java, columns: list[Java]) -> Java:
        return self.project(each(child.output()) + columns, child)

    def ascending(self, key: Java) -> Java:
        way = self.singleton("Ascending")
        return self.new("SortOrder", key, way, way.defaultNullOrdering(), [])

    def sorted(self, child: Java, key: Java) -> Java:
        sort = self._class("Sort")
        # Spark 4 added an argument for a hint.
        hint = [self.none] * (not self._version.startswith("3."))
        is_global = False
        return sort(self.seq([self.ascending(key)]), is_global, child, *hint)

    def join(
        self, left: Java, right: Java, on: Java | None, how: str = "Inner"
    ) -> Java:
        hint = self.singleton("JoinHint").NONE()
        kind = self.singleton(how)
        return self.new("Join", left, right, kind, self.option(on), hint)

    def add_to(self, accumulator: Java, text: Java, kind: Java) -> Java:
        """A null of type `kind`, which leaves `text` in the accumulator."""
        target = self._literal.fromObject(accumulator)
        invoke = self._catalyst.expressions.objects.Invoke
        arguments, propagates_null = self.seq([text]), False
        is_nullable = is_deterministic = True
        return invoke(
            *(target, "add", kind, arguments, self._empty),
            *(propagates_null, is_nullable, is_deterministic),
        )
