format: 2
element: footing
clauses:
  - clause: "2.2"
    title: {de: Gerechnet wird nach Grenzzuständen, en: The limit-state route is taken}
    source: text
    defines: limit_state
    unit: flag
    formula: given(material_factor_friction) or given(material_factor_cohesion) or given(material_factor_undrained) or given(material_factor_weight)

  - clause: "5.1"
    title: {de: Ausmittigkeit bezogen auf ein Drittel der Seite, en: Eccentricity over a third of the side}
    note:
      de: Der Standard nennt die Grenze nur für Rechtecke. Ein Kreis ist am flächengleichen Quadrat gemessen.
      en: The standard gives the limit for rectangles only. A circle is measured by the square of equal area.
    source: reading
    defines: kern_2
    symbol: κ
    cases:
      - {when: not is_round, formula: "3 * max(abs(e_b) / b_x, abs(e_l) / b_y)"}
      - {label: {de: flächengleiches Quadrat, en: square of equal area}, when: is_round, formula: 3 * e / (sqrt(pi) * radius)}

  - clause: 5.2 Tabelle 4
    title: {de: Summarischer Sicherheitsfaktor, en: Global safety factor}
    source: text
    defines: eta_s
    symbol: η_s
    cases:
      - {label: {de: Grenzzustände, en: limit states}, when: limit_state, formula: 1}
      - table:
          name: Tabelle 4
          rows: {by: load_combination, at: [LK1, LK2, LK3]}
          columns: {by: safety_column, at: [ordinary, firm]}
          values:
            - [2.0, 1.8]
            - [1.8, 1.65]
            - [1.65, 1.5]

  - clause: 5.2 Tabelle 4
    title: {de: Lockergestein, en: Soil}
    source: text
    defines: safety_column
    words:
      ordinary: {de: bindig mit I_C ≤ 1 oder nichtbindig, en: cohesive with I_C ≤ 1 or non-cohesive}
      firm: {de: bindig mit I_C > 1, en: cohesive with I_C > 1}
    cases: [{when: on_firm_soil, formula: '"firm"'}, {formula: '"ordinary"'}]

  - clause: "5.2"
    title: {de: Lastkombination, en: Load combination}
    note:
      de: >-
        TGL 32274/01 lag nicht vor. Alle vorhandenen Lasten wirken voll. BS-T gilt als kurzfristiger Bauzustand; außergewöhnliche
        Lasten und Erdbeben bilden die Sonderkombination.
      en: >-
        TGL 32274/01 was not at hand. All loads that are present act in full. BS-T counts as a short construction stage;
        accidental and seismic loads form the special combination.
    source: reading
    defines: load_combination
    symbol: LK
    words:
      LK1: {de: Lastkombination 1, en: load combination 1}
      LK2: {de: Lastkombination 2, en: load combination 2}
      LK3: {de: Lastkombination 3, en: load combination 3}
    first_of:
      - {when: 'situation in ("BS-A", "BS-E") or with_special_load', formula: '"LK3"'}
      - {when: situation == "BS-T" or n_short_term > 1, formula: '"LK2"'}
      - {formula: '"LK1"'}

  - clause: "5.2"
    title: {de: Anzahl der kurzzeitigen Lasten in der Kombination, en: Number of short-term loads in the combination}
    source: text
    defines: n_short_term
    symbol: n_k
    sum: 1
    over: actions
    where: present and kind == "variable" and not long_term and (V != 0 kN or H_b != 0 kN or H_l != 0 kN or M_b != 0 kNm or M_l != 0 kNm)

  - clause: "5.2"
    title: {de: Eine Sonderlast wirkt, en: A special load acts}
    source: text
    defines: with_special_load
    unit: flag
    any: present
    over: actions
    where: kind in ("accidental", "seismic")

  - clause: "5.2"
    title:
      de: Das Fundament ist nur in einem Bauzustand oder einer Sonderkombination untersucht. Die Lastkombination 1 ist eigens nachzuweisen.
      en: The footing is examined only in a construction stage or a special combination. Load combination 1 must be verified on its own.
    source: text
    remark: only_short_situation
    when: situation != "BS-P"
