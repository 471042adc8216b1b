"""The note as one self-contained HTML file, with its mathematics in MathML."""

from collections.abc import Iterable, Iterator
from html import escape
from pathlib import Path
from typing import assert_never

from steelcli.reports.language import visible
from steelcli.reports.note import blocks as b

_STYLE = Path(__file__).with_name("note.css")
_ELEMENTS = {"name": "mi", "number": "mn", "word": "mtext", "row": "mrow", "fraction": "mfrac"}
_ELEMENTS |= {"index": "msub", "power": "msup", "root": "msqrt"}


def _safe(text: str) -> str:
    return escape(visible(text), quote=False)


def _text(text: b.Text) -> str:
    body = _safe(text.text)
    if text.gauge is not None:
        return f'<span class="bar {text.tone}"><i style="width:{text.gauge:.0%}"></i></span>{body}'
    body = f'<a href="#{text.link}">{body}</a>' if text.link else body
    body = f'<span class="{text.tone}">{body}</span>' if text.tone else body
    return f"<b>{body}</b>" if text.bold else body


def _maths(node: b.Maths) -> str:
    inside = "".join(map(_maths, node.parts))
    if node.kind == "sign":
        gap = ".12em" if node.text in "·×/;" else ".25em"
        return f'<mo lspace="{gap}" rspace="{gap}">{_safe(node.text)}</mo>'
    if node.kind == "fence":
        return f"<mrow><mo>{node.text[0]}</mo>{inside}<mo>{node.text[1]}</mo></mrow>"
    if node.kind == "root" and node.text:
        return f"<mroot>{inside}<mn>{node.text}</mn></mroot>"
    return f"<{_ELEMENTS[node.kind]}>{inside or _safe(node.text)}</{_ELEMENTS[node.kind]}>"


def _equation(equation: b.Equation) -> str:
    pieces = "<wbr>".join(f'<math displaystyle="true">{_maths(piece)}</math>' for piece in equation.pieces)
    return f'<p style="grid-column:span {equation.sixths}">{pieces} <small>{_safe(equation.aside)}</small></p>'


def _table(table: b.Table) -> str:
    kinds = [("right " if column.right else "") + ("free" if column.share else "tight") for column in table.columns]

    def row(tag: str, cells: Iterable[str]) -> str:
        return "<tr>" + "".join(f'<{tag} class="{kinds[place]}">{cell}' for place, cell in enumerate(cells))

    titles = [_safe(column.title) for column in table.columns]
    head = f"<thead>{row('th', titles)}</thead>" if any(titles) else ""
    return f"<table>{head}" + "\n".join(row("td", map(_text, cells)) for cells in table.rows) + "</table>"


def _block(block: b.Block) -> str:
    match block:
        case b.Heading():
            attributes = f' id="{block.anchor}"' * bool(block.anchor) + ' class="new-page"' * block.new_page
            body = f"<span>{_safe(block.text)}</span>{_text(block.verdict) if block.verdict else ''}"
            return f"<h{block.level + 1}{attributes}>{body}</h{block.level + 1}>"
        case b.Paragraph():
            return f"<p>{''.join(map(_text, block.texts))}</p>"
        case b.Bullets():
            items = "".join(f"<li>{_safe(item)}" for item in block.items)
            return f'<ul class="{"warnings" * block.warning}">{items}</ul>'
        case b.Table():
            return _table(block)
        case b.Figure():
            caption = f"<figcaption>{_safe(block.caption)}</figcaption>"
            return f'<figure style="max-width:{block.width:.0f}mm">{caption}{block.svg}</figure>'
        case b.Working():
            return f'<div class="working">{"".join(_equation(each) for row in block.rows for each in row)}</div>'
        case b.Beside():
            shares = " ".join(f"minmax(0,{share}fr)" for share in block.shares)
            stacks = "".join(f"<div>{_blocks(stack)}</div>" for stack in block.stacks)
            return f'<div class="beside" style="grid-template-columns:{shares}">{stacks}</div>'
        case b.Together():
            return f"<section>{_blocks(block.blocks)}</section>"
    assert_never(block)


def _blocks(blocks: Iterable[b.Block]) -> str:
    return "\n".join(map(_block, blocks))


def _contents(blocks: Iterable[b.Block]) -> Iterator[str]:
    for block in blocks:
        if isinstance(block, b.Together):
            yield from _contents(block.blocks)
        elif isinstance(block, b.Heading) and block.anchor:
            yield f'<a class="level-{block.level}" href="#{block.anchor}">{_safe(block.text)}</a>'


def _css_string(text: str) -> str:
    return '"' + "".join(each if each.isalnum() else f"\\{ord(each):06x}" for each in visible(text)) + '"'


def write(note: b.Note) -> bytes:
    tones = "".join(f".{name} {{ color: {colour} }}\n" for name, colour in b.TONES.items())
    margins = (
        f"@top-left {{ content: {_css_string(note.header)} }} @bottom-left {{ content: {_css_string(note.footer)} }}"
    )
    subjects = "".join(f'<p class="subject">{_safe(subject)}</p>' for subject in note.subjects)
    contents = f"<nav><h2>{note.contents}</h2>{''.join(_contents(note.blocks))}</nav>" if note.contents else ""
    return f"""<!DOCTYPE html>
<html lang="{note.language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{_safe(" · ".join((note.title, *note.subjects[:1])))}</title>
<style>
{_STYLE.read_text("utf-8")}{tones}@page {{ {margins} }}
</style>
</head>
<body>
<header class="{"cover" * bool(note.contents)}"><h1>{note.title}</h1>{subjects}{_table(note.identity)}</header>
{contents}
{_blocks(note.blocks)}
<footer class="quiet">{_safe(note.footer)}</footer>
</body>
</html>
""".encode()
