format: 2
element: heave
clauses:
  - title: {de: "Geben Sie entweder „seepage_force“ oder „residual_head“ an.", en: "Give either “seepage_force” or “residual_head”."}
    source: statics
    refusal: seepage_force_twice
    input: residual_head
    when: given(seepage_force) and given(residual_head)

  - title: {de: "Geben Sie entweder „buoyant_weight“ oder „buoyant_unit_weight“ an.", en: "Give either “buoyant_weight” or “buoyant_unit_weight”."}
    source: statics
    refusal: buoyant_weight_twice
    input: gamma_body
    when: given(buoyant_weight) and given(gamma_body)
