"""What is timed."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Case:
    lesson: str
    step: str
    tables: tuple[str, ...]
    # The lesson's forms to time. The first is the one that it teaches.
    forms: tuple[str, ...] = ("",)
    extension: str = "parquet"

    def inputs(self, folder: Path) -> dict[str, Path]:
        return {t: folder / f"{t}.{self.extension}" for t in self.tables}


FORMS = ("plain", "tuned", "partitioned")
CHALLENGE = ("day05_windows", "challenge", ("sales",), FORMS)
CASES = {
    "challenge": Case(*CHALLENGE),
    "challenge from CSV": Case(*CHALLENGE, extension="csv"),
    "top_two_per_region": Case(
        "day05_windows", "top_two_per_region", ("sales",)
    ),
    "full join": Case("joins_unions", "full", ("employees", "departments")),
    "join_aggregate": Case(
        "sql_vs_api",
        "join_aggregate",
        ("transactions", "regions"),
        ("sql", "api", "tuned"),
    ),
    "df5": Case(
        "df5_pipeline",
        "df5",
        ("df1", "df2", "df3"),
        ("classic", "naive", "spilled", "optimized"),
    ),
}
