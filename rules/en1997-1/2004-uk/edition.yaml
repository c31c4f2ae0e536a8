format: 2
# The annex's text was not at hand, and most sources do not say which of its states they follow. What they leave unconfirmed is
# an input, under `facts: {uk_annex: ...}`.
edition:
  id: en1997-1-2004-uk
  name: UK NA to EN 1997-1
  title: {de: Britischer Nationaler Anhang, en: UK national annex}
  amends: en1997-1-2004
  offers:
    [gamma_G_dst_HYD, gamma_G_dst_UPL, gamma_G_stb_HYD, gamma_G_stb_UPL, gamma_Q_dst_UPL, gamma_st, R4_bored_base, R4_bored_shaft,
     R4_bored_tension, R4_bored_total, R4_driven_base, R4_driven_shaft, xi_1, xi_2]
coverage:
  - section: "-"
    status: computed
    title: {de: "Britischer Anhang: Beiwerte der Pfähle und des Aufschwimmens", en: "UK annex: factors of piles and of uplift"}
    note: {de: Nicht belegte Beiwerte sind Eingaben, en: Factors that are not confirmed are inputs}
clauses:
  - title:
      de: >-
        Der Text des britischen Anhangs lag nicht vor, und er wurde mehrfach geändert. Die Sätze A1, A2, M1 und M2 sind belegt; für
        EQU, Flachgründungen, Wände und Böschungen gelten ungeprüft die empfohlenen Werte.
      en: >-
        The UK annex's text was not at hand, and it has been amended more than once. The sets A1, A2, M1 and M2 are confirmed; for
        EQU, spread foundations, walls and slopes the recommended values hold unchecked.
    source: secondary
    remark: uk_annex_unconfirmed
