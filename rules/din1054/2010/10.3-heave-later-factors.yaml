# Amendment A2:2015 raised the seepage factors. These clauses show what that means, and decide nothing.
format: 2
element: heave
clauses:
  - clause: 10.3 A (1a)
    title: {de: Es gelten noch Beiwerte von vor 2015, en: Factors from before 2015 still hold}
    source: statics
    defines: has_factors_before_A2
    unit: flag
    using: {design_situation: '"BS-T"'}
    formula: known(gamma_H_favourable < gamma_H_favourable_A2)

  - clause: 10.3 A (1a)
    title: {de: "Beiwert nach A2:2015, günstiger Untergrund", en: "Factor of A2:2015, favourable ground"}
    note:
      de: Drei Quellen nennen 1,45, eine davon für BS-T. Dass die anderen BS-P meinen, ist angenommen.
      en: Three sources give 1.45, one of them for BS-T. That the others mean BS-P is assumed.
    source: secondary
    defines: gamma_H_favourable_A2
    symbol: γ_H,A2
    table:
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.45, 1.45, "-", "-"]

  - clause: 10.3 A (1a)
    title: {de: "Beiwert nach A2:2015, ungünstiger Untergrund", en: "Factor of A2:2015, unfavourable ground"}
    note:
      de: Eine Quelle nennt 1,90. Dass sie BS-P meint, ist angenommen.
      en: One source gives 1.90. That it means BS-P is assumed.
    source: secondary
    defines: gamma_H_unfavourable_A2
    symbol: γ_H,A2
    table:
      columns: {by: design_situation, at: [BS-P, BS-T, BS-A, BS-E]}
      values: [1.90, "-", "-", "-"]

  - clause: 10.3 A (1a)
    title: {de: Beiwert der Strömungskraft nach A2:2015, en: Factor of the seepage force under A2:2015}
    source: secondary
    defines: gamma_H_A2
    symbol: γ_H,A2
    using: {gamma_H_favourable: gamma_H_favourable_A2, gamma_H_unfavourable: gamma_H_unfavourable_A2}
    formula: gamma_H

  - clause: 10.3 A (1a)
    title: {de: Ausnutzung mit dem Beiwert nach A2:2015, en: Utilisation with the factor of A2:2015}
    source: secondary
    defines: mu_heave_A2
    symbol: μ_A2
    reports: utilisation_under_A2
    cases:
      - {when: has_factors_before_A2, formula: S_k * gamma_H_A2 / G_stb_d}
      - not_applicable: {de: Der Nachweis verwendet schon die späteren Beiwerte., en: The check already uses the later factors.}

  - clause: 10.3 A (1a)
    title:
      de: >-
        Diese Ausgabe ist überholt: Die Änderung A2:2015 hat die Beiwerte der Strömungskraft erhöht. Das Ergebnis beruht auf den Werten von
        2010. Wo der spätere Beiwert belegt ist, steht die Ausnutzung damit bei den Ergebnissen; sonst ist sie eigens zu ermitteln.
      en: >-
        This edition is superseded: amendment A2:2015 raised the seepage factors. The verdict rests on the values of 2010. Where the later
        factor is confirmed, the utilisation with it stands among the results; otherwise it must be found separately.
    source: secondary
    remark: seepage_factors_superseded
    when: has_factors_before_A2

  - clause: 10.3 A (1a)
    title:
      de: Mit dem Beiwert der Änderung A2:2015 ist die Sicherheit gegen hydraulischen Grundbruch nicht erfüllt.
      en: With the factor of amendment A2:2015, the check against hydraulic heave fails.
    source: secondary
    remark: heave_fails_under_A2
    when: mu_heave_A2 > 1
