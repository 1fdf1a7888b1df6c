"""Runs one case on one peer, in a process of its own, and prints its times.

python -m bench.peer ENGINE CASE INPUT_FOLDER OUTPUT RUNS
"""

import json
import re
import sys
from importlib import import_module
from pathlib import Path
from time import perf_counter

from bench.cases import CASES


def main(engine: str, name: str, folder: str, output: str, runs: str) -> None:
    start = perf_counter()
    peer = import_module(f"bench.on_{engine}")
    case = CASES[name]
    seconds: list[float] = []
    for _ in range(int(runs)):
        # Spark's first run includes its start. The others' never do.
        if seconds or engine != "spark":
            start = perf_counter()
        peer.run(case, case.inputs(Path(folder)), output)
        seconds.append(perf_counter() - start)
    print(json.dumps({"seconds": seconds, "peak": _peak_bytes("self")}))


def _peak_bytes(process: str) -> int:
    """Of a process and its children, such as Spark's JVM."""
    folder = Path("/proc", process)
    peak = re.findall(r"VmHWM:\s*(\d+)", (folder / "status").read_text())
    children = [
        child
        for listing in folder.glob("task/*/children")
        for child in listing.read_text().split()
    ]
    return 1024 * sum(map(int, peak)) + sum(map(_peak_bytes, children))


if __name__ == "__main__":
    main(*sys.argv[1:])
