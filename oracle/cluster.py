"""The command `python -m oracle.cluster`."""

from oracle.project import exit_with
from oracle.twins.cluster import main

if __name__ == "__main__":
    exit_with(main)
