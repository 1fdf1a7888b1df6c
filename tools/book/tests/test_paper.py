"""Pages printed to PDF, and read back with Poppler's tools."""

import re
import subprocess
import unicodedata
from collections import Counter

from .reader import LESSON, Reader

# The menu bar, Next and Previous, and the last line of the sidebar.
CONTROLS = ".menu-title, .nav-wrapper a, [href$='source/index.html']"

# The colours of the page's words, each as its brightest channel.
BRIGHTNESS = """parts => parts.map(part => Math.max(
    ...getComputedStyle(part).color.match(/[0-9.]+/g).slice(0, 3)))"""


def text_of(pdf: bytes) -> str:
    command = ["pdftotext", "-raw", "-", "-"]
    read = subprocess.run(command, input=pdf, capture_output=True, check=True)
    return read.stdout.decode()


def squeezed(text: str) -> str:
    """With no spaces or ligatures, so that wrapped text still matches."""
    return "".join(unicodedata.normalize("NFKC", text).split())


class Paper(Reader):
    def test_every_word_is_printed_and_no_control_is(self) -> None:
        page = self.tab()
        # These have pairs, wide plans and wide tables.
        for chapter in (
            LESSON,
            "df5_pipeline/index.html",
            "docs/performance.html",
        ):
            with self.subTest(chapter):
                page.goto(chapter)
                text = page.inner_text("main")
                shown = squeezed(text)
                printed = squeezed(text_of(page.pdf(format="A4")))
                words = Counter(re.findall(r"[A-Za-z]{3,}", text))
                lost = [w for w in words if printed.count(w) < words[w]]
                self.assertEqual(lost, [])
                for control in page.locator(CONTROLS).all_inner_texts():
                    name = squeezed(control)
                    self.assertEqual(printed.count(name), shown.count(name))

    def test_a_dark_theme_prints_in_dark_ink(self) -> None:
        page = self.tab(scheme="dark")
        page.goto(LESSON)
        page.emulate_media(media="print")
        words = page.locator("main :is(p, h2 a, td, code, code *)")
        self.assertLess(max(words.evaluate_all(BRIGHTNESS)), 170)
