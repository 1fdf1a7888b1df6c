"""Makes a faulty query and its tables smaller, while the fault stays."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from oracle.combine.judge import Judge, Verdict
from oracle.combine.syntax import Sql
from oracle.spark.small_tables import Tables, with_rows

MOST_TRIES = 20


@dataclass(frozen=True)
class Fault:
    query: Sql
    tables: Tables
    verdict: Verdict

    def __str__(self) -> str:
        lines = [f"{self.verdict.name}:", str(self.query)]
        words = re.findall(r"\w+", str(self.query))
        for name, table in self.tables.items():
            names = table.schema.names
            shown = [at for at, column in enumerate(names) if column in words]
            if name in words:
                rows = [[row[at] for at in shown] for row in table.rows]
                header = ", ".join(names[at] for at in shown)
                lines.append(f"{name}({header}): {rows}")
        return "\n    ".join([*lines, *self.verdict.detail.splitlines()])


def shrunk(fault: Fault, judge: Judge) -> Fault:
    tried = {str(fault.query)}
    for _ in range(MOST_TRIES):
        untried = (q for q in _simpler(fault.query) if str(q) not in tried)
        query = next(untried, None)
        if query is None:
            break
        tried.add(str(query))
        fault = _if_alike(fault, query, fault.tables, judge)
    for name in fault.tables.keys() & str(fault.query).split():
        fault = _with_fewer_rows(fault, name, judge)
    return fault


def _simpler(query: Sql) -> Iterator[Sql]:
    for node in query.nodes():
        for other in node.simpler:
            yield query.swapped(node, other)


def _with_fewer_rows(fault: Fault, name: str, judge: Judge) -> Fault:
    """Halves the table for as long as one half shows the fault."""
    table = fault.tables[name]
    middle = len(table.rows) // 2
    for rows in (table.rows[:middle], table.rows[middle:]) if middle else ():
        tables = with_rows(fault.tables, name, rows)
        smaller = _if_alike(fault, fault.query, tables, judge)
        if smaller is not fault:
            return _with_fewer_rows(smaller, name, judge)
    return fault


def _if_alike(
    fault: Fault, query: Sql, tables: Tables, judge: Judge
) -> Fault:
    """The new case if it has the same fault, or else the old one."""
    verdict = judge.verdict(str(query), tables)
    is_alike = verdict.name == fault.verdict.name
    return Fault(query, tables, verdict) if is_alike else fault
