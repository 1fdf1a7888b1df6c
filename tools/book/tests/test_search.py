"""Searching the book."""

import json

from playwright.sync_api import expect

from .reader import GUIDE, LAPTOP, LESSON, PHONE, ROOT, SITE, Reader

BOX, RESULTS = "#mdbook-searchbar", "#mdbook-searchresults a"

# Pastes each name into the box, and gives the anchors of its results.
ANCHORS_FOUND = """(box, names) => Object.fromEntries(names.map(name => {
    box.value = name;
    box.dispatchEvent(new Event("input"));
    const links = [...document.querySelectorAll("#mdbook-searchresults a")];
    return [name, links.map(link => link.hash)];
}))"""


class Search(Reader):
    def test_the_first_result_is_the_guides_row(self) -> None:
        page = self.tab()
        page.goto(LESSON)
        page.keyboard.press("/")
        for query, row in [
            ("left_semi", '"semi")'),
            ("leftSemi", '"semi")'),
            ("left semi join", '"semi")'),
            ('how="left_anti"', '"anti")'),
            ("countDistinct", "F.count_distinct("),
            ("countDist", "F.count_distinct("),
            ("df.unionAll(other)", "t.union(t)"),
            ("df.na.drop()", "t.dropna()"),
            ("F.regexp_replace", "F.regexp_replace("),
            ("when", "F.when("),
        ]:
            with self.subTest(query):
                page.fill(BOX, "")
                page.fill(BOX, query)
                expect(page.locator(RESULTS).first).to_contain_text(row)

    def test_every_spelling_of_every_row_is_found(self) -> None:
        listed = (ROOT / "tools/guide/rows.json").read_text("utf-8")
        wanted = [
            (name, f"#row-{row['id']}")
            for row in json.loads(listed)["rows"]
            for name in row["names"] + row["join_types"] + row["python_names"]
            if name.isidentifier()
        ]
        self.assertGreater(len(wanted), 300)
        page = self.tab()
        page.goto("index.html?search=join")
        expect(page.locator(RESULTS).first).to_be_visible()
        names = sorted({name for name, _ in wanted})
        found = page.locator(BOX).evaluate(ANCHORS_FOUND, names)
        missed = [
            (name, row) for name, row in wanted if row not in found[name]
        ]
        self.assertEqual(missed, [])

    def test_a_result_leads_to_its_row_from_a_host_or_a_disk(self) -> None:
        for site, width in [(None, LAPTOP), (SITE.as_uri() + "/", PHONE)]:
            with self.subTest(site=site):
                page = self.tab(width, site)
                page.goto("index.html")
                page.click("#mdbook-search-toggle")
                page.keyboard.type("unionAll")
                expect(page.locator(RESULTS).first).to_be_visible()
                page.keyboard.press("Enter")
                row = page.locator("tr:has(:target)")
                expect(row).to_contain_text("t.union(t)")
                expect(row).to_be_in_viewport()

    def test_a_polars_name_leads_to_the_row_that_uses_it(self) -> None:
        page = self.tab()
        page.goto("index.html?search=semi_join")
        page.click(f"{RESULTS}[href*='{GUIDE}'][href$='#joins-and-unions']")
        expect(page.locator("tr.found")).to_contain_text("semi_join")
        expect(page.locator("tr.found")).to_be_in_viewport()

    def test_the_reader_keeps_their_place(self) -> None:
        for width in (LAPTOP, PHONE):
            page = self.tab(width)
            page.goto(LESSON)
            page.evaluate("document.fonts.ready")
            page.evaluate("scrollTo(0, 4000)")
            for by_key in (True, False):
                with self.subTest(width=width, by_key=by_key):
                    if by_key:
                        page.keyboard.press("/")
                    else:
                        page.click("#mdbook-search-toggle")
                    page.keyboard.type("rank")
                    expect(page.locator(RESULTS).first).to_be_in_viewport()
                    for _ in range(20):
                        page.keyboard.press("ArrowDown")
                    expect(page.locator("li.focus")).to_be_in_viewport()
                    self.assertEqual(page.evaluate("scrollY"), 4000)
                    page.keyboard.press("Escape")
                    expect(page.locator(BOX)).to_be_hidden()
                    self.assertEqual(page.evaluate("scrollY"), 4000)
