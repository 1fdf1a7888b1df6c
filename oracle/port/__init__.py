"""The half of `cargo course port` that runs the user's function in Spark.

It may run in the user's own Python, so it needs only 3.10 and PySpark 3.4.
"""
