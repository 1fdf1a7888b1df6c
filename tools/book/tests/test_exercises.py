"""The exercises' pages, read one after another."""

import re

from playwright.sync_api import expect

from oracle.project import read_toml

from .reader import LESSON, ROOT, Reader, exercises, lessons

SHOWN = """() => {
    const all = selector => [...document.querySelectorAll(selector)];
    const path = link => link.pathname.replace("/course/", "");
    return {
        title: all("main h1")[0].textContent,
        prose: all("main > :is(p, ul, ol)").map(p => p.innerText).join(""),
        code: all("main pre > code").map(code => code.innerText),
        back: all(".way-back a").map(path),
        place: all(".way-back")[0].innerText,
        previous: path(all(".nav-wrapper .previous")[0]),
        next: path(all(".nav-wrapper .next")[0]),
    };
}"""


def letters(text: str) -> str:
    """Less the spaces and punctuation, some of which are Markdown."""
    return re.sub(r"\W", "", text)


class Exercises(Reader):
    def test_each_has_its_task_its_place_and_a_way_back(self) -> None:
        page = self.tab()
        for lesson in lessons():
            names = exercises(lesson)
            tasks = (ROOT / lesson / "checks").glob("*.toml")
            self.assertCountEqual(names, [task.stem for task in tasks])
            pages = [f"{lesson}/exercises/{name}.html" for name in names]
            for at, name in enumerate(names):
                with self.subTest(name):
                    page.goto(pages[at], wait_until="domcontentloaded")
                    shown = page.evaluate(SHOWN)
                    task = read_toml(ROOT / lesson / f"checks/{name}.toml")
                    self.assertEqual(shown["title"], task["title"])
                    self.assertIn(
                        letters(task["task"]), letters(shown["prose"])
                    )
                    self.assertIn(f"{at + 1} of {len(names)}", shown["place"])
                    self.assertIn(f"{lesson}/index.html", shown["back"])
                    starter = rf"(?s)pub fn {name}\(.*\{{\n    todo!\(\)\n\}}"
                    self.assertRegex("".join(shown["code"]), starter)

                    if at > 0:
                        self.assertEqual(shown["previous"], pages[at - 1])
                    else:
                        self.assertRegex(
                            shown["previous"], f"^{lesson}/[^/]+$"
                        )
                    if at + 1 < len(names):
                        self.assertEqual(shown["next"], pages[at + 1])
                    else:
                        self.assertNotIn("/exercises/", shown["next"])

    def test_a_reader_goes_from_a_lesson_to_its_exercises_and_back(
        self,
    ) -> None:
        first, second, *_ = exercises("day05_windows")
        task = read_toml(ROOT / f"day05_windows/checks/{second}.toml")
        page = self.tab()
        page.goto(LESSON)
        page.locator(f"main a[href$='/{first}.html']").last.click()
        page.get_by_role("link", name=f"Next: {task['title']}").click()
        expect(page.locator("main h1")).to_have_text(task["title"])
        expect(page.locator(".chapter .active")).to_be_in_viewport()
        page.locator(".way-back a").last.click()
        expect(page.locator("#exercises")).to_be_in_viewport()
