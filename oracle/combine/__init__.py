"""Combines the proven constructs of `sql` into queries, and asks Spark.

A proof tries one construct by itself. Two that are right alone can be wrong
together, as when `ROUND` gives another type and a cast to text shows it.
"""
