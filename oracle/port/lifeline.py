"""Ends this process, and Spark with it, when the runner is gone."""

import atexit
import os
import shutil
import tempfile
import threading
from contextlib import suppress


def hold() -> None:
    """The runner keeps our standard input open while it lives. The JVM and
    its workers watch their own in the same way, so they follow us."""
    pipe = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    # All our temporary files go in one folder, which can be removed at once.
    folder = tempfile.tempdir = tempfile.mkdtemp()
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    # A running job gets a stand-in for each of these.
    end, remove = os._exit, shutil.rmtree

    def watch() -> None:
        with suppress(OSError):
            while os.read(pipe, 1024):
                pass
        try:
            remove(folder, ignore_errors=True)
        finally:
            end(1)

    threading.Thread(target=watch, daemon=True).start()
