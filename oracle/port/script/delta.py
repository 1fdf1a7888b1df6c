"""The stand-in for `DeltaTable`: what asks about a table, or only tidies
it."""

from pyspark.sql import DataFrame

from oracle.port.reading import Read
from oracle.port.script.names import Location, at_path
from oracle.port.script.run import Given, Inert, Partial, current

HISTORY = (
    "version long, timestamp timestamp, userName string, operation string, "
    "operationParameters map<string,string>, "
    "operationMetrics map<string,string>"
)


class DeltaTable(Partial):
    def __init__(self, location: Location) -> None:
        self._location = location

    @classmethod
    def forPath(cls, sparkSession: Given, path: str) -> "DeltaTable":
        return cls(at_path(path))

    @classmethod
    def forName(
        cls, sparkSession: Given, tableOrViewName: str
    ) -> "DeltaTable":
        return cls(current().storage.table(tableOrViewName))

    @staticmethod
    def isDeltaTable(sparkSession: Given, identifier: str) -> bool:
        return current().storage.exists(at_path(identifier))

    def toDF(self) -> DataFrame:
        return current().storage.read(self._location, Read("delta"))

    def alias(self, aliasName: str) -> "DeltaTable":
        """Only a merge uses the name, and that is refused."""
        return self

    def history(self, limit: int | None = None) -> DataFrame:
        return current().stage.spark.createDataFrame([], HISTORY)

    def optimize(self, *_: Given, **__: Given) -> Inert:
        return Inert()

    vacuum = generate = optimize
