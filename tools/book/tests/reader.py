"""A headless Chromium that reads the built book. `.ci/book` builds it."""

import json
import re
import shutil
import threading
import unittest
from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal

from playwright.sync_api import (
    Browser,
    Page,
    Request,
    expect,
    sync_playwright,
)

ROOT = Path(__file__).resolve().parents[3]
SITE = ROOT / "book"
GUIDE = "docs/spark-to-polars.html"
LESSON = "day05_windows/index.html"
LAPTOP, PHONE = 1280, 375

# The browser gets no further than this machine.
FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]

if not (SITE / "index.html").exists():
    raise SystemExit("error: run `cargo course book --no-open` first")


def lessons() -> dict[str, str]:
    """Each lesson's title by its name, in the order to take them."""
    listed = (ROOT / "tools/catalog/lessons.json").read_text("utf-8")
    return dict(json.loads(listed))


def exercises(lesson: str) -> list[str]:
    listed = (ROOT / lesson / "tests/exercises.rs").read_text("utf-8")
    return re.findall(r"^    (\w+)\(", listed, re.MULTILINE)


def chapters(containing: str = "") -> list[str]:
    """The pages, less those of the source files and of the exercises."""
    return [
        page.relative_to(SITE).as_posix()
        for page in sorted(SITE.rglob("*.html"))
        if not page.is_relative_to(SITE / "source")
        and page.parent.name != "exercises"
        and page.name != "toc.html"
        and containing in page.read_text(encoding="utf-8")
    ]


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *_: object) -> None:
        pass

    def handle(self) -> None:
        # The browser drops its downloads when it leaves a page.
        with suppress(ConnectionError):
            super().handle()


class Reader(unittest.TestCase):
    browser: Browser
    hosted: str

    @classmethod
    def setUpClass(cls) -> None:
        chromium = shutil.which("chromium")
        if chromium is None:
            raise SystemExit("error: put chromium on PATH, or run .ci/book")
        # Below the host's root, where an absolute path would miss.
        host = TemporaryDirectory()
        cls.addClassCleanup(host.cleanup)
        (Path(host.name) / "course").symlink_to(SITE)
        handler = partial(QuietHandler, directory=host.name)
        server = ThreadingHTTPServer(("127.0.0.1", 0), handler)
        threading.Thread(target=server.serve_forever, daemon=True).start()
        cls.addClassCleanup(server.server_close)
        cls.addClassCleanup(server.shutdown)
        cls.hosted = f"http://127.0.0.1:{server.server_port}/course/"
        playwright = sync_playwright().start()
        cls.addClassCleanup(playwright.stop)
        cls.browser = playwright.chromium.launch(
            executable_path=chromium, args=FLAGS
        )
        expect.set_options(timeout=30_000)

    def tab(
        self,
        width: int = LAPTOP,
        site: str | None = None,
        scheme: Literal["light", "dark"] = "light",
    ) -> Page:
        """Fails its test on a script's error, or on a stray request."""
        base = site or self.hosted
        page = self.browser.new_page(
            viewport={"width": width, "height": 800},
            base_url=base,
            color_scheme=scheme,
        )
        faults: list[str] = []

        def note_if_stray(request: Request) -> None:
            if not request.url.startswith(base):
                faults.append(f"left the site: {request.url}")

        page.on("request", note_if_stray)
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on(
            "response",
            lambda reply: faults.extend([reply.url] * (reply.status >= 400)),
        )
        self.addCleanup(self.assertEqual, faults, [])
        self.addCleanup(page.close)
        return page
