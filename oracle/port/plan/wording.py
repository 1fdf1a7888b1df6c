"""An expression in words that the job's author will know."""

import re

from oracle.port.plan.tree import WHOLE, Expression


def as_sql(part: Expression) -> str:
    """As SQL, without tables' names or the casts that only widen a number."""
    text = str(part.java.sql())
    for inner in part.walk():
        if inner.subquery:
            words = (
                "EXISTS (SELECT ...)"
                if inner.kind == "Exists"
                else "(SELECT ...)"
            )
            text = text.replace(inner.java.sql(), words)
        elif inner.kind == "AttributeReference":
            text = text.replace(inner.java.sql(), inner.java.name())
        elif inner.kind == "Cast" and inner is not part:
            [value] = inner.children
            if value.kind == "Literal" or value.type in WHOLE:
                text = text.replace(inner.java.sql(), value.java.sql())
    text = re.sub(r"CAST\(([\d.]+)\w* AS DECIMAL\([\d,]+\)\)", r"\1", text)
    text = re.sub(r"\b(\d+(?:\.\d+)?)(?:L|D|BD)\b", r"\1", text)
    return text[1:-1] if text[0] + text[-1] == "()" else text
