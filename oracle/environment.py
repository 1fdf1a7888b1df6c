"""Java, and a virtual environment that holds the pinned PySpark."""

from __future__ import annotations

import os
import re
import subprocess
import sys
from importlib import metadata
from pathlib import Path

from oracle.project import ROOT, OracleError

REQUIREMENTS = ROOT / "requirements.txt"
OLDEST_JAVA = 17
OLDEST_PYTHON = (3, 11)


def enter(module: str, pins: list[Path]) -> int | None:
    """Returns None inside a ready environment. Otherwise runs `module`, with
    this process's arguments, a stage nearer one and returns its exit code."""
    require_java()
    if _is_ready(pins):
        return None
    command = [str(_prepare(pins)), "-m", module, *sys.argv[1:]]
    return subprocess.run(command, cwd=ROOT).returncode


def require_java() -> None:
    home = os.environ.get("JAVA_HOME")
    java = str(Path(home, "bin", "java")) if home else "java"
    cure = (
        f"Spark needs Java {OLDEST_JAVA} or later. Install a JDK and put it "
        "on PATH, or set JAVA_HOME to its folder. The lessons and "
        "`cargo test` need no Java."
    )
    try:
        banner = subprocess.run(
            [java, "-version"], capture_output=True, text=True, check=True
        ).stderr
    except (OSError, subprocess.CalledProcessError) as error:
        raise OracleError(f"cannot run `{java}`. {cure}") from error
    version = re.search(r'version "(\d+)', banner)
    if version and int(version[1]) < OLDEST_JAVA:
        raise OracleError(f"`{java}` is too old. {cure}")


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
    """Brings the environment a stage nearer ready; returns its Python.

    Outside the environment that means creating it. Inside, where its
    packages can be seen, it means installing the pins.
    """
    folder = _folder()
    # The next stage starts in the root, where a relative path would differ.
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
        oldest = ".".join(map(str, OLDEST_PYTHON))
        raise OracleError(f"the recorder needs Python {oldest} or later.")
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
