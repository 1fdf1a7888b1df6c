"""The built pages as files: what they link to, and which of them exist."""

import json
import unittest
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote, urlsplit

from .reader import GUIDE, ROOT, SITE, chapters


class Markup(HTMLParser):
    """A page's anchors, and every address that it links to or loads."""

    def __init__(self, page: Path) -> None:
        super().__init__()
        self.anchors: set[str] = set()
        self.addresses: list[tuple[str, str]] = []
        self.feed(page.read_text(encoding="utf-8"))

    def handle_starttag(
        self, tag: str, attrs: list[tuple[str, str | None]]
    ) -> None:
        for name, value in attrs:
            if value and name == "id":
                self.anchors.add(value)
            if value and name in ("href", "src"):
                self.addresses.append((tag, value))


class Files(unittest.TestCase):
    def test_every_link_and_anchor_leads_somewhere(self) -> None:
        pages = {page: Markup(page) for page in SITE.rglob("*.html")}
        self.assertGreater(len(pages), 100)
        broken = []
        for page, markup in pages.items():
            for tag, address in markup.addresses:
                url = urlsplit(address)
                if url.netloc and tag == "a":
                    continue
                file = unquote(url.path) or page.name
                target = (page.parent / file).resolve()
                anchors = pages[target].anchors if target in pages else ()
                if (
                    url.netloc
                    or not (target.is_relative_to(SITE) and target.is_file())
                    or (url.fragment and unquote(url.fragment) not in anchors)
                ):
                    broken.append(f"{page.relative_to(SITE)}: {address}")
        self.assertEqual(broken, [])

    def test_every_page_of_the_docs_is_a_chapter(self) -> None:
        for page in (ROOT / "docs").glob("*.md"):
            self.assertIn(f"docs/{page.stem}.html", chapters())

    def test_every_row_of_the_guide_has_its_anchor(self) -> None:
        listed = (ROOT / "tools/guide/rows.json").read_text("utf-8")
        wanted = {f"row-{row['id']}" for row in json.loads(listed)["rows"]}
        self.assertEqual(wanted - Markup(SITE / GUIDE).anchors, set())

    def test_the_front_page_says_what_to_get_first(self) -> None:
        front_page = (SITE / "index.html").read_text("utf-8")
        _, text = front_page.split("<main>")
        self.assertIn("git clone", text)
        self.assertIn("mdBook", text)
