"""Names the Parquet columns whose statistics would make a reader skip rows.

Usage: python3 check_statistics.py FILE...
"""

import sys
from collections.abc import Iterator

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

# PyArrow cannot find the least value of the types that Polars keeps text in.
COMPARABLE = {
    pa.string_view(): pa.large_string(),
    pa.binary_view(): pa.large_binary(),
}


def faults_of(chunk: pq.ColumnChunkMetaData, values: pa.Array) -> str | None:
    stated = chunk.statistics
    if stated is None:
        return None
    if stated.has_null_count and stated.null_count != values.null_count:
        return f"has {values.null_count} nulls, not {stated.null_count}"
    if pa.types.is_dictionary(values.type):
        values = values.cast(values.type.value_type)
    values = values.cast(COMPARABLE.get(values.type, values.type))
    is_float = pa.types.is_floating(values.type)
    has_nan = is_float and pc.any(pc.is_nan(values)).as_py()
    if has_nan and chunk.has_column_index:
        return "has a NaN, so its page index calls other values null"
    if stated.has_min_max and not pa.types.is_temporal(values.type):
        least, greatest = pc.min_max(values).as_py().values()
        if least is not None and (
            least < stated.min or greatest > stated.max
        ):
            return "has values outside its stated bounds"
    return None


def faults(path: str) -> Iterator[str]:
    file = pq.ParquetFile(path)
    if not file.metadata.created_by.startswith("Polars"):
        return
    for number in range(file.num_row_groups):
        group = file.metadata.row_group(number)
        rows = file.read_row_group(number)
        while any(pa.types.is_struct(kind) for kind in rows.schema.types):
            rows = rows.flatten()
        for chunk in map(group.column, range(group.num_columns)):
            name = chunk.path_in_schema
            # A list's items are not among these: no reader filters by them.
            if name in rows.column_names and (
                fault := faults_of(chunk, rows[name])
            ):
                yield f"{path}, row group {number}: {name!r} {fault}"


def main(paths: list[str]) -> int:
    if not paths:
        sys.exit(__doc__)
    found = 0
    for path in paths:
        try:
            for fault in faults(path):
                print(fault)
                found += 1
        except (OSError, pa.ArrowException) as error:
            print(f"{path} cannot be read as a Parquet file: {error}")
            found += 1
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
