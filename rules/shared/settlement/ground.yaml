format: 1
element: footing
clauses:
  - title:
      de: "Größte Tiefe im Profil, in der das Spannungsverhältnis überschritten ist"
      en: Greatest depth in the profile at which the ratio of stresses is exceeded
    note: {de: Unter Nachbarlasten kann die Spannung mit der Tiefe wieder wachsen., en: Under neighbouring loads the stress may grow again with depth.}
    source: statics
    defines: t_last_exceeded
    symbol: t_σ
    unit: m
    depth_where: sigma_z <= limit_ratio * sigma_v
    between: [depth, profile_bottom]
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
