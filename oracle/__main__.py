"""The command line. Needs only the standard library until it has PySpark."""

import argparse

from oracle import environment
from oracle.project import GUIDE, exit_with, lessons


def main() -> int:
    known = [*lessons(), GUIDE]
    parser = argparse.ArgumentParser(
        prog="python3 -m oracle",
        description="Run the lessons in real Spark and record the answers.",
        epilog="Needs Java 17 or later. PySpark is installed into .venv, "
        "or into the folder that COURSE_VENV names.",
    )
    parser.add_argument(
        "lessons",
        nargs="*",
        metavar="LESSON",
        help=f"any of {', '.join(known)} (default: all)",
    )
    parser.add_argument(
        "--check",
        action="store_true",
        help="write nothing; fail if the answer files are not Spark's",
    )
    parser.add_argument(
        "--exercises",
        action="store_true",
        help="record the exercises alone, which is quicker",
    )
    arguments = parser.parse_args()
    for lesson in arguments.lessons:
        if lesson not in known:
            parser.error(f"no lesson {lesson!r}; use {', '.join(known)}")

    code = environment.enter("oracle", [environment.REQUIREMENTS])
    if code is not None:
        return code

    from oracle.record import run  # Imports PySpark.

    chosen = sorted(set(arguments.lessons)) or known
    run(chosen, arguments.check, arguments.exercises)
    return 0


if __name__ == "__main__":
    exit_with(main)
