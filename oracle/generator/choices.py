"""Expands the braces in a line of SQL from tools/guide/spark/proofs/."""

import re

COMPARISONS = "{=;<>;<;<=;>;>=;<=>}"


def choices(text: str) -> list[str]:
    """`a {+;-} b` gives `a + b` and `a - b`. `{?}` is each comparison."""
    text = text.replace("{?}", COMPARISONS)
    found = re.search(r"\{(.*?)\}", text)
    if not found:
        return [text]
    before, after = text[: found.start()], text[found.end() :]
    return [
        each
        for choice in found[1].split(";")
        for each in choices(before + choice + after)
    ]
