format: 2
element: slope
clauses:
  - clause: A 11.1.1 A (5)
    title: {de: Schutz gegen Erosion, en: Protection against erosion}
    source: text
    check: erosion_stated
    statement: yes
    holds: erosion_protected

  - clause: A 11.1.1 A (5)
    title: {de: Schutz der Böschung gegen Erosion, en: Protection of the slope against erosion}
    source: text
    check: erosion_stated
    element: [wall, embedded_wall]
    statement: yes
    needed:
      - {holds: backfill_slope > 0° or has_backfill_surface, label: {de: über der Wand liegt eine Böschung, en: there is a slope above the wall}}
    holds: erosion_protected

  - clause: A 11.1.2 A (2), A 11.1.2 A (3)
    title: {de: Keine trockene Baugrubenböschung nach DIN 4124, en: Not a dry excavation to DIN 4124}
    source: text
    criterion: ordinary_slope
    of: category
    value: 2
    when: not is_dam and not (structure == "excavation" and follows_din_4124 and t_water_top > slope_height and not known(t_w_high <= slope_height))
    counts_if_unknown: yes

  - clause: A 11.1.2 A (2)
    title: {de: Konstruktive Böschungssicherung, en: Slope with tension members}
    note:
      de: Die Beispiele für GK 1 nennen nur ungesicherte Böschungen.
      en: The examples for category 1 name only slopes without support.
    source: reading
    criterion: secured_slope
    of: category
    value: 2
    when: is_reinforced

  - clause: A 11.1.2 A (3), A 12.1.2 A (6)
    title: {de: Böschung oder Damm in weichem Boden, en: Slope or dam in soft soil}
    note:
      de: GK 2 setzt mindestens steifen oder tragfähigen Boden voraus; was darunter liegt, ist in GK 3 eingestuft.
      en: Category 2 presumes soil that is at least stiff or bears well; what falls short of that is put in category 3.
    source: reading
    criterion: soft_slope
    of: category
    value: 3
    when: soft_down_to_toe

  - clause: A 11.1.2 A (4)
    title: {de: Setzungsfließen oder räumlicher Bruchkörper, en: Flow slide or a spatial failure body}
    source: text
    criterion: hazardous_slip
    element: [wall, embedded_wall, slope]
    of: category
    value: 3
    when: '"flow_slide" in special_features or "spatial_failure" in special_features'

  - clause: A 11.1.2 A (4), A 12.1.2 A (7)
    title: {de: Erdbeben ist zu berücksichtigen, en: An earthquake must be allowed for}
    note:
      de: Die Norm nennt nicht verankerte Wände; verankerte sind ebenso eingestuft.
      en: The norm names walls without anchors; anchored ones are classed alike.
    source: reading
    criterion: slip_in_earthquake
    element: [wall, embedded_wall, slope]
    of: category
    value: 3
    when: seismic_check_required or situation == "BS-E"

  - clause: A 11.1.2 A (4)
    title: {de: Höhe über 10 m, en: Height above 10 m}
    note:
      de: "Das gilt auch für Dämme, obwohl A 12.1.2 A (6) sie bis 20 m in GK 2 einstuft: Das höchste Merkmal ist maßgebend."
      en: "This holds for dams too, although A 12.1.2 A (6) puts them in category 2 up to 20 m: the highest criterion governs."
    source: reading
    criterion: high_slope
    of: category
    value: 3
    when: slope_height > 10 m

  - clause: 11.4
    title: {de: Die Böschung ist vernagelt, en: The slope is nailed}
    source: text
    defines: has_nails
    unit: flag
    any: member_type == "nail"
    over: reinforcement

  - clause: 11.4
    title: {de: Verwendbarkeitsnachweis der Vernagelung, en: Approval of the nailing}
    source: text
    check: approval_stated
    statement: yes
    needed:
      - {holds: has_nails, label: {de: die Böschung ist vernagelt, en: the slope is nailed}}
    holds: system_approved

  - clause: 11.4
    title: {de: Verwendbarkeitsnachweis der Gabionen, en: Approval of the gabions}
    source: text
    check: approval_stated
    element: wall
    statement: yes
    needed:
      - {holds: wall_body == "gabions", label: {de: die Wand besteht aus Gabionen, en: the wall is built of gabions}}
    holds: system_approved
