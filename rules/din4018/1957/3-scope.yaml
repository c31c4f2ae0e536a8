format: 2
element: raft
clauses:
  - clause: "3"
    title: {de: Unregelmäßiger Baugrund, en: Irregular ground}
    source: text
    defines: irregular_ground
    unit: flag
    formula: >-
      known(not level_ground or "irregular_strata" in special_features or "raft_on_uneven_ground" in special_features)

  - clause: "3"
    title: {de: Geltungsbereich, en: Scope}
    source: text
    check: scope
    statement: yes
    applies:
      - holds: raft_in_building
        label: {de: Hochbau oder Behälter mit vorwiegend senkrechten Lasten, en: a building or tank with mainly vertical loads}
      - holds: (level_ground and not irregular_ground) or (irregular_ground and raft_disturbances_considered)
        label: {de: "waagerechte, ebene Schichten, oder die Störzonen sind berücksichtigt", en: "level, even layers, or the disturbed zones are allowed for"}
    holds: yes
    examples:
      - {given: {raft_in_building: yes, level_ground: yes}, expect: {"check:scope": pass}, origin: "3"}
      - {given: {raft_in_building: no, level_ground: yes}, expect: {"check:scope": not_applicable}, origin: "3, locks and docks"}
      - {given: {raft_in_building: yes, level_ground: no}, expect: {"check:scope": open}, origin: "3, last paragraph"}

  - clause: "4.1, 4.2, 4.3"
    title: {de: Bauliche und bodenmechanische Unterlagen, en: Documents on structure and ground}
    source: text
    check: documents
    statement: yes
    holds: raft_documents_complete

  - clause: "4.5"
    title: {de: Untergrenze des zusammendrückbaren Baugrunds, en: Bottom of the compressible ground}
    note: {de: Die Norm kennt keine Grenztiefe., en: The norm knows no limit depth.}
    source: reading
    defines: t_ground
    symbol: t_s
    unit: m
    formula: profile_bottom
    assumption: {de: Unter dem Ende des Profils setzt sich nichts., en: Nothing settles below the end of the profile.}

  - title: {de: Zusatzspannung unter dem kennzeichnenden Punkt, en: Added stress under the characteristic point}
    note:
      de: Angesetzt ist die gleichmäßig verteilte Volllast ohne Aushubentlastung, wie in der Sohldruckberechnung.
      en: All loads are spread evenly, with no relief by excavation, as in the calculation of the pressure.
    source: reading
    defines: sigma_z
    unit: kN/m2
    formula: V_full / A * halfspace.rectangle(width, length, 0.37 * width, 0.37 * length, t - depth)


  - title: {de: Das Profil endet in unzusammendrückbarem Baugrund, en: The profile ends in incompressible ground}
    source: statics
    defines: ends_incompressible
    unit: flag
    at_depth: profile_bottom - 1 mm
    formula: incompressible

  - clause: "4.3"
    title: {de: Das Profil reicht tief genug, en: The profile is deep enough}
    note:
      de: Die Norm nennt kein Maß. Endet das Profil in zusammendrückbarem Boden, muss die Zusatzspannung dort auf 20 % der Erdauflast gefallen sein.
      en: The norm gives no measure. Where the profile ends in compressible soil, the added stress must have fallen there to 20 % of the overburden.
    source: reading
    defines: profile_reaches
    unit: flag
    at_depth: profile_bottom - 1 mm
    first_of:
      - {when: t_ground < profile_bottom or incompressible or sigma_z <= 0.20 * sigma_v, formula: yes}
      - open:
          de: Das Profil endet in zusammendrückbarem Boden, der noch merklich belastet wird. Verlängern Sie es.
          en: The profile ends in compressible soil that is still notably stressed. Extend it.

  - title: {de: Eine Schicht unter der Sohle hat einen Steifemodul, en: A layer below the base has a stiffness modulus}
    source: statics
    defines: has_moduli
    unit: flag
    any: given(E_s) and not known(bottom <= depth)
    over: layers

  - clause: "4.4"
    title: {de: Kleinster Steifemodul unter der Sohle, en: Least stiffness modulus below the base}
    source: text
    defines: E_s_least
    symbol: E_s,min
    unit: MN/m2
    minimum: E_s
    over: layers
    between: [depth, t_ground]
    where: not incompressible

  - clause: "4.4"
    title: {de: Die Steifemoduln sind bekannt, en: The stiffness moduli are known}
    source: text
    defines: ground_known
    unit: flag
    formula: E_s_least > 0
