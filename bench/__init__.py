"""Times the lessons beside Spark, DuckDB and Python Polars."""
