// The pages of the PDF. All content comes from document.json.
#import "/theme.typ": *
#import "/blocks.typ": set-blocks

#let data = json("/document.json")
#let shortened(words, limit) = {
  let letters = words.replace("\n", " ").clusters()
  if letters.len() > limit { letters.slice(0, limit).join() + "…" } else { letters.join() }
}
#let logo = if data.logo {
  box(width: 55mm, align(right, layout(room => {
    let content = read("/logo", encoding: none)
    let tall = image(content, height: logo-height, alt: "Logo")
    if measure(tall).width > room.width { image(content, width: room.width, alt: "Logo") } else { tall }
  })))
}

#set document(title: (data.title, data.subject).filter(part => part != "").join(": "))
#set text(font: fonts, size: 10pt, lang: data.lang, fill: ink, number-type: "lining", costs: (hyphenation: 700%))
#set par(leading: 0.55em, spacing: 0.8em, linebreaks: "optimized")
#set page(
  paper: "a4",
  margin: margin,
  header-ascent: 5mm,
  header: context {
    set text(size: 8.5pt, fill: grey)
    let chapters = query(heading.where(level: 1, outlined: true))
    let begun = chapters.filter(chapter => chapter.location().page() < here().page() or (
      chapter.location().page() == here().page() and chapter.location().position().y < margin.top + 15mm
    ))
    let running = if here().page() > 1 {
      shortened(data.title + if data.subject != "" { " · " + data.subject }, if data.logo { 55 } else { 68 })
    }
    let chapter = if begun.len() > 0 { shortened(begun.last().supplement.text, 42) }
    let cells = if data.logo { ([#running \ #chapter], logo) } else { (running, chapter) }
    grid(columns: (1fr, auto), align: (left + bottom, right + bottom), column-gutter: 8pt, ..cells)
    if here().page() > 1 {
      v(-3pt)
      line(length: 100%, stroke: 0.4pt + faint)
    }
  },
  footer: context {
    set text(size: 8pt, fill: grey)
    data.footer
    h(1fr)
    [#data.words.page #here().page() #data.words.page_of #counter(page).final().first()]
  },
)

#for name in data.attachments {
  pdf.attach(name, read("/" + name, encoding: none), relationship: "data", mime-type: "application/json", description: name)
}

#set-blocks(data.blocks, data.words)
