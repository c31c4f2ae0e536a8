format: 2
element: raft
clauses:
  - title: {de: Tiefe des Spannungskriteriums, en: Depth of the stress criterion}
    source: secondary
    defines: t_criterion
    symbol: t_20
    unit: m
    cases:
      - label: {de: das Profil endet in unzusammendrückbarem Baugrund, en: the profile ends in incompressible ground}
        when: ends_incompressible
        depth_where: sigma_z <= 0.20 * sigma_v
        between: [depth, profile_bottom]
        scale: min(width, length)
      - {depth_where: sigma_z <= 0.20 * sigma_v, between: [depth, infinity], scale: "min(width, length)"}

  - title: {de: Grenztiefe unter Gelände, en: Limit depth below ground}
    note:
      de: Das Spannungskriterium beachtet nicht, wie weich der tiefere Boden ist. Weiche und organische Schichten zählen deshalb in jeder Tiefe.
      en: The stress criterion takes no notice of how soft the deeper ground is. So soft and organic layers count at any depth.
    source: reading
    defines: t_ground
    replaces: yes
    symbol: t_s
    unit: m
    greatest_of:
      - {label: {de: Spannungskriterium, en: stress criterion}, formula: t_criterion}
      - {label: {de: mindestens ein Zehntel der Breite, en: a tenth of the width at least}, formula: "min(depth + min(width, length) / 10, profile_bottom)"}
      - {label: {de: weiche Schicht, en: soft layer}, formula: t_soft_ground}
