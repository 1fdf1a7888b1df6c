"""Runs a command, and prints its seconds and its peak memory in bytes."""

import os
import sys
from time import perf_counter

if __name__ == "__main__":
    start = perf_counter()
    child = os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ)
    _, status, usage = os.wait4(child, 0)
    print(perf_counter() - start, usage.ru_maxrss * 1024)
    sys.exit(status != 0)
