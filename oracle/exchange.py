"""The command `python -m oracle.exchange`."""

from oracle.project import exit_with
from oracle.twins.exchange import main

if __name__ == "__main__":
    exit_with(main)
