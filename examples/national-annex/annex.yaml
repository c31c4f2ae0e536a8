# An example of a national annex. Its values are ILLUSTRATIVE: they are those of no country.
#   normcheck check examples/pad-on-sand.yaml --rules examples/national-annex --code ec7-example
format: 2
edition:
  id: example-annex
  name: Beispielanhang (erfundene Werte)
  title: {de: Beispiel eines Nationalen Anhangs, en: Example of a national annex}
  amends: en1997-1-2004
codes:
  - id: ec7-example
    title: {de: EN 1997-1 mit Beispielanhang (erfundene Werte), en: EN 1997-1 with an example annex (made-up values)}
    editions: [example-annex, en1997-1-2004-da2]
clauses:
  - title: {de: Teilsicherheitsbeiwert des Grundbruchwiderstands, en: Partial factor of the bearing resistance}
    note: &made_up {de: Erfundener Wert zur Veranschaulichung., en: A made-up value for illustration.}
    source: reading
    defines: gamma_R_v
    symbol: γ_R,v
    table:
      columns: {by: situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.6, 1.5, 1.3, 1.3]

  - title: {de: Teilsicherheitsbeiwert des Gleitwiderstands, en: Partial factor of the sliding resistance}
    note: *made_up
    source: reading
    defines: gamma_R_h
    symbol: γ_R,h
    formula: 1.2
