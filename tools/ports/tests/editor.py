"""Opens a copy of the course in rust-analyzer, with VS Code's settings.

`.ci/editor` runs this, and names the server's program.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[3]
TARGET = Path(os.environ["CARGO_TARGET_DIR"]) / "debug"
RECORDING = "tools/course/tests/runner/fixtures/port_v1.json"
MOST_SECONDS = 900
CURSOR = "<cursor>"

Message = dict[str, Any]


class Editor:
    """As much of an LSP client as completion needs."""

    def __init__(self, program: str, course: Path) -> None:
        self.course = course
        self.server = subprocess.Popen(
            [program],
            cwd=course,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
        )
        self.watchdog = threading.Timer(MOST_SECONDS, self.server.kill)
        self.watchdog.start()
        self.requests = 0
        self.is_idle = False
        self.jobs: set[str] = set()

    def load(self) -> None:
        capabilities = {
            "window": {"workDoneProgress": True},
            "experimental": {"serverStatusNotification": True},
        }
        file = self.course / ".vscode" / "settings.json"
        settings = {
            name.removeprefix("rust-analyzer."): value
            for name, value in json.loads(file.read_text("utf-8")).items()
        }
        start = {
            "rootUri": self.course.as_uri(),
            "capabilities": capabilities,
            "initializationOptions": settings,
        }
        self.ask("initialize", start)
        self.send({"method": "initialized", "params": {}})
        while not self.is_idle:
            self.receive()

    def close(self) -> None:
        self.watchdog.cancel()
        self.server.kill()
        self.server.wait()

    def send(self, message: Message) -> None:
        assert self.server.stdin
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.server.stdin.write(b"Content-Length: %d\r\n\r\n" % len(body))
        self.server.stdin.write(body)
        self.server.stdin.flush()

    def receive(self) -> Message:
        assert self.server.stdout
        header = self.server.stdout.readline()
        assert header, "rust-analyzer has ended, or has run out of time"
        self.server.stdout.readline()
        size = int(header.removeprefix(b"Content-Length:"))
        message: Message = json.loads(self.server.stdout.read(size))
        method = message.get("method")
        if method == "experimental/serverStatus":
            self.is_idle = message["params"]["quiescent"]
        elif method == "window/workDoneProgress/create":
            self.jobs.add(message["params"]["token"])
        if method and "id" in message:
            self.send({"id": message["id"], "result": None})
        return message

    def ask(self, method: str, params: Message) -> Message:
        self.requests += 1
        self.send({"id": self.requests, "method": method, "params": params})
        while True:
            message = self.receive()
            if "method" not in message and message["id"] == self.requests:
                return message

    def completions(self, file: str, code: str) -> set[str]:
        """Types `code` into the file, and saves it."""
        before, after = code.split(CURSOR)
        lines = before.split("\n")
        position = {"line": len(lines) - 1, "character": len(lines[-1])}
        name = {"uri": (self.course / file).as_uri()}
        text = {"languageId": "rust", "version": 1, "text": before + after}
        self.tell("didOpen", name | text)
        self.tell("didSave", name)
        answer = self.ask(
            "textDocument/completion",
            {"textDocument": name, "position": position},
        )
        self.tell("didClose", name)
        items = (answer.get("result") or {}).get("items", [])
        return {item.get("filterText", item["label"]) for item in items}

    def tell(self, event: str, document: Message) -> None:
        params = {"textDocument": document}
        self.send({"method": f"textDocument/{event}", "params": params})

    def expect(self, file: str, typed: str, wanted: str) -> None:
        """The server notices a new file in its own time, so this retries."""
        code = (
            "use polars::prelude::*;\nuse shared::recipes::*;\n"
            f"pub fn job(rows: LazyFrame) {{\n    {typed}{CURSOR}\n}}\n"
        )
        for _ in range(30):
            if wanted in self.completions(file, code):
                print(f"{file}: `{typed}` offers {wanted}", flush=True)
                return
            time.sleep(1)
        sys.exit(f"error: in {file}, `{typed}` does not offer {wanted}")


def copy_course(copy: Path) -> None:
    """It keeps the files' times, so cargo builds nothing again."""
    listing = ["git", "ls-files", "-z", "-co", "--exclude-standard"]
    names = subprocess.check_output(listing, cwd=ROOT, text=True)
    for name in names.split("\0"):
        if (ROOT / name).is_file():
            (copy / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(ROOT / name, copy / name)


def add_port(course: Path, name: str) -> str:
    recording = course / "ports" / "recorded" / f"{name}.json"
    recording.parent.mkdir(parents=True, exist_ok=True)
    shutil.copy(ROOT / RECORDING, recording)
    reset = [str(TARGET / "course"), "reset", name]
    subprocess.run(reset, cwd=course, check=True)
    return f"ports/exercises/{name}.rs"


def polars_builds() -> dict[Path, int]:
    """The times of Polars' libraries, and of every build script's output."""
    files = [
        *TARGET.glob("deps/libpolars_core-*"),
        *TARGET.glob("build/*/output"),
    ]
    return {file: file.stat().st_mtime_ns for file in files}


def try_course(program: str, course: Path) -> None:
    port = add_port(course, "in_stock")
    for file in [port, "scratch.rs"]:
        (course / file).write_text("pub fn broken( {", "utf-8")
    for command in [["test", "--quiet"], ["fmt", "--check"]]:
        cargo = ["cargo", *command, "--package", "ports"]
        subprocess.run(cargo, cwd=course, check=True)
    (course / "scratch.rs").unlink()

    built = polars_builds()
    editor = Editor(program, course)
    try:
        editor.load()
        # These two appear while the editor is open, as a learner's do.
        (course / "scratch.rs").write_text("", "utf-8")
        later_port = add_port(course, "sold_out")
        exercise = "day05_windows/exercises/running_balance.rs"
        for file in [exercise, port, later_port, "scratch.rs"]:
            editor.expect(file, "rows.", "with_column")
            editor.expect(file, 'col("a").str().', "to_uppercase")
            editor.expect(file, "sum_or", "sum_or_null")
        editor.expect(port, "sha2::", "Sha256")
        editor.expect(port, "super::", "sold_out")
    finally:
        editor.close()

    checks = [job for job in editor.jobs if "flycheck" in job]
    assert not checks, "rust-analyzer ran `cargo check`"
    for made, changed in polars_builds().items():
        is_new_script = made.name == "output" and made not in built
        assert is_new_script or built.get(made) == changed, f"built {made}"


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        course = Path(folder).resolve()
        copy_course(course)
        try_course(sys.argv[1], course)


if __name__ == "__main__":
    main()
