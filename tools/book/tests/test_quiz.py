"""The page of questions after each lesson."""

from playwright.sync_api import expect

from oracle.project import read_toml

from .reader import ROOT, SITE, Reader, lessons

QUIZ = "day01_basics/quiz.html"
# From the reason of that page's first question, on which Polars differs.
REASON = "keeps the fraction"


class Quiz(Reader):
    def test_each_lesson_has_all_its_questions_with_no_answer_showing(
        self,
    ) -> None:
        page = self.tab()
        for lesson in lessons():
            count = len(read_toml(ROOT / lesson / "quiz.toml")["questions"])
            page.goto(f"{lesson}/quiz.html")
            answers = page.locator(".quiz details strong")
            expect(answers).to_have_count(count)
            expect(answers.locator("visible=true")).to_have_count(0)

    def test_the_keyboard_makes_both_choices_and_gets_the_reason(
        self,
    ) -> None:
        page = self.tab()
        page.goto(QUIZ)
        question = page.locator(".quiz").first
        wanted = question.locator("[data-right]").first
        question.get_by_role("radio").first.focus()
        page.keyboard.press("Space")
        for _ in range(3):
            if not wanted.is_checked():
                page.keyboard.press("ArrowRight")
        expect(question.get_by_text(REASON)).to_be_hidden()
        page.keyboard.press("Tab")
        page.keyboard.press("Space")  # Yes, that is Spark's answer.
        expect(question.get_by_role("status")).to_have_text("Half right.")
        expect(question.get_by_text(REASON)).to_be_visible()
        page.keyboard.press("ArrowRight")
        expect(question.get_by_role("status")).to_have_text("Right.")
        expect(page.locator(".quiz details[open]")).to_have_count(1)

    def test_the_search_gives_no_answer_away(self) -> None:
        index = next(SITE.glob("searchindex*.js")).read_text("utf-8")
        self.assertTrue("day01_basics/index.html" in index)
        indexed = [name for name in lessons() if f"{name}/quiz." in index]
        self.assertEqual(indexed, [], "leave these out in book.toml")

    def test_an_answer_opens_without_javascript(self) -> None:
        page = self.browser.new_page(java_script_enabled=False)
        self.addCleanup(page.close)
        page.goto(self.hosted + QUIZ)
        question = page.locator(".quiz").first
        expect(question.get_by_text(REASON)).to_be_hidden()
        question.get_by_text("Show the answer").press("Enter")
        expect(question.get_by_text(REASON)).to_be_visible()
