"""Values that can be read only once something else is known, such as a position once its member is."""

from collections.abc import Iterable

from steelcli.model.result import Refusal
from steelcli.reading.grammar import Reader, Schema, Spec, nearest
from steelcli.reading.tree import Node


class Later(Spec):
    """Kept as its node."""

    def __init__(self, spec: Spec) -> None:
        self._spec, self.wanted = spec, spec.wanted

    def read(self, node: Node, reader: Reader, key: str) -> Node:
        return node

    def schema(self) -> Schema:
        return self._spec.schema()


def unknown(kind: str, name: str, known: Iterable[str], key: str) -> Refusal:
    near = nearest(name, known := list(known))
    advice = f"did you mean {near}?" if near else f"they are {', '.join(known[:12])}{', ...' * (len(known) > 12)}"
    if kind == "node":
        return Refusal(f"{key}: no node is named '{name[:40]}'; {advice}", key)
    return Refusal(f"{key}: no member is named '{name[:40]}'; {advice}", key)
