"""python -m oracle.port REQUEST RESULT. The runner writes and reads both."""

from __future__ import annotations

import json
import sys
from pathlib import Path

from oracle import environment
from oracle.port import lifeline
from oracle.project import OracleError, exit_with


def main() -> int:
    request, result = (Path(argument) for argument in sys.argv[1:])
    try:
        return _answer(request, result)
    except OracleError as error:
        result.write_text(json.dumps({"error": str(error)}), "utf-8")
        return 1


def _answer(request: Path, result: Path) -> int:
    asked = json.loads(request.read_text("utf-8"))
    if asked["python"]:
        environment.require_own_pyspark()
    else:
        code = environment.enter("oracle.port", [environment.REQUIREMENTS])
        if code is not None:
            return code

    if asked.get("lifeline"):
        lifeline.hold()

    from oracle.port.record import record  # Imports PySpark.

    result.write_text(json.dumps(record(asked)), "utf-8")
    return 0


if __name__ == "__main__":
    exit_with(main)
