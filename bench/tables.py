"""Makes the input tables, and tells whether two results are the same."""

from pathlib import Path

import duckdb

# The row count and the columns of each table, from a row number i. Hashes
# stand in for random numbers, so every run has the same rows.
TABLES = {
    "sales": (
        "$n",
        """'region_' || hash(i, 8) % 50 AS region,
        'seller_' || hash(i, 1) % ($n // 100) AS salesperson,
        DATE '2023-01-01' + (hash(i, 2) % 730)::INT AS date,
        nullif(hash(i, 3) % 1000, 0)::BIGINT AS amount""",
    ),
    # Shuffled keys, half of them on both sides.
    "employees": ("$n", "i * 7919 % $n AS ID, 'name_' || i AS Nombre"),
    "departments": (
        "$n",
        "i * 104729 % $n + $n // 2 AS ID, 'dept_' || i % 500 AS Departamento",
    ),
    "transactions": (
        "$n",
        """(hash(i, 4) % 100000)::BIGINT AS customer_id,
        (hash(i, 5) % 1000)::BIGINT AS region_id,
        DATE '2024-01-01' + (hash(i, 6) % 730)::INT AS sale_date,
        (hash(i, 7) % 20000)::DOUBLE / 4 AS amount""",
    ),
    "regions": ("1000", "i AS region_id, 'region_' || i AS region_name"),
    "df1": ("$n", "i + 1 AS id, 'value_' || (i + 1) AS value"),
    "df2": ("$n // 4", "i + 1 AS id, 'info_' || (i + 1) AS info"),
    "df3": ("10", "i + 1 AS id, 'extra_' || (i + 1) AS extra"),
}


def generate(folder: Path, rows: int) -> None:
    for name in TABLES:
        write(folder, name, rows)
    sales = duckdb.read_parquet(str(folder / "sales.parquet"))
    sales.write_csv(str(folder / "sales.csv"))


def write(folder: Path, name: str, rows: int) -> None:
    duckdb.execute("SET enable_progress_bar = false")
    count, columns = TABLES[name]
    query = f"SELECT {columns} FROM range({count}) t(i)"
    table = duckdb.sql(query.replace("$n", str(rows)))
    assert table is not None
    table.write_parquet(str(folder / f"{name}.parquet"))


def fingerprint(result: Path) -> tuple[object, ...]:
    """The columns, the row count and a hash of all rows, in any order."""
    files = result / "*.parquet" if result.is_dir() else result
    table = duckdb.read_parquet(str(files))
    # Engines differ in integer widths, and in the last digits of a float.
    common = {"DOUBLE": "REAL", "VARCHAR": "VARCHAR", "DATE": "DATE"}
    cells = ", ".join(
        f'"{name}"::{common.get(str(kind), "BIGINT")}'
        for name, kind in zip(table.columns, table.types, strict=True)
    )
    totals = table.aggregate(f"count(*), sum(hash({cells}))").fetchall()
    return (*table.columns, *totals[0])
