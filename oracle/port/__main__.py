"""python -m oracle.port REQUEST RESULT. The runner writes and reads both."""

from __future__ import annotations

import json
import sys
from pathlib import Path

from oracle import environment
from oracle.project import OracleError, exit_with

OLDEST_PYTHON = (3, 10)
OLDEST_PYSPARK = (3, 4)


def main() -> int:
    request, result = (Path(argument) for argument in sys.argv[1:])
    asked = json.loads(request.read_text("utf-8"))
    if asked["python"]:
        _require_pyspark()
        environment.require_java()
    else:
        code = environment.enter("oracle.port", [environment.REQUIREMENTS])
        if code is not None:
            return code

    from oracle.port.record import record  # Imports PySpark.

    result.write_text(json.dumps(record(asked)), "utf-8")
    return 0


def _require_pyspark() -> None:
    cure = "or leave out --python to use the course's own."
    if sys.version_info < OLDEST_PYTHON:
        raise OracleError(f"--python: name Python 3.10 or later, {cure}")
    try:
        from pyspark.version import __version__ as version
    except ImportError:
        version = "0.0"
    if tuple(map(int, version.split(".")[:2])) < OLDEST_PYSPARK:
        raise OracleError(
            f"--python: {sys.executable} has no PySpark 3.4 or later. "
            f"Install it there with pip, {cure}"
        )


if __name__ == "__main__":
    exit_with(main)
