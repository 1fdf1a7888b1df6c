"""The lessons' PySpark twins: under spark-submit, and on a cluster."""
