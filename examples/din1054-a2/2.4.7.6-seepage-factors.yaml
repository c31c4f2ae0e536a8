# An empty cell is not confirmed, and leaves the check undecided. Fill it in from your copy of the amendment.
format: 2
clauses:
  - clause: A 2.4.7.6.1, Tabelle A 2.1
    title: {de: Strömungskraft bei günstigem Untergrund, en: Seepage force in favourable ground}
    note:
      de: Drei Quellen nennen 1,45, eine davon für BS-T. Dass die anderen BS-P meinen, ist angenommen.
      en: Three sources give 1.45, one of them for BS-T. That the others mean BS-P is assumed.
    source: secondary
    defines: gamma_H_favourable
    symbol: γ_H
    table:
      name: Tabelle A 2.1
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.45, 1.45, "-", "-"]
    examples:
      - {given: {design_situation: BS-T}, expect: {gamma_H_favourable: 1.45}}
      - {given: {design_situation: BS-A}, expect: {gamma_H_favourable: not_applicable}}

  - clause: A 2.4.7.6.1, Tabelle A 2.1
    title: {de: Strömungskraft bei ungünstigem Untergrund, en: Seepage force in unfavourable ground}
    note:
      de: Eine Quelle nennt 1,90. Dass sie BS-P meint, ist angenommen.
      en: One source gives 1.90. That it means BS-P is assumed.
    source: secondary
    defines: gamma_H_unfavourable
    symbol: γ_H
    table:
      name: Tabelle A 2.1
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.90, "-", "-", "-"]
