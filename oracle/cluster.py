"""Runs two twins on a standalone cluster and compares them with the lessons.

The master and its two workers listen on loopback and live for this run only.
Run it with the environment's Python, after `cargo build`:

    .venv/bin/python -m oracle.cluster
"""

import json
import os
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import pyspark

from oracle.project import OracleError, binary, exit_with, spark_folder
from oracle.spark.session import LOOPBACK, QUICK_JVM

SPARK_HOME = Path(pyspark.__file__).parent
WORKERS = ["worker1", "worker2"]
ENVIRONMENT = os.environ | {
    "SPARK_HOME": str(SPARK_HOME),
    "SPARK_LOCAL_IP": LOOPBACK,
    "SPARK_DAEMON_JAVA_OPTS": (
        f"{QUICK_JVM} -Dspark.master.rest.enabled=false"
    ),
    "PYSPARK_PYTHON": sys.executable,
}
SETTINGS = {
    "spark.driver.host": LOOPBACK,
    "spark.ui.enabled": "false",
    "spark.log.level": "ERROR",
    "spark.executor.memory": "512m",
    "spark.executor.extraJavaOptions": QUICK_JVM,
    "spark.driver.extraJavaOptions": QUICK_JVM,
    # Wait for both workers, and cut the work small enough to share.
    "spark.cores.max": "2",
    "spark.scheduler.minRegisteredResourcesRatio": "1",
    "spark.sql.files.maxPartitionBytes": "100k",
    "spark.sql.shuffle.partitions": "4",
}


@contextmanager
def standalone(scratch: Path) -> Iterator[str]:
    """Starts the cluster, and yields the master's address."""
    with socket.create_server((LOOPBACK, 0)) as unused:
        port = unused.getsockname()[1]
    master = f"spark://{LOOPBACK}:{port}"
    with ExitStack() as running:

        def start(name: str, daemon: str, *options: str) -> None:
            log = running.enter_context((scratch / f"{name}.log").open("w"))
            command = [str(SPARK_HOME / "bin" / "spark-class")]
            command += [f"org.apache.spark.deploy.{daemon}", "--host"]
            command += [LOOPBACK, "--webui-port", "0", *options]
            process = subprocess.Popen(
                command, stdout=log, stderr=log, env=ENVIRONMENT
            )
            running.callback(process.wait)
            running.callback(process.terminate)

        start("master", "master.Master", "--port", str(port))
        _wait_for(scratch / "master.log", "ALIVE")
        for name in WORKERS:
            size = ["--cores", "1", "--memory", "1g"]
            folder = ["--work-dir", str(scratch / name)]
            start(name, "worker.Worker", *size, *folder, master)
        for name in WORKERS:
            _wait_for(scratch / f"{name}.log", "Successfully registered")
        yield master


def _wait_for(log: Path, words: str) -> None:
    for _ in range(240):
        if words in log.read_text("utf-8"):
            return
        time.sleep(0.5)
    raise OracleError(f"the cluster did not start:\n{log.read_text('utf-8')}")


def sales_with_ties(path: Path) -> None:
    random = Random(5)
    with path.open("w", encoding="utf-8") as out:
        for _ in range(5000):
            row = {
                "region": random.choice(["North", "South", "NA", None]),
                "salesperson": f"seller {random.randrange(60)}",
                "date": f"2024-03-{random.randint(1, 28):02}",
                "amount": random.choice([None, *range(-5, 40)]),
            }
            print(json.dumps(row), file=out)


def rows_agree(master: str, output: Path, lesson: str, *step: str) -> bool:
    submit = [str(SPARK_HOME / "bin" / "spark-submit"), "--master", master]
    for key, value in SETTINGS.items():
        submit += ["--conf", f"{key}={value}"]
    submit += [str(spark_folder(lesson) / "steps.py"), *step]
    done = subprocess.run(
        [*submit, "--output", str(output)],
        env=ENVIRONMENT,
        cwd=output.parent,
        capture_output=True,
        text=True,
        timeout=600,
    )
    if done.returncode:
        raise OracleError(f"spark-submit failed:\n{done.stdout}{done.stderr}")
    spark = "".join(part.read_text("utf-8") for part in output.glob("part-*"))
    rust = subprocess.check_output(
        [binary(lesson), *step, "--format", "jsonl"], encoding="utf-8"
    )
    print(f"{lesson} {step[0]}: {len(spark.splitlines())} rows from Spark")
    return bool(spark) and _canonical(spark) == _canonical(rust)


def _canonical(lines: str) -> list[str]:
    return sorted(json.dumps(json.loads(row)) for row in lines.splitlines())


def main() -> None:
    if os.name == "nt":
        raise OracleError("the cluster needs Linux or macOS: run it in WSL.")
    with TemporaryDirectory() as folder, standalone(Path(folder)) as master:
        scratch = Path(folder)
        sales = scratch / "sales.jsonl"
        sales_with_ties(sales)
        for lesson, *step in [
            ["day05_windows", "challenge", "--input", f"sales={sales}"],
            ["df5_pipeline", "df5"],
        ]:
            output = scratch / f"{lesson}.jsonl"
            if not rows_agree(master, output, lesson, *step):
                raise OracleError(f"{step[0]}: the cluster's rows differ.")
        for name in WORKERS:
            if not list((scratch / name).glob("app-*")):
                raise OracleError(f"{name} ran no executor.")
    print("Both equal the Rust results, and both workers ran executors")


if __name__ == "__main__":
    exit_with(main)
