"""Finds a Java, a Python and a PySpark that work together."""

from __future__ import annotations

import os
import re
import subprocess
import sys
from importlib import metadata
from pathlib import Path
from platform import python_version

from oracle.project import ROOT, OracleError

REQUIREMENTS = ROOT / "requirements.txt"
OLDEST_JAVA = 17
OLDEST_PYTHON = (3, 11)
# For the user's own interpreter, which `port --python` names.
OLDEST_OWN_PYTHON = (3, 10)
OLDEST_OWN_PYSPARK = (3, 4)
# A later Java needs a recent PySpark: 3.5 and 4.0 cannot start on Java 25.
NEWEST_SAFE_JAVA = 21


def enter(module: str, pins: list[Path]) -> int | None:
    """Returns None if this Python is the virtual environment's, and has the
    `pins` installed. Otherwise it creates the environment or installs them,
    runs `module` again there with the same arguments, and returns its exit
    code."""
    _java_version()
    if _is_ready(pins):
        return None
    command = [str(_prepare(pins)), "-m", module, *sys.argv[1:]]
    return subprocess.run(command, cwd=ROOT).returncode


def require_own_pyspark() -> None:
    """Refuses a `--python` that cannot run a local Spark. It imports nothing
    from a Spark Connect client, so no server is contacted."""
    cure = "or leave out --python to use the course's own."
    if sys.version_info < OLDEST_OWN_PYTHON:
        raise OracleError(
            f"--python: {sys.executable} is Python {python_version()}: "
            f"name Python 3.10 or later, {cure}"
        )
    # `pyspark-client` is harmless beside the whole `pyspark`.
    clients = ["databricks-connect"]
    if not _installed_version("pyspark"):
        clients.append("pyspark-client")
    for client in filter(_installed_version, clients):
        raise OracleError(
            f"--python: {sys.executable} has {client}, which cannot run "
            f"Spark locally: name a Python that has `pyspark` instead, {cure}"
        )
    try:
        from pyspark.version import __version__ as version
    except ImportError:
        version = "0.0"
    if tuple(map(int, version.split(".")[:2])) < OLDEST_OWN_PYSPARK:
        raise OracleError(
            f"--python: {sys.executable} has no PySpark 3.4 or later. "
            f"Install it there with pip, {cure}"
        )
    _java_version()


def failure_to_start(error: Exception) -> OracleError:
    """What to tell the user when Spark's session does not start."""
    from pyspark.version import __version__ as version

    java = _java_version()
    if java and java > NEWEST_SAFE_JAVA:
        return OracleError(
            f"PySpark {version} cannot start on Java {java}: install Java "
            f"{OLDEST_JAVA}, and set JAVA_HOME to its folder."
        )
    # An error from Java has its reason on the second line.
    reason = " ".join(str(error).splitlines()[:2]).rstrip(".")
    return OracleError(
        f"PySpark {version} did not start: {reason}. Check JAVA_HOME, and "
        "any variable whose name starts with SPARK or PYSPARK."
    )


def _java_version() -> int | None:
    """Refuses a Java that is missing or too old."""
    home = os.environ.get("JAVA_HOME")
    java = str(Path(home, "bin", "java")) if home else "java"
    cure = (
        f"Spark needs Java {OLDEST_JAVA} or later. Install a JDK and put it "
        "on PATH, or set JAVA_HOME to its folder. The lessons and "
        "`cargo test` need no Java."
    )
    try:
        banner = subprocess.run(
            [java, "-version"], capture_output=True, check=True
        ).stderr.decode(errors="replace")
    except (OSError, subprocess.CalledProcessError) as error:
        raise OracleError(f"cannot run `{java}`. {cure}") from error
    version = re.search(r'version "(\d+)', banner)
    if version and int(version[1]) < OLDEST_JAVA:
        raise OracleError(f"`{java}` is too old. {cure}")
    return int(version[1]) if version else None


def _is_ready(pins: list[Path]) -> bool:
    """Whether this Python is the environment's, with every pin installed."""
    return _is_active() and all(
        _installed_version(name) == version
        for path in pins
        for name, version in re.findall(
            r"^(\S+)==(\S+)", path.read_text("utf-8"), re.MULTILINE
        )
    )


def _prepare(pins: list[Path]) -> Path:
    """Creates the environment, or from inside it installs the pins. Returns
    the path of its Python."""
    folder = _folder()
    # The next process starts in the root, so a relative path would be wrong.
    os.environ["COURSE_VENV"] = str(folder)
    python = folder / (
        "Scripts/python.exe" if os.name == "nt" else "bin/python"
    )
    if _is_active():
        _run(
            ["pip", "install", "--quiet", *(f"-r{path}" for path in pins)],
            doing=f"install the pinned packages into {folder}",
            cure="Check the network, or delete that folder, and try again.",
        )
        if not _is_ready(pins):
            raise OracleError(
                f"another PySpark hides the one in {folder}. "
                "Unset PYTHONPATH and try again."
            )
    elif not (python.exists() and (folder / "pyvenv.cfg").exists()):
        _create(folder)
    return python


def _create(folder: Path) -> None:
    if sys.version_info < OLDEST_PYTHON:
        raise OracleError(
            f"{sys.executable} is Python {python_version()}, which is too "
            "old: install Python 3.11 or later, and put it first on PATH."
        )
    if folder.is_file() or (folder.is_dir() and any(folder.iterdir())):
        raise OracleError(
            f"{folder} is not a working virtual environment. Delete it, "
            "or set COURSE_VENV to a new folder."
        )
    _run(
        ["venv", str(folder)],
        doing=f"create a virtual environment in {folder}",
        cure="On Debian and Ubuntu, install python3-venv.",
    )


def _folder() -> Path:
    return Path(os.environ.get("COURSE_VENV") or ROOT / ".venv").resolve()


def _is_active() -> bool:
    return Path(sys.prefix).resolve() == _folder()


def _installed_version(package: str) -> str | None:
    try:
        return metadata.version(package)
    except metadata.PackageNotFoundError:
        return None


def _run(module: list[str], doing: str, cure: str) -> None:
    print(f"About to {doing}", file=sys.stderr)
    if subprocess.run([sys.executable, "-m", *module]).returncode:
        raise OracleError(f"could not {doing}. {cure}")
