format: 2
# Each combination costs a solution. Where there are many, superposition picks those that are solved.
element: raft
clauses:
  - title: {de: Anzahl der veränderlichen Einwirkungen, en: Number of variable actions}
    source: statics
    defines: n_variable_actions
    symbol: n_Q
    sum: 1
    over: variable_actions

  - title: {de: Anzahl der Kombinationen, en: Number of combinations}
    source: statics
    defines: n_combinations
    symbol: n_K
    sum: 1
    over: combination

  - title: {de: Die Kombinationen werden ausgewählt, en: The combinations are screened}
    note:
      de: Auf Wunsch werden bis zu 1025 gelöst, so viele, wie acht unabhängige Einwirkungen ergeben.
      en: On request up to 1025 are solved, as many as eight independent actions give.
    source: statics
    defines: is_screened
    unit: flag
    first_of:
      - {when: not known(solve_all_combinations), formula: n_variable_actions > 4}
      - {formula: not known(n_combinations <= 1025)}

  - title: {de: Die Kombination wird gelöst, en: The combination is solved}
    note:
      de: Über vier veränderlichen Einwirkungen werden die Kombinationen gelöst, die bei linearem Verhalten einen der Größtwerte ergeben.
      en: With more than four variable actions, those combinations are solved that give one of the extremes if all is linear.
    source: statics
    defines: is_solved
    unit: flag
    cases:
      - {when: not is_screened, formula: yes}
      - when: is_screened
        formula: not known(not is_worst) or ((one_axis or in_panels) and not known(not is_worst_for_stiffening))
        assumption:
          de: >-
            Die maßgebenden Kombinationen sind durch lineare Überlagerung ausgewählt und dann mit Zugausschluss und gekappten Spitzen
            gelöst.
          en: >-
            The governing combinations are picked by linear superposition, and then solved without tension and with capped peaks.

  - title: {de: Kleinster Bodenkontakt der gelösten Kombinationen, en: Least contact of the combinations that are solved}
    source: statics
    defines: contact_share_solved
    symbol: min a_K
    unit: "%"
    minimum: contact_share
    over: [way, water, combination]
    where: is_solved

  - title: {de: Maßgebende Kombination bei klaffender Fuge, en: Governing combination where the joint gapes}
    note:
      de: Hebt die Sohle ab, gilt die Überlagerung nicht mehr. Die Grenze von 95 % Bodenkontakt ist gewählt.
      en: Superposition ceases to hold where the base lifts off. The limit of 95 % contact is a choice.
    source: reading
    check: governing_combination
    needed:
      - holds: is_screened and not allow_tension
        label: {de: die Kombinationen sind ausgewählt und Zug ist ausgeschlossen, en: the combinations are screened and tension is excluded}
      - {holds: known(contact_share_solved < 95 %), label: {de: mehr als 5 % der Sohle heben ab, en: more than 5 % of the base lifts off}}
    holds: screening_suffices

  - title: {de: Die Auswahl der Kombinationen genügt, en: The screened combinations will do}
    source: statics
    defines: screening_suffices
    unit: flag
    first_of:
      - when: known(solve_all_combinations)
        open:
          de: Die Fuge klafft, und mehr als 1025 Kombinationen werden nicht gelöst. Fassen Sie gemeinsam wirkende Einwirkungen zusammen.
          en: The joint gapes, and no more than 1025 combinations are solved. Merge the actions that act together.
      - open:
          de: "Die Fuge klafft; eine nicht gelöste Kombination kann weit ungünstiger sein. Setzen Sie „solve_all_combinations: yes“."
          en: "The joint gapes, so a combination that is not solved may be far worse. Set “solve_all_combinations: yes”."
        missing: [solve_all_combinations]

  - title: {de: Allein untersuchter Lastfall, en: Load case that is tried alone}
    source: statics
    defines: tried_case
    symbol: LF
    formula: 0

  - title: {de: Lineare Lösung unter den ständigen Lasten, en: Linear solution under the permanent loads}
    source: statics
    defines: linear_solution
    unit: data
    using: {action_share: 0, in_panels: in_panels, allow_tension: yes, sigma_cap: 0 kN/m2, peak_ratio: 0, mesh_tolerance: 100 %}
    formula: solution

  - title: {de: Lineare Lösung beim niedrigsten Wasserstand, en: Linear solution at the lowest water level}
    source: statics
    defines: reference_solution
    unit: data
    using: {w: w_min}
    formula: linear_solution

  - title: {de: Lineare Lösung mit einer Einwirkung, en: Linear solution with one action}
    source: statics
    defines: action_solution
    unit: data
    using: {tried_case: action_case}
    formula: reference_solution

  - title: {de: Anteil als Begleiteinwirkung, en: Share when accompanying}
    source: statics
    defines: accompanying_share
    symbol: ψ
    cases: [{when: with_psi, formula: psi0}, {when: not with_psi, formula: 1}]

  # Irrational marks give each combination a sum of its own.

  - title: {de: Kennzahl der Einwirkung, en: Mark of the action}
    source: statics
    defines: action_mark
    symbol: k_Q
    formula: sqrt(action_case + pi)

  - title: {de: Kennzahl der Kombination, en: Mark of the combination}
    source: statics
    defines: combination_mark
    symbol: k
    sum: action_share * action_mark
    over: variable_actions

  - title: {de: Ungünstigste Kombinationen bei linearem Verhalten, en: Worst combinations if all is linear}
    source: statics
    defines: worst_combination
    solve: raft.worst_combination
    inputs: {permanent: linear_solution, reference: reference_solution, raise_by: variable_raise}
    lists:
      actions:
        over: variable_actions
        values: {answer: action_solution, accompanying: accompanying_share, group: group_number, mark: action_mark}

  - {title: {de: "Kennzahl: Moment mit Zug unten", en: "Mark: sagging moment"}, source: statics, defines: mark_sagging, output: sagging, of: worst_combination}
  - {title: {de: "Kennzahl: Moment mit Zug oben", en: "Mark: hogging moment"}, source: statics, defines: mark_hogging, output: hogging, of: worst_combination}
  - {title: {de: "Kennzahl: Querkraft", en: "Mark: shear"}, source: statics, defines: mark_shear, output: shear, of: worst_combination}
  - title: {de: "Kennzahl: größter Sohldruck", en: "Mark: greatest pressure"}
    source: statics
    defines: mark_pressure
    output: pressure
    of: worst_combination
  - {title: {de: "Kennzahl: kleinster Sohldruck", en: "Mark: least pressure"}, source: statics, defines: mark_lift, output: lift, of: worst_combination}
  - {title: {de: "Kennzahl: Setzung", en: "Mark: settlement"}, source: statics, defines: mark_settlement, output: settlement, of: worst_combination}

  - title: {de: Die Kombination ergibt einen Größtwert, en: The combination gives an extreme}
    source: statics
    defines: is_worst
    unit: flag
    formula: >-
      min(abs(combination_mark - mark_sagging), abs(combination_mark - mark_hogging), abs(combination_mark - mark_shear),
      abs(combination_mark - mark_pressure), abs(combination_mark - mark_lift), abs(combination_mark - mark_settlement)) < 0.000000001

  # The worst combinations of each variant have a name of their own, so that they are found once and not in every combination.
  - title: {de: Ungünstigste Kombinationen der Aussteifung, en: Worst combinations of the stiffening}
    source: statics
    defines: worst_for_stiffening
    unit: data
    first_of:
      - {when: not one_axis, using: {in_panels: no}, formula: worst_combination}
      - {when: way == "linear", using: {system: stiff_system}, formula: worst_combination}
      - {using: {system: stiff_system, way: '"rigid"'}, formula: worst_combination}

  - title: {de: Die Kombination ergibt einen Größtwert der Aussteifung, en: The combination gives an extreme of the stiffening}
    source: statics
    defines: is_worst_for_stiffening
    unit: flag
    using: {worst_combination: worst_for_stiffening}
    formula: is_worst

  - title: {de: Ungünstigste Kombinationen auf den Schichten, en: Worst combinations on the layers}
    source: statics
    defines: worst_on_layers
    unit: data
    using: {way: '"stiffness_modulus"'}
    formula: worst_combination

  - title: {de: Ungünstigste Kombinationen des gewählten Verfahrens, en: Worst combinations of the chosen method}
    source: statics
    defines: worst_by_method
    unit: data
    using: {way: method_used}
    formula: worst_combination

  - title: {de: Die Kombination wird auf den Schichten gelöst, en: The combination is solved on the layers}
    source: statics
    defines: is_solved_on_layers
    unit: flag
    cases:
      - {when: not is_screened, formula: yes}
      - {when: is_screened, using: {worst_combination: worst_on_layers}, formula: not known(not is_worst)}

  - title: {de: Die Kombination wird für die Setzung gelöst, en: The combination is solved for the settlement}
    source: statics
    defines: is_solved_for_settlement
    unit: flag
    cases:
      - {when: not is_screened or method_used == "linear", formula: is_solved_on_layers}
      - {using: {worst_combination: worst_by_method}, formula: not known(not is_worst)}
