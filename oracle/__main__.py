"""The command line. Needs only the standard library until it has PySpark."""

import argparse

from oracle import environment
from oracle.project import GUIDE, ROOT, exit_with, lessons

FOR_GUIDE = ROOT / "oracle" / "requirements.txt"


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
    parser.add_argument(
        "--only",
        action="append",
        default=[],
        metavar="NAME",
        help="an exercise, a step, a file of the guide, or quiz (repeatable)",
    )
    parser.add_argument(
        "--seed",
        type=int,
        metavar="N",
        help="generate other tables (default: each file keeps its seed)",
    )
    parser.add_argument(
        "--sample",
        type=int,
        metavar="N",
        help="of the files of generated tables, take only N",
    )
    arguments = parser.parse_args()
    if (arguments.sample or 0) < 0:
        parser.error("--sample is a number of files: give 0 or more")
    for lesson in arguments.lessons:
        if lesson not in known:
            parser.error(f"no lesson {lesson!r}; use {', '.join(known)}")

    code = environment.enter("oracle", [environment.REQUIREMENTS, FOR_GUIDE])
    if code is not None:
        return code

    from oracle.record.run import Selection, run  # Imports PySpark.

    chosen = sorted(set(arguments.lessons)) or known
    selection = Selection(
        chosen, arguments.exercises, arguments.only, arguments.sample
    )
    run(selection, arguments.seed, arguments.check)
    return 0


if __name__ == "__main__":
    exit_with(main)
