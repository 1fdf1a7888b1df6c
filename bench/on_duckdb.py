"""The cases in DuckDB."""

from pathlib import Path

import duckdb

from bench.cases import Case

QUERIES = {
    "challenge": """
        SELECT s.region, salesperson, date, amount,
            row_number() OVER by_row AS sale_num,
            (sum(amount) OVER by_day)::BIGINT AS running_total,
            avg(amount) OVER by_day AS running_avg,
            amount - lag(amount) OVER by_row AS diff_vs_prev,
            region_total
        FROM (SELECT *, row_number() OVER () AS line FROM sales) s
        LEFT JOIN (
            SELECT region, sum(amount)::BIGINT AS region_total
            FROM sales GROUP BY region
        ) USING (region)
        WINDOW by_row AS (PARTITION BY salesperson ORDER BY date, line),
            by_day AS (PARTITION BY salesperson ORDER BY date)""",
    "top_two_per_region": """
        SELECT region, salesperson, sum(amount)::BIGINT AS total_sales,
            rank() OVER (PARTITION BY region ORDER BY total_sales DESC)
                AS rank
        FROM sales GROUP BY region, salesperson QUALIFY rank <= 2""",
    "full": "FROM employees FULL JOIN departments USING (ID)",
    "join_aggregate": """
        SELECT region_name, count(*) AS transaction_count,
            sum(amount) AS total_amount, avg(amount) AS avg_amount
        FROM transactions JOIN regions USING (region_id)
        WHERE sale_date >= DATE '2025-01-01' GROUP BY region_name
        HAVING total_amount > 10000 ORDER BY total_amount DESC""",
    "df5": """
        SELECT id, value, extra
        FROM df1 LEFT JOIN df2 USING (id) JOIN df3 USING (id)""",
}


def run(case: Case, inputs: dict[str, Path], output: str) -> None:
    with duckdb.connect() as database:
        database.execute("SET enable_progress_bar = false")
        for table, path in inputs.items():
            if case.extension == "csv":
                # The challenge reads its table twice: parse it once.
                database.read_csv(str(path)).create(table)
            else:
                database.read_parquet(str(path)).create_view(table)
        database.sql(QUERIES[case.step]).write_parquet(output)
