"""The Spark session, and how its values, tables and answers are stored."""
