format: 2
# Each of a footing's `design_actions` is one more row of `combination`, in which none of its `actions` is present.
element: footing
clauses:
  - title: {de: Kombination, en: Combination}
    note:
      de: Jede veränderliche Einwirkung kann fehlen, und jede vorhandene kann Leiteinwirkung sein. Außergewöhnliche Einwirkungen und Erdbeben wirken einzeln.
      en: Each variable action may be absent, and each present one may lead. Accidental and seismic actions act one at a time.
    source: statics
    axis: combination
    combine:
      over: actions
      optional: kind == "variable"
      exclusive: kind in ("accidental", "seismic")
      search_accepted: combination_search_accepted
      also: {over: design_actions, marks: is_taken}

  - title: {de: Die Kombination ist als Bemessungskombination angegeben, en: The combination is given in design values}
    source: statics
    defines: is_design_combination
    unit: flag
    any: is_taken
    over: design_actions

  - title: {de: Die Kombination hat charakteristische Werte, en: The combination has characteristic values}
    source: statics
    defines: is_characteristic
    unit: flag
    cases:
      - {when: not is_design_combination, formula: yes}
      - {label: {de: "nein, und offen ohne Einwirkungen", en: "no, and open without actions"}, formula: n_actions == 0}

  - title: {de: Normalkraft der Bemessungskombination in der Sohle, en: Normal force of the design combination in the base}
    source: statics
    defines: V_given
    symbol: V_d
    unit: kN
    sum: V_design_i
    over: design_actions
    where: is_taken

  - title: {de: Kraft in Breitenrichtung der Bemessungskombination in der Sohle, en: Force along the width of the design combination in the base}
    source: statics
    defines: H_b_given
    symbol: H_b,d
    unit: kN
    sum: H_b_design_i
    over: design_actions
    where: is_taken

  - title: {de: Kraft in Längsrichtung der Bemessungskombination in der Sohle, en: Force along the length of the design combination in the base}
    source: statics
    defines: H_l_given
    symbol: H_l,d
    unit: kN
    sum: H_l_design
    over: design_actions
    where: is_taken

  - title: {de: Moment in Breitenrichtung der Bemessungskombination in der Sohle, en: Moment along the width of the design combination in the base}
    source: statics
    defines: M_b_given
    symbol: M_b,d
    unit: kNm
    sum: M_b_design_i
    over: design_actions
    where: is_taken

  - title: {de: Moment in Längsrichtung der Bemessungskombination in der Sohle, en: Moment along the length of the design combination in the base}
    source: statics
    defines: M_l_given
    symbol: M_l,d
    unit: kNm
    sum: M_l_design_i
    over: design_actions
    where: is_taken

  - title: {de: Normalkraft in der Sohle, en: Normal force in the base}
    source: statics
    defines: V_design_i
    symbol: V_d
    unit: kN
    using: {V: V_design, H_b: H_b_design}
    formula: V_i

  - title: {de: Kraft in Breitenrichtung in der Sohle, en: Force along the width in the base}
    source: statics
    defines: H_b_design_i
    symbol: H_b,d
    unit: kN
    using: {V: V_design, H_b: H_b_design}
    formula: H_b_i

  - title: {de: Moment in Breitenrichtung in der Sohle, en: Moment along the width in the base}
    source: statics
    defines: M_b_design_i
    symbol: M_b,d
    unit: kNm
    using: {V: V_design, H_b: H_b_design, M_b: M_b_design}
    formula: M_b_i

  - title: {de: Moment in Längsrichtung in der Sohle, en: Moment along the length in the base}
    source: statics
    defines: M_l_design_i
    symbol: M_l,d
    unit: kNm
    using: {V: V_design, H_l: H_l_design, M_l: M_l_design}
    formula: M_l_i

  - title: {de: Eine Bemessungskombination hat ein Moment in Längsrichtung, en: A design combination has a moment along the length}
    source: statics
    defines: has_design_moment_along_length
    unit: flag
    any: M_l_design != 0
    over: design_actions

  - title:
      de: Auf einem Streifen kann kein Moment M_l wirken. Entfernen Sie es, oder wählen Sie „rectangle“.
      en: No moment M_l can act on a strip. Remove it, or choose “rectangle”.
    source: statics
    refusal: design_moment_along_strip
    input: design_actions
    when: shape == "strip" and has_design_moment_along_length
