"""Runs a job as it is written, with stand-ins for all that it touches."""
