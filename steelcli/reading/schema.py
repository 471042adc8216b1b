"""A JSON Schema in which what repeats is written once."""

import json
from collections import Counter
from collections.abc import Callable

from steelcli.reading.grammar import Schema

_WORTH_A_NAME = 80  # characters


def _with_parts(schema: Schema, change: Callable[[Schema, str], Schema], name: str) -> Schema:
    """`change` is given each schema that it holds, and the key that this describes."""
    changed = dict(schema)
    for key, part in schema.items():
        if key == "properties":
            changed[key] = {field: change(each, field) for field, each in part.items()}
        elif key in ("anyOf", "oneOf", "allOf"):
            changed[key] = [change(each, name) for each in part]
        elif key in ("items", "additionalProperties") and isinstance(part, dict):
            changed[key] = change(part, name)
    return changed


def without_repeats(schema: Schema) -> Schema:
    uses: Counter[str] = Counter()
    names: dict[str, str] = {}
    taken: Counter[str] = Counter()
    definitions: dict[str, Schema] = {}

    def count(part: Schema, name: str) -> Schema:
        uses[text := json.dumps(part)] += 1
        return _with_parts(part, count, name) if uses[text] == 1 else part

    def refer(part: Schema, name: str) -> Schema:
        text = json.dumps(part)
        if uses[text] == 1 or len(text) < _WORTH_A_NAME:
            return _with_parts(part, refer, name)
        if text not in names:
            taken[name] += 1
            names[text] = name if taken[name] == 1 else f"{name}.{taken[name]}"
            definitions[names[text]] = _with_parts(part, refer, name)
        return {"$ref": f"#/$defs/{names[text]}"}

    count(schema, "")
    return _with_parts(schema, refer, "") | {"$defs": definitions}
