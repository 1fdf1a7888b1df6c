"""How the pages look, on a laptop and on a phone."""

from playwright.sync_api import expect

from .reader import GUIDE, LAPTOP, LESSON, PHONE, ROOT, Reader, chapters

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

# Scrolls each wide table to its end, and says whether each row's name is
# still in view, and leaves room to read the other columns.
FIRST_COLUMNS = """boxes => boxes
    .filter(box => box.scrollWidth > box.clientWidth)
    .map(box => {
        box.scrollLeft = box.scrollWidth;
        const frame = box.getBoundingClientRect();
        const names = [...box.querySelectorAll("tr")].map(row =>
            row.querySelector(".group b")
            ?? [...row.cells].find(cell => cell.offsetWidth > 0));
        return names.every(cell => {
            const { left, width } = cell.getBoundingClientRect();
            const stays = Math.abs(left - frame.left) < 9;
            // The only row of a group is named by the heading above it.
            const isNamed =
                cell.innerText !== "" || cell.matches("th, .group + tr > *");
            return stays && isNamed && width < 0.6 * frame.width;
        });
    })"""

# For each entry of the guide's differences: which of the blocks that Polars
# runs have a label that can be seen, and whether the first is beside Spark's.
DIFFERENCES = """parts => {
    const entries = [];
    let inside = false, entry = null;
    for (const part of parts) {
        if (part.matches("h2")) {
            [inside, entry] = [part.id.startsWith("differences"), null];
        } else if (inside && part.matches("h3")) {
            entries.push(entry = { id: part.id, labels: [] });
        } else if (entry && part.matches(".language-python")) {
            entry.python = true;
        } else if (entry && part.matches(".language-rust, .language-sql")) {
            const label = part.parentElement.previousElementSibling;
            const isSeen = label.matches(".wrong") && label.offsetHeight > 0;
            entry.labels.push(isSeen);
            entry.paired ??= part.closest(".pair > .polars") !== null;
        }
    }
    return entries;
}"""


class Layout(Reader):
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

    def test_the_code_that_differs_is_labelled_and_no_recipe_is(self) -> None:
        page = self.tab()
        page.goto(GUIDE)
        parts = page.locator("main :is(h2, h3, pre > code)")
        entries = parts.evaluate_all(DIFFERENCES)
        self.assertGreater(len(entries), 50)
        for entry in entries:
            with self.subTest(entry["id"]):
                self.assertTrue(entry["labels"][0])
                self.assertFalse(any(entry["labels"][1:]))
                self.assertEqual(entry["paired"], "python" in entry)
        side = "e => getComputedStyle(e).borderLeftColor"
        self.assertEqual(
            page.locator(".pair .wrong + pre > code").first.evaluate(side),
            page.locator(".wrong").first.evaluate(side),
        )

    def test_a_lessons_first_try_is_labelled(self) -> None:
        page = self.tab()
        page.goto(LESSON)
        expect(page.locator(".polars > .wrong").first).to_be_visible()

    def test_a_phone_shows_whole_pages_and_each_first_column(self) -> None:
        page = self.tab(PHONE)
        source = "source/shared/src/recipes.rs.html"
        exercise = "day05_windows/exercises/sales_report.html"
        wide_tables = 0
        for chapter in [*chapters(), "source/index.html", source, exercise]:
            with self.subTest(chapter=chapter):
                page.goto(chapter)
                # mdBook hides the body's overflow, so ask the content too.
                for part in ("html", "#mdbook-content"):
                    width = page.locator(part).evaluate("e => e.scrollWidth")
                    self.assertLessEqual(width, PHONE)
                tables = page.locator(".table-wrapper")
                kept = tables.evaluate_all(FIRST_COLUMNS)
                self.assertNotIn(False, kept)
                wide_tables += len(kept)
        self.assertGreater(wide_tables, 0)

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

    def test_a_lessons_code_is_shown_as_written(self) -> None:
        page = self.tab()
        page.goto(LESSON)
        expect(page.locator(".play-button")).to_have_count(0)
        written = (ROOT / "day05_windows/README.md").read_text("utf-8")
        for code in page.locator("main pre > code").all_inner_texts():
            self.assertIn(f"\n{code.rstrip()}\n```", written)
