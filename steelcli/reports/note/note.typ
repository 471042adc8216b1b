// Sets the blocks of blocks.py on A4. Strings are shown as they are, and never evaluated.
#let (note, tones) = json(bytes(sys.inputs.data))
#let tone(name) = rgb(tones.at(name, default: "#1c2128"))
#let quiet = text.with(fill: tone("quiet"))
#let rule = rgb("#d0d7de")

#let words(it) = {
  if it.gauge != none {
    let bar = box(width: it.gauge * 100%, height: 100%, fill: tone(it.tone))
    return box(box(width: 9mm, height: 1.6mm, fill: rule, align(left, bar)) + h(1.2mm) + it.text)
  }
  let body = text(fill: tone(it.tone), weight: if it.bold { "bold" } else { "regular" }, it.text)
  if it.link == "" { body } else { link(label(it.link), body) }
}

#let maths(it, raised: false) = {
  let parts = it.parts.enumerate().map(((at, part)) => maths(part, raised: raised or (it.kind == "power" and at == 1)))
  let kind = it.kind
  if kind == "name" { math.italic(symbol(it.text)) }
  else if kind == "sign" {
    let gap = h(if it.text in ("·", "×", "/", ";") { .12em } else { .25em })
    gap + math.class("normal", it.text) + gap
  }
  else if kind == "row" { parts.join() }
  else if kind == "fraction" { if raised { math.frac(..parts) } else { math.display(math.frac(..parts)) } }
  else if kind == "index" { math.attach(parts.at(0), b: parts.at(1)) }
  else if kind == "power" { math.attach(parts.at(0), t: parts.at(1)) }
  else if kind == "root" { math.root(if it.text != "" { it.text }, parts.at(0)) }
  else if kind == "fence" { math.lr([#symbol(it.text.first())#parts.at(0)#symbol(it.text.last())]) }
  else { math.class("normal", math.upright(it.text)) }
}

#let equation(it) = par(hanging-indent: 1.5em, leading: .45em, {
  it.pieces.map(piece => math.equation(math.display(maths(piece)))).join(sym.zws)
  if it.aside != "" { h(.8em, weak: true) + sym.zws + quiet(size: 7pt, it.aside) }
})

#let tabled(it, size: 8pt, inset: 2.2pt) = if it.columns.len() > 0 {
  set text(size: size)
  set par(leading: .4em)
  let titled = it.columns.any(column => column.title != "")
  table(
    columns: it.columns.map(column => if column.share == 0 { auto } else { column.share * 1fr }),
    align: it.columns.map(column => if column.right { right } else { left }),
    inset: (x: 3pt, y: inset),
    stroke: (_, y) => (bottom: if titled and y == 0 { .6pt + tone("quiet") } else { .3pt + rule }),
    ..if titled { (table.header(..it.columns.map(column => quiet(style: "italic", column.title))),) },
    ..it.rows.flatten().map(cell => table.cell(breakable: cell.text.len() > 600, words(cell))),
  )
}

#let shown(it) = {
  let kind = it.is
  if kind == "Heading" {
    if it.new_page { pagebreak(weak: true) }
    let title = heading(level: it.level, outlined: it.level < 3, it.text)
    if it.anchor != "" { title = [#title#label(it.anchor)] }
    if it.level == 2 {
      let line = grid(columns: (1fr, auto), align: bottom, title, if it.verdict != none { words(it.verdict) })
      block(sticky: true, width: 100%, below: 5pt, inset: (bottom: 3pt), stroke: (bottom: .9pt), line)
    } else { title }
  } else if kind == "Paragraph" { par(it.texts.map(words).join()) }
  else if kind == "Bullets" {
    let items = list(..it.items)
    if it.warning {
      block(width: 100%, inset: 4pt, fill: rgb("#fff8dc"), stroke: (left: 1.5pt + tone("not-verified")), items)
    } else { items }
  } else if kind == "Table" { tabled(it) }
  else if kind == "Figure" {
    align(center, block(breakable: false, {
      if it.caption != "" { block(below: 2pt, quiet(size: 8pt, style: "italic", it.caption)) }
      image(bytes(it.svg), format: "svg", width: it.width * 1mm)
    }))
  } else if kind == "Working" {
    let cells = it.rows.flatten().map(each => grid.cell(colspan: each.sixths, breakable: false, equation(each)))
    grid(columns: (1fr,) * 6, column-gutter: 6pt, row-gutter: 4.5pt, align: horizon, ..cells)
  } else if kind == "Beside" {
    let stacks = it.stacks.map(stack => stack.map(shown).join())
    grid(columns: it.shares.map(share => share * 1fr), column-gutter: 4mm, ..stacks)
  } else if kind == "Together" {
    let body = it.blocks.map(shown).join()
    let above = if it.blocks.first().at("level", default: 3) == 2 { 20pt } else { 8pt }
    block(above: above, layout(room => block(breakable: measure(body, width: room.width).height > 200mm, body)))
  } else { panic("no way to set " + kind) }
}

// The item that a page starts with, unless a new part starts it.
#let running() = {
  let page = here().page()
  let begun = query(heading.where(outlined: true)).filter(each => {
    let place = each.location().position()
    place.page < page or (place.page == page and place.y < 30mm)
  })
  note.title + if begun.len() > 0 and begun.last().level == 2 { [ · #begun.last().body] }
}

#let covered = note.contents != ""
#set document(title: (note.title, ..note.subjects).join(" · "), date: none)
#set text(font: "Libertinus Serif", size: 8.5pt, lang: note.language, fill: tone(""), hyphenate: false)
#set par(leading: .45em, spacing: 6pt)
#set block(spacing: 6pt)
#set page(
  paper: "a4",
  margin: (x: 15mm, top: 19mm, bottom: 17mm),
  header: context if here().page() > 1 { quiet(size: 8pt, grid(columns: (1fr, 1fr), align: (left, right), note.header, running())) },
  footer: context quiet(size: 8pt, note.footer + h(1fr) + counter(page).display("1 / 1", both: true)),
)
#show math.equation: set text(size: 8pt, top-edge: "bounds", bottom-edge: "bounds")
#show heading.where(level: 1): set text(size: 15pt)
#show heading.where(level: 1): set block(above: 16pt, below: 9pt)
#show heading.where(level: 2): set text(size: 12pt)
#show heading.where(level: 3): set text(size: 9.5pt)
#show heading.where(level: 3): set block(above: 9pt, below: 5pt)

#if covered {
  v(1fr)
  block(below: 22pt, text(size: 30pt, weight: "bold", note.title))
  for subject in note.subjects { block(below: 12pt, text(size: 16pt, subject)) }
  v(16mm)
  tabled(note.identity, size: 11pt, inset: 7pt)
  v(2fr)
  pagebreak()
  {
    set text(size: 10pt)
    set par(leading: .7em)
    outline(title: note.contents, depth: 2, indent: 5mm)
  }
  pagebreak()
} else {
  block(below: 10pt, text(size: 20pt, weight: "bold", note.title))
  for subject in note.subjects { block(text(size: 12pt, subject)) }
  tabled(note.identity, size: 9pt)
}
#for each in note.blocks { shown(each) }
