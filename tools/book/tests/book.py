"""Reads the built book in headless Chromium. `.ci/book` builds it first."""

import shutil
import threading
import unittest
from contextlib import suppress
from functools import partial
from html.parser import HTMLParser
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import unquote, urlsplit

from playwright.sync_api import Browser, Page, Route, expect, sync_playwright

ROOT = Path(__file__).resolve().parents[3]
SITE = ROOT / "book"
GUIDE = "docs/spark-to-polars.html"
LESSON = "day05_windows/index.html"
LAPTOP, PHONE = 1280, 375

# Whether each pair's sides are level and apart, or one above the other.
LAYOUTS = """pairs => pairs.map(pair => {
    const [spark, polars] =
        [...pair.children].map(side => side.getBoundingClientRect());
    if (spark.right <= polars.left && spark.top < polars.bottom) {
        return "side by side";
    }
    return spark.bottom <= polars.top ? "stacked" : "overlapping";
})"""

# WCAG's contrast between the page and each colour of a picture's words.
CONTRASTS = """async img => {
    const svg = new DOMParser().parseFromString(
        await (await fetch(img.src)).text(), "image/svg+xml").documentElement;
    document.body.append(svg);
    const inks = [...svg.querySelectorAll("text, g[id^=text] > g")]
        .map(words => getComputedStyle(words).fill);
    svg.remove();
    const luminance = (colour, filter) => {
        const pen = document.createElement("canvas").getContext("2d");
        Object.assign(pen, { fillStyle: colour, filter });
        pen.fillRect(0, 0, 9, 9);
        const [r, g, b] = [...pen.getImageData(4, 4, 1, 1).data]
            .map(level => ((level / 255 + 0.055) / 1.055) ** 2.4);
        return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
    };
    const page = getComputedStyle(document.documentElement).backgroundColor;
    return [...new Set(inks)].map(ink => {
        const ratio = luminance(ink, getComputedStyle(img).filter)
            / luminance(page, "none");
        return Math.max(ratio, 1 / ratio);
    });
}"""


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


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *_: object) -> None:
        pass

    def handle(self) -> None:
        # The browser drops its downloads when it leaves a page.
        with suppress(ConnectionError):
            super().handle()


def chapters(containing: str = "") -> list[str]:
    return [
        page.relative_to(SITE).as_posix()
        for page in sorted(SITE.rglob("*.html"))
        if not page.is_relative_to(SITE / "source")
        and page.name != "toc.html"
        and containing in page.read_text(encoding="utf-8")
    ]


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


class Reading(unittest.TestCase):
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
        cls.browser = playwright.chromium.launch(executable_path=chromium)
        expect.set_options(timeout=30_000)

    def tab(self, width: int = LAPTOP, site: str | None = None) -> Page:
        """Fails its test on a script's error, or on a stray request."""
        base = site or self.hosted
        page = self.browser.new_page(
            viewport={"width": width, "height": 800}, base_url=base
        )
        faults: list[str] = []

        def refuse(route: Route) -> None:
            faults.append(f"left the site: {route.request.url}")
            route.abort()

        page.route(lambda url: not url.startswith(base), refuse)
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on(
            "response",
            lambda reply: faults.extend([reply.url] * (reply.status >= 400)),
        )
        self.addCleanup(self.assertEqual, faults, [])
        self.addCleanup(page.close)
        return page

    def test_a_search_ends_at_the_guides_row(self) -> None:
        on_disk = SITE.as_uri() + "/"
        for site, query, row in [
            (self.hosted, "collect_list", "F.collect_list("),
            (on_disk, "collect_list", "F.collect_list("),
            (on_disk, "F.regexp_replace", "F.regexp_replace("),
            (on_disk, "eqNullSafe", ".eqNullSafe("),
            (on_disk, "left_anti", '"anti")'),
            (on_disk, "countDistinct", "F.count_distinct("),
            (on_disk, "unionAll", "t.union(t)"),
            (on_disk, "when", "when("),
        ]:
            with self.subTest(site=site, query=query):
                page = self.tab(site=site)
                page.goto(LESSON)
                page.click("#mdbook-search-toggle")
                page.keyboard.type(query)
                results = f"#mdbook-searchresults a[href*='{GUIDE}']"
                expect(page.locator(results).first).to_be_visible()
                # The row's section need not rank above the guide's entries.
                for link in page.locator(results).evaluate_all(
                    "links => links.map(link => link.href)"
                ):
                    page.goto(link)
                    page.evaluate("document.fonts.ready")
                    if page.locator("tr.found", has_text=row).count():
                        break
                found = page.locator("tr.found", has_text=row)
                expect(found).to_be_in_viewport()

    def test_pairs_are_side_by_side_where_the_width_allows(self) -> None:
        paired = chapters(containing='class="pair"')
        self.assertLessEqual({GUIDE, LESSON}, set(paired))
        for width, layout in [(LAPTOP, "side by side"), (PHONE, "stacked")]:
            page = self.tab(width)
            for chapter in paired:
                with self.subTest(width=width, chapter=chapter):
                    page.goto(chapter)
                    layouts = page.locator(".pair").evaluate_all(LAYOUTS)
                    self.assertEqual(set(layouts), {layout})

    def test_no_page_is_wider_than_a_phone(self) -> None:
        page = self.tab(PHONE)
        source = "source/shared/src/recipes.rs.html"
        for chapter in [*chapters(), "source/index.html", source]:
            with self.subTest(chapter=chapter):
                page.goto(chapter)
                # mdBook hides the body's overflow, so ask the content too.
                for part in ("html", "#mdbook-content"):
                    width = page.locator(part).evaluate("e => e.scrollWidth")
                    self.assertLessEqual(width, PHONE)

    def test_pictures_are_legible_in_every_theme(self) -> None:
        page = self.tab()
        illustrated = chapters(containing="<img")
        self.assertIn(LESSON, illustrated)
        for chapter in illustrated:
            page.goto(chapter)
            for theme in ("light", "rust", "coal", "navy", "ayu"):
                page.locator(f"#mdbook-theme-{theme}").dispatch_event("click")
                expect(page.locator(f"html.{theme}")).to_be_attached()
                for img in page.locator(
                    "main img[src$='.svg']:visible"
                ).all():
                    with self.subTest(img.get_attribute("src"), theme=theme):
                        self.assertTrue(img.evaluate("i => i.naturalWidth"))
                        self.assertGreater(min(img.evaluate(CONTRASTS)), 4.5)

    def test_an_exercises_link_shows_its_starter(self) -> None:
        page = self.tab()
        page.goto(LESSON)
        expect(page.locator(".play-button")).to_have_count(0)
        page.click("main a[href$='running_balance.rs.html']")
        shown = page.inner_text("main pre > code").strip()
        self.assertIn("// Check: cargo course check running_balance", shown)
        self.assertTrue(shown.endswith("{\n    todo!()\n}"), shown)

    def test_a_lessons_code_is_shown_as_written(self) -> None:
        page = self.tab()
        page.goto(LESSON)
        written = (ROOT / "day05_windows/README.md").read_text("utf-8")
        for code in page.locator("main pre > code").all_inner_texts():
            self.assertIn(f"\n{code.rstrip()}\n```", written)


if __name__ == "__main__":
    if not (SITE / "index.html").exists():
        raise SystemExit("error: run `cargo course book --no-open` first")
    unittest.main()
