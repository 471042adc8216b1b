"""Where ENV 1993-1-1 treats built-up columns."""

_NUMBERS = {"general": "5.9.1", "laced": "5.9.2", "battened": "5.9.3", "close": "5.9.4-5", "rigid battens": "5.9.3.4"}


def built_up_clauses(standard: str = "ENV 1993-1-1", borrowed: bool = False) -> dict[str, str]:
    """By topic. A code that has `borrowed` the model says so, and is spared the whole column's check in its plane."""
    numbers = _NUMBERS | ({"borrowed": "5.9"} if borrowed else {"whole in plane": "5.9.1"})
    return {topic: f"{standard} {number}" for topic, number in numbers.items()}
