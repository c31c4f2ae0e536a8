format: 2
clauses:
  - clause: A 3.1.2, A 3.1.3
    title: {de: Verhalten des Mineralbodens, en: Behaviour of the mineral soil}
    source: text
    defines: mineral_class
    same_as: soil-classes
    replaces: yes

  - clause: A 3.1.4
    title: {de: Bodenart, en: Soil class}
    source: text
    defines: soil_class
    same_as: soil-classes
    replaces: yes

  - clause: A 6.10.3.1 A (5)
    title: {de: Einaxiale Druckfestigkeit, en: Unconfined compressive strength}
    source: text
    defines: q_u
    symbol: q_u,k
    unit: kN/m2
    cases:
      - {when: given(undrained_strength) and not given(compressive_strength), formula: 2 * undrained_strength}
      - {formula: compressive_strength}

  - clause: A 6.10.3.1, Tabellen A 6.5 bis A 6.8
    title: {de: "Festigkeitsstufe nach der Druckfestigkeit (1 steif, 2 halbfest, 3 fest)", en: "Grade by compressive strength (1 stiff, 2 semi-firm, 3 hard)"}
    note:
      de: Tabelle A 6.5 verlangt mehr als 120 kN/m², die übrigen mindestens 120 kN/m².
      en: Table A 6.5 asks for more than 120 kN/m², the others for at least 120 kN/m².
    source: text
    defines: grade_by_strength
    symbol: K
    first_of:
      - {when: q_u > 700 kN/m2, formula: 3}
      - {when: q_u >= 300 kN/m2, formula: 2}
      - {when: q_u > 120 kN/m2 or (q_u == 120 kN/m2 and group != "UL"), formula: 1}
      - {formula: 0}

  - title: {de: "Festigkeitsstufe nach der Konsistenzzahl (1 steif, 2 halbfest)", en: "Grade by consistency index (1 stiff, 2 semi-firm)"}
    note:
      de: Die Norm nennt keine Grenzen. Angesetzt sind die üblichen; „fest“ folgt nicht aus der Konsistenzzahl.
      en: The norm gives no limits. The usual ones are taken; “hard” does not follow from the index.
    source: reading
    defines: grade_by_index
    symbol: K
    first_of:
      - {when: I_C > 1, formula: 2}
      - {when: I_C >= 0.75, formula: 1}
      - {formula: 0}

  - clause: A 6.10.3.1 A (4)
    title: {de: "Festigkeitsstufe (0 weicher als steif, 1 steif, 2 halbfest, 3 fest)", en: "Grade (0 softer than stiff, 1 stiff, 2 semi-firm, 3 hard)"}
    source: text
    defines: grade
    symbol: K
    first_of:
      - {when: not given(consistency) and given(I_C), formula: grade_by_index}
      - {when: not given(consistency) and given(q_u), formula: grade_by_strength}
      - table:
          columns: {by: consistency, at: [liquid, very_soft, soft, stiff, semi_firm, hard]}
          values: [0, 0, 0, 1, 2, 3]

  - clause: 3.3.6 A (7)
    title: {de: Die Kohäsion der Schicht braucht besondere Untersuchungen, en: The layer's cohesion needs special investigation}
    note:
      de: Als weicher als weich gilt auch eine Konsistenzzahl unter 0,5.
      en: A consistency index below 0.5 is taken as softer than soft, too.
    source: reading
    defines: cohesion_is_doubtful
    unit: flag
    formula: >-
      known(cohesion > 0 kN/m2) and (known(consistency in ("liquid", "very_soft")) or known(I_C < 0.5)
      or (known(made_ground or group == "A") and not known(D_Pr >= 97 %)))
    examples:
      - {given: {cohesion: 5 kN/m2, I_C: 0.4}, expect: {cohesion_is_doubtful: yes}}
      - {given: {cohesion: 5 kN/m2, I_C: 0.5}, expect: {cohesion_is_doubtful: no}}
      - {given: {cohesion: 5 kN/m2, made_ground: yes, D_Pr: 96 %}, expect: {cohesion_is_doubtful: yes}}
      - {given: {cohesion: 5 kN/m2, made_ground: yes, D_Pr: 97 %}, expect: {cohesion_is_doubtful: no}}
