"""Records Spark's answers for the steps, the exercises and the guide."""
