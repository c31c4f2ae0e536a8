format: 2
element: anchor
clauses:
  - title: {de: Die Streckgrenze kann nicht über der Zugfestigkeit liegen., en: The proof stress cannot exceed the tensile strength.}
    source: statics
    refusal: yield_above_strength
    input: f_y_k
    when: f_y_k > f_t_k

  - title: {de: Anzahl der Kriechlinien, en: Number of creep lines}
    source: statics
    defines: n_creep_lines
    symbol: n
    sum: 1
    over: suitability_tests

  - title: {de: "Geben Sie entweder „test_resistances“ oder „suitability_tests“ an.", en: "Give either “test_resistances” or “suitability_tests”."}
    source: statics
    refusal: suitability_tests_twice
    input: test_resistances
    when: given(test_resistances) and n_creep_lines > 0

  - title: {de: Anzahl der Anker in der Eignungsprüfung, en: Number of anchors in the suitability test}
    source: statics
    defines: n_tests
    symbol: n
    cases:
      - {when: not given(test_resistances) and n_creep_lines > 0, formula: n_creep_lines}
      - {formula: count(test_resistances)}

  - title: {de: Eine zweite Ablesung liegt vor der ersten, en: A second reading precedes the first}
    source: statics
    defines: readings_swapped
    unit: flag
    any: t_b <= t_a or s_b < s_a
    over: acceptance_tests

  - title:
      de: Die zweite Ablesung (t_b, s_b) muss später liegen als die erste (t_a, s_a) und darf keine kleinere Verschiebung zeigen.
      en: The second reading (t_b, s_b) must be later than the first (t_a, s_a) and must not show a smaller displacement.
    source: statics
    refusal: readings_out_of_order
    input: acceptance_tests
    when: readings_swapped

  - title: {de: Verpressanker, en: Grouted anchor}
    source: statics
    defines: is_grouted
    unit: flag
    formula: anchor_type in ("grouted", "grouted_passive")
