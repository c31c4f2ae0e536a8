format: 2
# Eccentricity and inclination come from the design actions, so the clauses on the resultant are replaced here.
element: footing
clauses:
  - title: {de: Anteil der Einwirkung an der Kombination, en: The action's share in the combination}
    note:
      de: Kombiniert wird nach EN 1990, so wie DIN 1054 es wiedergibt.
      en: Actions are combined by EN 1990, as DIN 1054 renders it.
    source: secondary
    defines: psi
    same_as: situations

  - title: {de: Die Einwirkungen erhalten Teilsicherheitsbeiwerte, en: The actions take partial factors}
    note:
      de: >-
        In außergewöhnlichen und Erdbeben-Situationen sind die Beiwerte der Einwirkungen 1. Die des Bodens und der Widerstände
        bleiben auf der sicheren Seite unverändert.
      en: In accidental and seismic situations the factors of the actions are 1. Those of the soil and the resistances stay as they are, on the safe side.
    source: reading
    defines: actions_are_factored
    unit: flag
    formula: design_situation in ("BS-P", "BS-T")

  - title: {de: Ständige Einwirkungen haben zwei Beiwerte, en: Permanent actions have two factors}
    source: statics
    defines: has_two_permanent_factors
    unit: flag
    formula: situation in ("BS-P", "BS-T")

  - title: {de: Günstige und ungünstige ständige Einwirkungen sind zu unterscheiden, en: Favourable and unfavourable permanent actions differ}
    source: secondary
    defines: permanent_factors_differ
    unit: flag
    formula: actions_are_factored and (gamma_G != gamma_G_inf or gamma_G_geo != gamma_G_inf_geo)

  - title: {de: Teilsicherheitsbeiwert der Einwirkung, en: Partial factor of the action}
    source: secondary
    defines: gamma_F
    first_of:
      - {label: {de: außergewöhnliche Situation, en: accidental situation}, when: not actions_are_factored, formula: 1}
      - {when: kind == "variable" and takes_geo_factors, formula: gamma_Q_geo}
      - {when: kind == "variable", formula: gamma_Q}
      - {when: is_favourable and takes_geo_factors, formula: gamma_G_inf_geo}
      - {when: is_favourable, formula: gamma_G_inf}
      - {when: takes_geo_factors, formula: gamma_G_geo}
      - {formula: gamma_G}

  - title: {de: Es gelten die Beiwerte geotechnischer Einwirkungen, en: The factors of geotechnical actions hold}
    source: secondary
    defines: takes_geo_factors
    unit: flag
    formula: set_A_geo != set_A and geotechnical

  - title: {de: Teilsicherheitsbeiwert von Eigengewicht und Überschüttung, en: Partial factor of self-weight and backfill}
    source: secondary
    defines: gamma_self_weight
    symbol: γ_G
    first_of:
      - {when: not actions_are_factored, formula: 1}
      - {when: permanent_role == "lower", formula: gamma_G_inf}
      - {formula: gamma_G}

  - title: {de: Lastneigung, en: Load inclination}
    source: secondary
    defines: tan_delta
    replaces: yes
    symbol: tan δ
    cases:
      - {when: V_d > 0 kN, formula: H_d / V_d}
      - {when: V_d == 0 kN and H_d == 0 kN, formula: 0}
      - fails: &lifts {de: "Die Sohle wird nicht angedrückt: Das Fundament hebt ab.", en: "Nothing presses on the base: the footing lifts off."}

  - title: {de: Ausmittigkeit in Breitenrichtung, en: Eccentricity along the width}
    source: secondary
    defines: e_b
    replaces: yes
    unit: m
    cases:
      - {when: V_d > 0 kN, formula: M_b_d / V_d}
      - {when: V_d == 0 kN and M_b_d == 0 kNm, formula: 0 m}
      - fails: *lifts

  - title: {de: Ausmittigkeit in Längsrichtung, en: Eccentricity along the length}
    source: secondary
    defines: e_l
    replaces: yes
    unit: m
    cases:
      - {when: V_d > 0 kN, formula: M_l_d / V_d}
      - {when: V_d == 0 kN and M_l_d == 0 kNm, formula: 0 m}
      - fails: *lifts

  - title: {de: Winkel der Horizontalkraft gegen die lange Seite, en: Angle of the horizontal force to the long side}
    source: secondary
    defines: omega
    replaces: yes
    same_as: resultants
    using: {H_k: H_d, H_b_k: H_b_d, H_l_k: H_l_d}
