"""Seeded tables that are dense in what breaks ports, with Spark's answers.

Hypothesis is not used. Its draws change with its version and with the
modules that happen to be loaded, so a seed would not name the same tables
twice, and its shrinking needs the failing code, which is not yet written.
"""
