"""The stand-in for a frame whose columns are not known."""

from collections.abc import Iterator

from oracle.port.script.run import Given, current, refuse


class Unknown:
    """Whatever is done with it gives another. It lets a job run on without
    its inputs, and still shows which views and outputs the job makes."""

    def _same(self, *_: Given, **__: Given) -> "Unknown":
        if not current().storage.allows_unknown:
            refuse(
                "the function uses a table that its module reads. Make that "
                "table a parameter, or port the whole file."
            )
        return self

    __call__ = __getitem__ = __invert__ = __neg__ = _same
    __add__ = __sub__ = __mul__ = __truediv__ = __and__ = __or__ = _same
    __radd__ = __rsub__ = __rmul__ = __rtruediv__ = _same
    __lt__ = __le__ = __gt__ = __ge__ = _same

    def __getattr__(self, name: str) -> Given:
        from oracle.port.script.spark_io import TableWriter, Writer

        if name.startswith("_"):
            raise AttributeError(name)
        storage = current().storage
        if name.endswith(("TempView", "TempTable")):
            return lambda view: storage.views.update({view.lower(): self})
        if name in ("show", "display"):
            current().displayed = self
        if name == "writeTo":
            return lambda table: TableWriter(UNKNOWN, table)
        if name in ("isEmpty", "empty"):
            return lambda: False
        return Writer(UNKNOWN) if name == "write" else self._same()

    def __iter__(self) -> Iterator[Given]:
        self._same()
        return iter(())

    def __contains__(self, _: object) -> bool:
        return bool(self._same())

    def __format__(self, _: str) -> str:
        return str(self)

    def __str__(self) -> str:
        self._same()
        return "0"


UNKNOWN: Given = Unknown()
