"""Stand-ins for `awsglue.transforms` and `awsgluedq.transforms`."""

from collections.abc import Callable

from oracle.port.script.glue_frames import DynamicFrameCollection
from oracle.port.script.run import (
    Given,
    Partial,
    no_stand_in,
    refusing,
    skipped,
)


def _transform(apply: Callable[..., Given]) -> type:
    return type("Transform", (), {"apply": staticmethod(apply)})


def _method(name: str) -> type:
    return _transform(lambda frame, *a, **k: getattr(frame, name)(*a, **k))


class EvaluateDataQuality(Partial):
    def process_rows(self, frame: Given, *_: Given, **__: Given) -> Given:
        skipped("EvaluateDataQuality")
        return Outcomes({"originalData": frame})


class Outcomes(DynamicFrameCollection):
    def __missing__(self, key: str) -> Given:
        no_stand_in(f"the {key} of EvaluateDataQuality")


REFUSED = "Map FlatMap MapToCollection Relationalize SplitFields SplitRows"
REFUSED += " Unbox UnnestFrame ErrorsAsDynamicFrame"
TRANSFORMS: dict[str, Given] = {
    "ApplyMapping": _method("apply_mapping"),
    "SelectFields": _method("select_fields"),
    "DropFields": _method("drop_fields"),
    "Filter": _method("filter"),
    "ResolveChoice": _method("resolveChoice"),
    "DropNullFields": _method("drop_null_fields"),
    "Spigot": _method("spigot"),
    "RenameField": _transform(
        lambda frame, old_name, new_name, *_, **__: frame.rename_field(
            old_name, new_name
        )
    ),
    "Join": _transform(
        lambda frame1, frame2, keys1, keys2, *_, **__: frame1.join(
            keys1, keys2, frame2
        )
    ),
    "Union": _transform(
        lambda frame1, frame2, *_, **__: frame1.union(frame2)
    ),
    "SelectFromCollection": _transform(lambda dfc, key, *_, **__: dfc[key]),
} | {name: _transform(refusing(f"Glue's {name}")) for name in REFUSED.split()}
