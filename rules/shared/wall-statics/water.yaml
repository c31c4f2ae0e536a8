format: 2
element: [wall, embedded_wall]
clauses:
  - title: {de: Wasserstand vor der Wand, en: Water level in front of the wall}
    source: statics
    defines: t_w_front
    symbol: t_w,v
    unit: m
    first_of:
      - {when: given(front_water_table) and not known(front_water_table < water_table), formula: front_water_table}
      - label: {de: sinkt mit dem Grundwasser, en: falls with the groundwater}
        when: given(front_water_table)
        formula: water_table
        assumption:
          de: Sinkt das Grundwasser unter „front_water_table“, so sinkt das Wasser vor der Wand mit ihm.
          en: Where the groundwater falls below “front_water_table”, the water in front of the wall falls with it.
      - {label: {de: wie hinter der Wand, en: as behind the wall}, when: water_table >= retained_height, formula: water_table}
      - formula: retained_height
        assumption: {de: Vor der Wand steht das Wasser in Höhe des Geländes., en: In front of the wall the water stands at ground level.}

  - title: {de: Die Wand wird umströmt, en: Water flows round the wall}
    source: statics
    defines: flows_round
    unit: flag
    formula: water_table < t_toe and t_w_front > water_table

  - title: {de: Ruhedruckanteil, en: Share of at-rest pressure}
    source: statics
    defines: mu_0
    symbol: μ
    cases:
      - {when: earth_pressure == "active", formula: 0}
      - {when: earth_pressure == "increased", formula: at_rest_share}
      - {when: earth_pressure == "at_rest", formula: 1}

  - title: {de: "Ein Ruhedruckanteil gehört zu „earth_pressure: increased“.", en: "A share of at-rest pressure goes with “earth_pressure: increased”."}
    source: statics
    refusal: share_without_increase
    input: at_rest_share
    when: given(at_rest_share) and earth_pressure != "increased"

  - title:
      de: Vor der Wand darf das Wasser nicht höher stehen als dahinter. Geben Sie den niedrigsten Wasserstand an, als Tiefe unter der Krone.
      en: The water may not stand higher in front of the wall than behind it. Give its lowest level, as a depth below the crest.
    source: statics
    refusal: water_higher_in_front
    input: front_water_table
    when: front_water_table < t_w_high

  - title:
      de: Eine überströmte Wand wird nicht berechnet. Der Wasserstand zählt von der Krone abwärts und ist mindestens 0.
      en: An overtopped wall is not calculated. The water table counts down from the crest and is at least 0.
    source: statics
    refusal: wall_overtopped
    input: water_table
    when: water_table < 0 m

  - title: {de: Wirksame Wichte vor der Wand, en: Effective unit weight in front of the wall}
    source: statics
    defines: gamma_front
    symbol: γ_v
    unit: kN/m3
    cases:
      - {when: t < t_w_front, formula: gamma}
      - {label: {de: unter Auftrieb, en: under buoyancy}, when: t >= t_w_front, formula: gamma_buoyant}

  - title:
      de: Eine überströmte Wand wird nicht berechnet. Der höchste Wasserstand zählt von der Krone abwärts und ist mindestens 0.
      en: An overtopped wall is not calculated. The highest water table counts down from the crest and is at least 0.
    source: statics
    refusal: wall_overtopped_by_flood
    input: t_w_highest
    when: given(t_w_highest) and t_w_highest < 0 m
