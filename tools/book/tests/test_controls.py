"""The sidebar, and reading by keyboard."""

from playwright.sync_api import Locator, Page, expect

from .reader import GUIDE, LESSON, PHONE, Reader, lessons


def tab_to(page: Page, control: Locator) -> None:
    element = control.element_handle()
    for _ in range(150):
        page.keyboard.press("Tab")
        if element.evaluate("e => e === document.activeElement"):
            return
    raise AssertionError(f"Tab does not reach {control}")


class Sidebar(Reader):
    def test_the_lessons_have_their_numbers_and_titles(self) -> None:
        page = self.tab()
        page.goto("index.html")
        for number, (name, title) in enumerate(lessons().items(), 1):
            link = page.locator(f".chapter a[href='{name}/index.html']")
            expect(link).to_have_text(f"{number}. {title}")

    def test_it_follows_the_reader_down_and_up(self) -> None:
        page = self.tab()
        page.goto(GUIDE)
        current = page.locator(".current-header")
        for share in (0.9, 0.5, 0.1):
            before = current.all_inner_texts()
            page.evaluate(
                f"scrollTo(0, {share} * document.body.scrollHeight)"
            )
            expect(current).not_to_have_text(before or "")
            expect(current).to_be_in_viewport()

    def test_on_a_phone_it_opens_at_the_place_and_closes(self) -> None:
        page = self.tab(PHONE)
        page.goto(GUIDE)
        page.evaluate("scrollTo(0, 0.8 * document.body.scrollHeight)")
        page.click("#mdbook-sidebar-toggle")
        expect(page.locator(".current-header")).to_be_in_viewport()
        page.click(".current-header")
        expect(page.locator("#mdbook-sidebar")).to_be_hidden()
        expect(page.locator("main :target")).to_be_in_viewport()


class Keyboard(Reader):
    def test_tab_reaches_the_sidebars_buttons(self) -> None:
        page = self.tab()
        page.goto("index.html")
        group = page.locator(".chapter > li", has_text="Exercises").first
        tab_to(page, group.locator(".chapter-fold-toggle").first)
        page.keyboard.press("Enter")
        expect(group.get_by_text("Exercises", exact=True)).to_be_visible()

        sidebar = page.locator("#mdbook-sidebar")
        tab_to(page, page.locator("#mdbook-sidebar-toggle"))
        page.keyboard.press("Enter")
        expect(sidebar).to_be_hidden()
        page.keyboard.press("Space")
        expect(sidebar).to_be_in_viewport()

    def test_tab_skips_the_sidebar_and_copies_code(self) -> None:
        page = self.tab()
        page.context.grant_permissions(["clipboard-read", "clipboard-write"])
        page.goto(LESSON)
        tab_to(page, page.locator(".skip"))
        page.keyboard.press("Enter")
        expect(page.locator("main")).to_be_focused()
        block = page.locator(".polars pre").first
        tab_to(page, block.locator(".clip-button"))
        expect(block.locator(".buttons")).to_have_css("opacity", "1")
        page.keyboard.press("Enter")
        copied = page.evaluate("navigator.clipboard.readText()")
        self.assertEqual(copied, block.locator("code").text_content())
        expect(block.locator(".clip-button")).to_be_focused()

    def test_an_arrow_scrolls_wide_code_and_stays_on_the_page(self) -> None:
        page = self.tab(PHONE)
        page.goto("source/shared/src/recipes.rs.html")
        code = page.locator("main pre > code")
        tab_to(page, code)
        page.keyboard.press("ArrowRight")
        expect(code).not_to_have_js_property("scrollLeft", 0)
        self.assertTrue(page.url.endswith("recipes.rs.html"))
