// How each block of a document is set.
#import "/theme.typ": *

// No type is smaller than this, apart from indices and exponents.
#let least = 9pt

#let marker(anchor) = if anchor != "" [#metadata(none)#label(anchor)]
#let formula(source) = eval(source, mode: "math")
#let display-math(source) = box(math.equation(math.display(formula(source).body)))
#let inline-math(source) = if "frac(" in source { display-math(source) } else {
  // As high as a line of text, so that it keeps the baseline of the cells beside it.
  show math.equation: set text(top-edge: "cap-height", bottom-edge: "baseline")
  box(math.equation(formula(source).body))
}

#let styled(body, style) = {
  if style in statuses { text(fill: statuses.at(style), weight: if style == "not_applicable" { 400 } else { 700 }, body) }
  else if style == "stated" { text(fill: accent, style: "italic", body) }
  else if style == "strong" { strong(body) }
  else if style == "muted" { text(fill: grey, body) }
  else if style == "fine" { text(fill: grey, size: least, body) }
  else if style == "unbroken" { box(body) }
  else if style == "emphasis" { emph(body) }
  else if style == "sub" { sub(typographic: false, size: 0.75em, body) }
  else if style == "code" { text(font: "DejaVu Sans Mono", size: least, body) }
  else { body }
}

// A word longer than any column may break anywhere.
#let words(typed) = if typed.len() > 34 and typed.contains(regex("\S{34}")) {
  show regex("\S{34,}"): word => word.text.clusters().chunks(6).map(part => box(part.join())).join()
  typed
} else { typed }

#let inline(content) = {
  if type(content) == str { [#words(content)] }
  else if type(content) == array { content.map(inline).join() }
  else if "math" in content { inline-math(content.math) }
  else if "share" in content {
    let bar = box(width: content.share * 100%, height: 100%, fill: statuses.at(content.status))
    box(width: 28pt, height: 4.5pt, baseline: -0.5pt, fill: faint, place(left, bar))
    h(5pt)
  }
  else {
    let body = styled(inline(content.content), content.style)
    marker(content.anchor)
    if content.link == "" { body } else { link(label(content.link), body) }
  }
}

#let set-heading(it) = {
  if it.new_page { pagebreak(weak: true) }
  let (size, above, below) = ((13pt, 17pt, 7pt), (10.5pt, 11pt, 4pt), (10pt, 10pt, 5pt)).at(it.level - 1)
  let numbered = it.number != ""
  let title = if numbered { it.number + "\u{2002}" + it.text } else { it.text }
  show heading: shown => text(size: size, weight: 700, fill: accent, shown.body)
  let named = heading(level: it.level, outlined: numbered, supplement: title, words(title))
  block(
    above: above, below: below, sticky: true, breakable: false, width: 100%, inset: (bottom: if numbered { 3pt } else { 0pt }),
    stroke: if numbered { (bottom: if it.level == 1 { 0.9pt + accent } else { 0.5pt + accent }) },
    layout(room => {
      // A long aside wraps, rather than squeeze the title.
      let aside = calc.min(measure(inline(it.aside)).width + 1pt, calc.max(room.width * 55%, room.width - measure(text(size: size, weight: 700, title)).width - 12pt))
      grid(columns: (1fr, aside), column-gutter: 8pt, align: (bottom, right + bottom), [#marker(it.anchor)#named], par(leading: 3pt, inline(it.aside)))
    }),
  )
}

#let set-paragraph(it) = {
  let body = inline(it.content)
  if it.style == "title" { block(below: 11pt, text(size: 24pt, weight: 700, fill: accent, body)) }
  else if it.style == "subtitle" { block(below: 14pt, text(size: 15pt, body)) }
  else if it.style == "headline" { block(text(size: 13pt, body)) }
  else if it.style != "" {
    set text(size: least, fill: if it.style in ("note", "caption") { ink } else { grey })
    set par(leading: 0.48em)
    if it.content != "" { block(above: 6pt, below: 6pt, sticky: it.style in ("lead", "caption"), body) }
  }
  else { block(body) }
}

#let set-table(it, sticky) = {
  let count = it.columns.len()
  let headed = it.columns.any(column => column.head != "")
  let stretched = it.columns.any(column => column.share > 0)
  let cells(row) = row.cells.enumerate().map(((i, cell)) => {
    let body = [#if i == 0 { marker(row.anchor) }#styled(inline(cell), if row.style == "total" { "strong" } else { row.style })]
    if row.cells.len() < count { table.cell(colspan: count, fill: tint, strong(body)) }
    else { table.cell(breakable: json.encode(cell, pretty: false).len() > 1500, body) }
  })
  let head = table.header(..it.columns.map(column => text(fill: grey, inline(column.head))))
  let long = it.rows.len() > 8 or json.encode(it.rows, pretty: false).len() > 6000
  block(above: 7pt, below: 7pt, breakable: long, sticky: sticky and not long, {
    set text(size: least, hyphenate: count > 2)
    set par(leading: 0.45em)
    if it.caption != "" { block(sticky: true, below: 4pt, strong(inline(it.caption))) }
    table(
      columns: it.columns.map(column => if column.share > 0 { column.share * 1fr } else { auto }),
      align: (x, y) => (left: left, right: right, center: center).at(it.columns.at(x).align) + if headed and y == 0 { bottom } else { top },
      inset: (x: if count > 8 { 3pt } else if stretched { 4pt } else { 7pt }, y: 3pt),
      stroke: (x, y) => (top: if headed and y == 1 { 0.5pt + grey } else if y > 0 { 0.3pt + faint }, bottom: 0.3pt + faint),
      ..if headed { (head, table.hline(stroke: 0.5pt + grey)) },
      ..it.rows.map(cells).flatten(),
    )
  })
}

// Short labels stand in a column before the lines, long ones above them.
#let set-line(line, column) = context {
  let lead = if line.left != none { display-math(line.left) }
  let label = text(size: least, words(line.label))
  let note = text(size: least, fill: grey, inline(line.note))
  if column == none and line.label != "" { block(below: 4pt, emph(label)) }
  let indent = if column == none { 0pt } else { column }
  par(hanging-indent: indent + calc.min(measure(lead).width, 45pt), leading: 4.5pt, {
    marker(line.anchor)
    if indent > 0pt { label; h(indent - measure(label).width) }
    lead
    for piece in line.pieces { if piece == none { linebreak() } else { display-math(piece) } }
    inline(line.text)
    if line.note != "" {
      let short = measure(note).width < 200pt
      if line.pieces.len() > 0 and not short { linebreak() } else if line.pieces.len() > 0 or line.text != "" { h(1.1em, weak: true) }
      if short { box(note) } else { note }
    }
  })
}

#let set-equation(it, sticky) = {
  let margin = par(leading: 0.35em, linebreaks: "simple", text(size: least, hyphenate: true, {
    inline(it.title)
    if it.source != "" and not it.compact { [ ]; text(fill: grey, hyphenate: false, inline(it.source)) }
  }))
  let work = context {
    set text(size: least)
    set par(spacing: 5.5pt, linebreaks: "simple")
    let longest = calc.max(0pt, ..it.lines.map(line => measure(text(size: least, line.label)).width))
    for line in it.lines { set-line(line, if longest == 0pt { 0pt } else if longest < 58pt { longest + 7pt }) }
    if it.remark != "" { par(leading: 0.4em, text(size: least, fill: grey, emph(inline(it.remark)))) }
  }
  block(
    above: 0pt, below: 0pt, breakable: it.lines.len() > 8 or it.lines.any(line => line.pieces.len() > 20),
    sticky: sticky, width: 100%, inset: (y: if it.compact { 2.6pt } else { 3.8pt }), stroke: (top: 0.25pt + faint),
    grid(
      columns: if it.compact { (22%, 1fr, 13%) } else { (28%, 1fr) }, column-gutter: 6pt,
      align: if it.lines.len() == 1 { horizon } else { top }, margin, work,
      ..if it.compact { (align(right, par(leading: 0.3em, text(size: least, fill: grey, hyphenate: false, inline(it.source)))),) },
    ),
  )
}

#let set-picture(it, words) = block(above: 6pt, below: 8pt, breakable: false, width: 100%, {
  let drawn(..size) = image(bytes(it.svg), format: "svg", alt: it.caption, ..size)
  context align(center, if measure(drawn()).height > 225mm { drawn(height: 225mm) } else { drawn() })
  v(-4pt)
  text(size: least, fill: grey)[*#words.picture #it.number* #h(0.5em) #inline(it.caption)]
})

#let set-contents(it) = {
  if it.new_page { pagebreak(weak: true) }
  block(above: 17pt, below: 8pt, text(size: 13pt, weight: 700, fill: accent, it.title))
  set outline.entry(fill: text(fill: grey, repeat(".", gap: 2.5pt)))
  show outline.entry.where(level: 1): set block(above: 5pt)
  show outline.entry.where(level: 2): set text(size: 9pt)
  outline(title: none, depth: it.depth, indent: 11pt)
}

#let set-signatures(it) = {
  block(breakable: false, grid(
    columns: (1fr,) * it.labels.len(), rows: 22mm, inset: 5pt, stroke: 0.4pt + grey, align: bottom,
    ..it.labels.map(label => text(size: least, fill: grey, label)),
  ))
}

#let set-blocks(blocks, words) = {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  for (i, it) in blocks.enumerate() {
    let before-result = blocks.at(i + 1, default: (:)).at("style", default: "") in statuses
    let signed = blocks.slice(i, calc.min(i + 5, blocks.len())).any(next => next.kind == "signatures")
    if it.kind == "heading" { set-heading(it) }
    else if it.kind == "paragraph" { set-paragraph(it) }
    else if it.kind == "table" { set-table(it, before-result or signed) }
    else if it.kind == "equation" { set-equation(it, before-result) }
    else if it.kind == "picture" { set-picture(it, words) }
    else if it.kind == "contents" { set-contents(it) }
    else if it.kind == "signatures" { set-signatures(it) }
    else if it.style in statuses {
      let (colour, headed) = (statuses.at(it.style), it.blocks.any(inner => inner.at("style", default: "") == "headline"))
      block(
        above: if headed { 9pt } else { 4pt }, below: 7pt, width: 100%, inset: (x: 8pt, y: if headed { 8pt } else { 4.5pt }), breakable: json.encode(it.blocks, pretty: false).len() > 5000,
        fill: colour.lighten(93%), stroke: (left: 2.5pt + colour), set-blocks(it.blocks, words),
      )
    } else {
      block(above: 5pt, below: 4pt, width: 100%, inset: (left: 6pt, top: 2pt), stroke: (left: 1pt + faint), set-blocks(it.blocks, words))
    }
  }
}
