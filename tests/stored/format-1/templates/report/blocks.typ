// How each block of a document is set.
#import "/theme.typ": *

#let marker(anchor) = if anchor != "" [#metadata(none)#label(anchor)]
#let formula(source) = eval(source, mode: "math")
#let inline-math(source) = box(math.equation(formula(source).body))
#let display-math(source) = box(math.equation(math.display(formula(source).body)))

#let styled(body, style) = {
  if style in statuses { text(fill: statuses.at(style), weight: if style == "not_applicable" { 400 } else { 700 }, body) }
  else if style == "strong" { strong(body) }
  else if style == "muted" { text(fill: grey, body) }
  else if style == "fine" { text(fill: grey, size: 0.87em, body) }
  else if style == "unbroken" { box(body) }
  else if style == "emphasis" { emph(body) }
  else if style == "sub" { sub(typographic: false, size: 0.75em, body) }
  else if style == "code" { text(font: "DejaVu Sans Mono", size: 0.8em, body) }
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
  let (size, above, below) = ((14pt, 22pt, 9pt), (11.5pt, 17pt, 7pt), (10pt, 13pt, 6pt)).at(it.level - 1)
  let numbered = it.number != ""
  let title = if numbered { it.number + "\u{2002}" + it.text } else { it.text }
  show heading: shown => text(size: size, weight: 700, fill: accent, shown.body)
  let named = heading(level: it.level, outlined: numbered, supplement: title, words(title))
  block(
    above: above, below: below, sticky: true, breakable: false, width: 100%, inset: (bottom: if numbered { 4pt } else { 0pt }),
    stroke: if numbered { (bottom: if it.level == 1 { 0.9pt + accent } else { 0.4pt + faint }) },
    grid(columns: (1fr, auto), column-gutter: 8pt, align: bottom, [#marker(it.anchor)#named], inline(it.aside)),
  )
}

#let set-paragraph(it) = {
  let body = inline(it.content)
  if it.style == "title" { block(below: 11pt, text(size: 26pt, weight: 700, fill: accent, body)) }
  else if it.style == "subtitle" { block(below: 14pt, text(size: 15pt, body)) }
  else if it.style == "headline" { block(text(size: 13pt, body)) }
  else if it.style == "lead" { block(sticky: true, below: 7pt, text(size: 8.5pt, fill: grey, body)) }
  else if it.style in ("small", "legend") { block(below: 8pt, text(size: 8.5pt, fill: grey, body)) }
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
  let head = table.header(..it.columns.map(column => text(fill: grey, size: 0.94em, inline(column.head))))
  let long = it.rows.len() > 8 or json.encode(it.rows, pretty: false).len() > 6000
  block(above: 8pt, below: 10pt, breakable: long, sticky: sticky and not long, {
    set text(size: if count > 8 { 8pt } else { 9pt }, hyphenate: count > 2)
    set par(leading: 0.45em)
    if it.caption != "" { block(sticky: true, below: 4pt, strong(inline(it.caption))) }
    table(
      columns: it.columns.map(column => if column.share > 0 { column.share * 1fr } else { auto }),
      align: (x, y) => (left: left, right: right, center: center).at(it.columns.at(x).align) + if headed and y == 0 { bottom } else { top },
      inset: (x: if stretched or count > 8 { 4pt } else { 7pt }, y: 3.8pt),
      stroke: (x, y) => (top: if headed and y == 1 { 0.5pt + grey } else if y > 0 { 0.3pt + faint }, bottom: 0.3pt + faint),
      ..if headed { (head, table.hline(stroke: 0.5pt + grey)) },
      ..it.rows.map(cells).flatten(),
    )
  })
}

// Short labels stand in a column before the lines, long ones above them.
#let set-line(line, column) = context {
  let lead = if line.left != none { display-math(line.left) }
  let label = text(size: 8pt, words(line.label))
  let note = text(size: 7.8pt, fill: grey, inline(line.note))
  if column == none and line.label != "" { block(below: 4pt, emph(label)) }
  let indent = if column == none { 0pt } else { column }
  par(hanging-indent: indent + calc.min(measure(lead).width, 45pt), leading: 4.5pt, {
    marker(line.anchor)
    if indent > 0pt { label; h(indent - measure(label).width) }
    lead
    for piece in line.pieces { if piece == none { linebreak() } else { display-math(piece) } }
    inline(line.text)
    if line.note != "" {
      let short = measure(note).width < 230pt
      if line.pieces.len() > 0 and not short { linebreak() } else if line.pieces.len() > 0 or line.text != "" { h(1.1em, weak: true) }
      if short { box(note) } else { note }
    }
  })
}

#let set-equation(it, sticky) = {
  let margin = par(leading: 0.4em, text(size: 8.3pt, {
    inline(it.title)
    if it.source != "" { [ ]; text(size: 7pt, fill: grey, hyphenate: false, inline(it.source)) }
  }))
  let work = context {
    set text(size: 9.3pt)
    set par(spacing: 5.5pt, linebreaks: "simple")
    let longest = calc.max(0pt, ..it.lines.map(line => measure(text(size: 8pt, line.label)).width))
    for line in it.lines { set-line(line, if longest == 0pt { 0pt } else if longest < 58pt { longest + 7pt }) }
    if it.remark != "" { par(leading: 0.4em, text(size: 7.8pt, fill: grey, emph(inline(it.remark)))) }
  }
  block(
    above: 0pt, below: 0pt, breakable: it.lines.len() > 8 or it.lines.any(line => line.pieces.len() > 20),
    sticky: sticky, width: 100%, inset: (y: 3.8pt), stroke: (top: 0.25pt + faint),
    grid(columns: (28%, 1fr), column-gutter: 8pt, align: if it.lines.len() == 1 { horizon } else { top }, margin, work),
  )
}

#let set-picture(it, words) = block(above: 10pt, below: 12pt, breakable: false, width: 100%, {
  let drawn(..size) = image(bytes(it.svg), format: "svg", alt: it.caption, ..size)
  context align(center, if measure(drawn()).height > 225mm { drawn(height: 225mm) } else { drawn() })
  v(-4pt)
  text(size: 8.5pt, fill: grey)[*#words.picture #it.number* #h(0.5em) #inline(it.caption)]
})

#let set-contents(it) = {
  if it.new_page { pagebreak(weak: true) }
  block(above: 22pt, below: 10pt, text(size: 14pt, weight: 700, fill: accent, it.title))
  set outline.entry(fill: text(fill: grey, repeat(".", gap: 2.5pt)))
  show outline.entry.where(level: 1): set block(above: 7pt)
  show outline.entry.where(level: 2): set text(size: 9pt)
  outline(title: none, depth: it.depth, indent: 11pt)
}

#let set-signatures(it) = {
  v(1fr)
  block(breakable: false, grid(
    columns: (1fr,) * it.labels.len(), rows: 27mm, inset: 5pt, stroke: 0.4pt + grey, align: bottom,
    ..it.labels.map(label => text(size: 8pt, fill: grey, label)),
  ))
}

#let set-blocks(blocks, words) = {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  for (i, it) in blocks.enumerate() {
    let before-result = blocks.at(i + 1, default: (:)).at("style", default: "") in statuses
    if it.kind == "heading" { set-heading(it) }
    else if it.kind == "paragraph" { set-paragraph(it) }
    else if it.kind == "table" { set-table(it, before-result) }
    else if it.kind == "equation" { set-equation(it, before-result) }
    else if it.kind == "picture" { set-picture(it, words) }
    else if it.kind == "contents" { set-contents(it) }
    else if it.kind == "signatures" { set-signatures(it) }
    else if it.style in statuses {
      let colour = statuses.at(it.style)
      block(
        above: 8pt, below: 9pt, width: 100%, inset: (x: 9pt, y: 8pt), breakable: json.encode(it.blocks, pretty: false).len() > 5000,
        fill: colour.lighten(93%), stroke: (left: 2.5pt + colour), set-blocks(it.blocks, words),
      )
    } else {
      block(above: 5pt, below: 4pt, width: 100%, inset: (left: 6pt, top: 2pt), stroke: (left: 1pt + faint), set-blocks(it.blocks, words))
    }
  }
}
