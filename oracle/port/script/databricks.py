"""The names that a notebook has without importing them."""

from pyspark.sql import SQLContext

from oracle.port.script.run import (
    Given,
    Inert,
    Partial,
    current,
    ignore,
    no_stand_in,
    note,
    place,
    skipped,
)
from oracle.port.script.spark_session import display


class NotebookExit(SystemExit):
    pass


class widgets(Partial):
    def text(
        self, name: str, defaultValue: Given = "", *_: Given, **__: Given
    ) -> None:
        current().options.declare(name, defaultValue)

    dropdown = combobox = multiselect = text
    remove = removeAll = staticmethod(ignore)

    def get(self, name: str) -> str:
        return current().options.text(name)

    def getArgument(self, name: str, defaultValue: Given = None) -> str:
        if defaultValue is not None:
            self.text(name, defaultValue)
        return self.get(name)

    def getAll(self) -> dict[str, str]:
        options = current().options
        return {n: self.get(n) for n in [*options.defaults, *options.given]}


class fs(Partial):
    def _skip(self, *_: Given, **__: Given) -> bool:
        skipped("a change of files with dbutils.fs")
        return True

    rm = mkdirs = cp = mv = put = mount = unmount = refreshMounts = _skip

    def mounts(self) -> list[Given]:
        return []

    def ls(self, *_: Given, **__: Given) -> "Listing":
        return Listing()


class Listing:
    """A notebook may show a folder's files, but must not depend on them."""

    def _used(self, *_: Given) -> Given:
        no_stand_in("the list of files from dbutils.fs.ls")

    __iter__ = __len__ = __getitem__ = _used


class secrets(Partial):
    def get(self, scope: str, key: str) -> str:
        note(f"{place()}: the secret `{key}` is the text REDACTED here.")
        return "REDACTED"


class notebook(Partial):
    def exit(self, value: Given = None) -> None:
        raise NotebookExit(0)


class taskValues(Partial):
    set = staticmethod(ignore)

    def get(
        self,
        taskKey: str,
        key: str,
        default: Given = None,
        debugValue: Given = None,
    ) -> Given:
        usual = default if debugValue is None else debugValue
        if usual is not None:
            current().options.declare(key, usual)
        return current().options.value(key)


class jobs(Partial):
    taskValues = taskValues()


class dbutils(Partial):
    widgets, fs, secrets = widgets(), fs(), secrets()
    notebook, jobs = notebook(), jobs()
    library = data = Inert()


def supplied_names() -> dict[str, Given]:
    spark = current().stage.spark
    # Its constructor warns that it is deprecated.
    context = object.__new__(SQLContext)
    vars(context).update(sparkSession=spark, _sc=spark.sparkContext)
    return {
        "spark": spark,
        "sc": spark.sparkContext,
        "sqlContext": context,
        "dbutils": dbutils(),
        "display": display,
        "displayHTML": ignore,
        "getArgument": dbutils.widgets.getArgument,
        "get_ipython": Inert(),
    }
