format: 1
element: footing
clauses:
  - title: {de: Ansatz der ständigen Einwirkungen, en: Role of the permanent actions}
    source: statics
    axis: permanent_role
    alternatives:
      - {word: single, label: {de: nur ein Beiwert, en: one factor only}, unmentioned: yes, when: not permanent_factors_differ}
      - {word: upper, label: {de: ständige Lasten ungünstig, en: permanent loads unfavourable}, when: permanent_factors_differ}
      - {word: lower, label: {de: ständige Lasten günstig, en: permanent loads favourable}, when: permanent_factors_differ}

  - title: {de: mit dem anderen Beiwert, en: with the other factor}
    note:
      de: Jede ständige Einwirkung, die nicht nur mittig drückt, wird für sich als günstig und als ungünstig angesetzt.
      en: Each permanent action that does more than press centrally is tried on its own as favourable and as unfavourable.
    source: statics
    axis: reversal
    combine:
      over: actions
      optional: kind == "permanent" and several_permanent
      marks: is_reversed

  # Checks run `where: is_distinct`. The axis itself rests on no load's size, so that a batch may vary loads freely.
  - title: {de: Keine nur mittig drückende Last weicht von den übrigen ab, en: No load that only presses centrally differs from the rest}
    source: statics
    defines: is_distinct
    unit: flag
    cases:
      - {when: not several_permanent, formula: yes}
      - all: V_i < 0 kN or H_b_i != 0 kN or H_l != 0 kN or M_b_i != 0 kNm or M_l_i != 0 kNm
        over: actions
        where: is_reversed

  - title: {de: Anzahl der ständigen Einwirkungen, en: Number of permanent actions}
    source: statics
    defines: n_G
    sum: 1
    over: actions
    where: kind == "permanent"

  - title: {de: Mehrere ständige Lasten erhalten eigene Beiwerte, en: Several permanent loads take factors of their own}
    source: statics
    defines: several_permanent
    unit: flag
    first_of:
      - {when: not (given(n_actions) and has_two_permanent_factors and (n_G > 1 or known(loads_at == "top"))), formula: no}
      - {when: n_G <= 6 or n_G + n_Q <= 13, formula: yes}
      - open:
          de: >-
            Wo ständige Einwirkungen einzeln günstig oder ungünstig angesetzt werden, sind höchstens 6 ständige möglich, oder 13
            ständige und veränderliche zusammen. Fassen Sie gemeinsam wirkende zusammen.
          en: >-
            Where permanent actions are tried singly as favourable or unfavourable, 6 of them are possible at most, or 13
            permanent and variable ones in all. Merge those that act together.

  - title: {de: Die ständige Einwirkung ist als günstig angesetzt, en: The permanent action is taken as favourable}
    source: statics
    defines: is_favourable
    unit: flag
    cases:
      - {when: not is_reversed, formula: permanent_role == "lower"}
      - {when: is_reversed, formula: permanent_role == "upper"}

  - title: {de: Summe der Normalkräfte mit Beiwerten, en: Sum of the factored normal forces}
    source: statics
    defines: V_d_sum
    symbol: ΣV_d
    unit: kN
    cases:
      - {when: not is_design_combination, sum: gamma_F * psi * V_i, over: actions, where: present}
      - {label: {de: angegeben, en: given}, when: is_design_combination, formula: V_given}

  - title: {de: Normalkraft in der Sohle, en: Normal force in the base}
    source: statics
    defines: V_d
    unit: kN
    cases:
      - {when: loads_at == "base", formula: V_d_sum}
      - {when: loads_at == "top" and not under_full_head, formula: V_d_sum + gamma_self_weight * G_F}
      # The water takes the self-weight's factor, as its buoyancy does, but none below 1.
      - {when: loads_at == "top" and under_full_head, formula: "V_d_sum + gamma_self_weight * G_F - max(gamma_self_weight, 1) * F_basement"}

  - title: {de: Kraft in der Sohle in Breitenrichtung, en: Force in the base along the width}
    source: statics
    defines: H_b_d
    unit: kN
    cases:
      - {when: not is_design_combination, sum: gamma_F * psi * H_b_i, over: actions, where: present}
      - {label: {de: angegeben, en: given}, when: is_design_combination, formula: H_b_given}

  - title: {de: Kraft in der Sohle in Längsrichtung, en: Force in the base along the length}
    source: statics
    defines: H_l_d
    unit: kN
    cases:
      - {when: not is_design_combination, sum: gamma_F * psi * H_l, over: actions, where: present}
      - {label: {de: angegeben, en: given}, when: is_design_combination, formula: H_l_given}

  - title: {de: Kraft parallel zur Sohle, en: Force parallel to the base}
    source: statics
    defines: H_d
    unit: kN
    formula: sqrt(H_b_d^2 + H_l_d^2)

  - title: {de: Moment in der Sohle in Breitenrichtung, en: Moment in the base along the width}
    source: statics
    defines: M_b_d
    unit: kNm
    cases:
      - {when: not is_design_combination, sum: gamma_F * psi * M_b_i, over: actions, where: present}
      - {label: {de: angegeben, en: given}, when: is_design_combination, formula: M_b_given}

  - title: {de: Moment in der Sohle in Längsrichtung, en: Moment in the base along the length}
    source: statics
    defines: M_l_d
    unit: kNm
    cases:
      - {when: not is_design_combination, sum: gamma_F * psi * M_l_i, over: actions, where: present}
      - {label: {de: angegeben, en: given}, when: is_design_combination, formula: M_l_given}
