"""Runs the lessons in real Spark and records its answers."""
