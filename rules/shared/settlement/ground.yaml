format: 2
element: footing
clauses:
  - title: {de: Das Profil endet in unnachgiebigem Grund, en: The profile ends in unyielding ground}
    source: statics
    defines: ends_firm
    unit: flag
    at_depth: profile_bottom - 1 mm
    formula: known(incompressible) or (ends_in_rock and not known(E_s < 100 MN/m2 or deformation_modulus < 100 MN/m2))
    examples:
      - {profile: {layers: [{bottom: 5 m, group: rock, stiffness_modulus: 100 MN/m2}]}, expect: {ends_firm: yes}}
      - {profile: {layers: [{bottom: 5 m, group: rock, stiffness_modulus: 99 MN/m2}]}, expect: {ends_firm: no}}
      - {profile: {layers: [{bottom: 5 m, group: rock, deformation_modulus: 99 MN/m2}]}, expect: {ends_firm: no}}
      - {profile: {layers: [{bottom: 5 m, group: GW, stiffness_modulus: 200 MN/m2}]}, expect: {ends_firm: no}}

  - title: {de: "Tiefe, unter der sich nichts mehr setzt", en: Depth below which nothing settles}
    source: statics
    defines: t_unyielding
    symbol: t_u
    unit: m
    cases: [{when: ends_firm, formula: t_firm_end}, {formula: infinity}]

  - title: {de: Ende des Profils in unnachgiebigem Grund, en: End of the profile in unyielding ground}
    note:
      de: Ein Profil reicht tief genug, wenn es in einer unzusammendrückbaren Schicht endet oder in Fels mit einem Modul von mindestens 100 MN/m².
      en: A profile is deep enough if it ends in an incompressible layer, or in rock with a modulus of at least 100 MN/m².
    source: reading
    defines: t_firm_end
    symbol: t_u
    unit: m
    show: helper
    at_depth: profile_bottom - 1 mm
    cases:
      - {when: incompressible and not given(gamma_eff), formula: layer_top}
      - {formula: profile_bottom}

  - title:
      de: "Größte Tiefe im Profil, in der das Spannungsverhältnis überschritten ist"
      en: Greatest depth in the profile at which the ratio of stresses is exceeded
    note: {de: Unter Nachbarlasten kann die Spannung mit der Tiefe wieder wachsen., en: Under neighbouring loads the stress may grow again with depth.}
    source: statics
    defines: t_last_exceeded
    symbol: t_σ
    unit: m
    depth_where: sigma_z <= limit_ratio * sigma_v
    between: [depth, "min(profile_bottom, t_unyielding)"]
    upwards: yes
    scale: b_B

  - title: {de: Die Schicht ist organisch, en: The layer is organic}
    note: {de: Angesetzt sind die heutigen Bodengruppen und ein Glühverlust über 5 %., en: Today's soil groups and a loss on ignition above 5 % are taken.}
    source: reading
    defines: is_organic
    unit: flag
    formula: known(group in ("HN", "HZ", "F", "OU", "OT", "OH", "OK")) or known(organic_content > 5 %)

  - title: {de: "Die Schicht ist sehr weich, breiig oder organisch", en: "The layer is very soft, liquid or organic"}
    note: {de: "Sehr weich heißt hier I_C < 0,5.", en: "Very soft means I_C < 0.5 here."}
    source: reading
    defines: is_very_soft
    unit: flag
    formula: is_organic or known(consistency in ("liquid", "very_soft")) or known(I_C < 0.5)
