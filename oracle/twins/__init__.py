"""The lessons' PySpark twins: their steps, tables and command line."""
