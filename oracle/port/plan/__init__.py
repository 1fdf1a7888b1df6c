"""Reads Spark's plan of a job."""
