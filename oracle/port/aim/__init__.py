"""Finds small tables that put each condition of a job to the test.

A run of the job takes Spark about as long on three rows as on three thousand.
So the plan is rewritten to answer for hundreds of small tables at once, each
in a "world" of its own. The tables found are then given to the job itself,
and only those answers are recorded. docs/maintaining.md describes the search.
"""
