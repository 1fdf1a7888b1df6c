"""The command line. Needs only the standard library at first."""

import argparse
from pathlib import Path

from oracle import environment
from oracle.project import exit_with


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="python3 -m bench",
        description="Needs Linux, Java and an idle machine.",
    )
    parser.add_argument(
        "part",
        nargs="?",
        default="queries",
        choices=["queries", "large", "loop", "build"],
        help="the queries beside the peers, the challenge on ten times the "
        "most rows, the wait after a save, or the first build",
    )
    parser.add_argument(
        "--rows", type=int, nargs="+", default=[1_000_000, 10_000_000]
    )
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument(
        "--smoke",
        action="store_true",
        help="one run on 20,000 rows and debug builds, to see that it works",
    )
    parser.add_argument(
        "--publish",
        action="store_true",
        help="put the figures and the chart in docs/performance.md",
    )
    arguments = parser.parse_args()
    if arguments.smoke:
        arguments.rows, arguments.runs = [20_000], 1
    if min(arguments.rows) < 1000 or arguments.runs < 1:
        parser.error("give at least 1000 rows and one run")
    if arguments.part == "build" and arguments.publish:
        parser.error("the first build's figures are only printed")
    if arguments.smoke and arguments.publish:
        parser.error("a smoke test has no figures worth publishing")

    pins = [
        environment.REQUIREMENTS,
        Path(__file__).parent / "requirements.txt",
    ]
    if (code := environment.enter("bench", pins)) is not None:
        return code

    from bench import large, loop, queries, report

    profile = "debug" if arguments.smoke else "release"
    if arguments.part == "loop":
        text = loop.verdicts(arguments.runs)
    elif arguments.part == "build":
        text = loop.first_build()
    elif arguments.part == "large":
        text = large.measure(10 * max(arguments.rows), profile)
    else:
        text = queries.measure(
            arguments.rows, arguments.runs, profile, arguments.publish
        )
    print(text)
    if arguments.publish:
        report.publish(arguments.part, text)
    return 0


if __name__ == "__main__":
    exit_with(main)
