"""Stops a run of the job that never ends."""

import _thread
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from pyspark.sql import SparkSession

from oracle.project import OracleError

DEFAULT_SECONDS = 120
# A job may catch the first interruption, so it is repeated.
SECONDS_BETWEEN_TRIES = 0.5


class _Overdue(KeyboardInterrupt):
    """The job's `except Exception` misses it, and py4j tidies up after it."""


@contextmanager
def time_limit(spark: SparkSession, seconds: float | None) -> Iterator[None]:
    """Raises OracleError if the block outlasts `seconds`, whether it is busy
    in Python or waits for Spark. Use it on the main thread."""
    limit = seconds or DEFAULT_SECONDS
    ended, overdue = threading.Event(), threading.Event()

    def interrupt(*_: object) -> None:
        if not overdue.is_set():
            raise KeyboardInterrupt
        if not ended.is_set():
            raise _Overdue

    def ring(*_: object) -> None:
        overdue.set()
        interrupt()

    def watch() -> None:
        wait = limit
        while not ended.wait(wait):
            overdue.set()
            with suppress(Exception):
                spark.sparkContext.cancelAllJobs()
            _signal_main_thread()
            wait = SECONDS_BETWEEN_TRIES

    earlier = signal.signal(signal.SIGINT, interrupt)
    watcher = threading.Thread(target=watch, daemon=True)
    watcher.start()
    if has_alarm := hasattr(signal, "setitimer"):
        # A regular expression can keep the watcher from running at all.
        earlier_alarm = signal.signal(signal.SIGALRM, ring)
        signal.setitimer(signal.ITIMER_REAL, limit + 1)
    try:
        try:
            yield
        finally:
            ended.set()
    except BaseException:
        if not overdue.is_set():
            raise
    finally:
        ended.set()
        if has_alarm:
            signal.setitimer(signal.ITIMER_REAL, 0)
            signal.signal(signal.SIGALRM, earlier_alarm)
        watcher.join()
        signal.signal(signal.SIGINT, earlier)
    if overdue.is_set():
        raise OracleError(
            f"one run of the job took over {limit:g} seconds, so it was "
            "stopped. If it is only slow, allow more with --timeout SECONDS."
        )


def _signal_main_thread() -> None:
    main = threading.main_thread().ident
    if main and hasattr(signal, "pthread_kill"):
        # A real signal also ends a sleep, or a wait for the JVM.
        signal.pthread_kill(main, signal.SIGINT)
    else:
        _thread.interrupt_main()
