format: 1
code: din-2010
kind: wall
origin: DIN 1054:2010-12, A 9.8.1.1, A 9.8.1.2 and Tabelle A 6.3
examples:
  - given:
      {firm_throughout: yes, raised_deformation_demands: no, neighbours_affected: no, special_features: [], settlement_sensitive: no,
       collapsible_soil: no, static_loading: yes, soft_further_down: no}
    vary: [earth_pressure, situation, neighbours_affected, settlement_sensitive, collapsible_soil, static_loading, soft_further_down]
    expect: ["check:deformations_stated"]
    rows:
      - [active, BS-P, no, no, no, yes, no, not_applicable]
      - [at_rest, BS-P, no, no, no, yes, no, open]
      - [active, BS-T, no, no, no, yes, no, open]
      - [active, BS-P, yes, no, no, yes, no, open]
      - [active, BS-P, no, yes, no, yes, no, open]
      - [active, BS-P, no, no, yes, yes, no, open]
      - [active, BS-P, no, no, no, no, no, open]
      - [active, BS-P, no, no, no, yes, yes, open]
  - kind: embedded_wall
    vary: [situation, follows_eab]
    expect: [experience_suffices]
    rows: [[BS-P, no, yes], [BS-T, yes, yes], [BS-T, no, no]]
  - {vary: [group, consistency], expect: [is_firm], rows: [[rock, "-", yes], [TM, stiff, yes], [TM, soft, no], [HN, "-", no]]}
  - given: {group: SE}
    vary: [q_c, relative_density, D_Pr, U]
    expect: [is_firm]
    rows:
      - [7.5 MN/m2, 0.2, 90 %, 5, yes]
      - [5 MN/m2, 0.45, 90 %, 5, yes]
      - [5 MN/m2, 0.2, 98 %, 5, yes]
      - [5 MN/m2, 0.3, 90 %, 3, yes]
      - [5 MN/m2, 0.2, 95 %, 3, yes]
      - [7.4 MN/m2, 0.44, 97 %, 3.1, no]
      - [5 MN/m2, 0.29, 94 %, 2, no]
  - given: {height: 4 m}
    vary: [profile]
    expect: [firm_throughout, soft_further_down]
    rows:
      - [{layers: [{bottom: 7.9 m, group: TM, consistency: stiff}, {bottom: 20 m, group: HN}]}, no, yes]
      - [{layers: [{bottom: 8.1 m, group: TM, consistency: stiff}, {bottom: 20 m, group: HN}]}, yes, yes]
      - [{layers: [{bottom: 16.1 m, group: TM, consistency: stiff}, {bottom: 20 m, group: HN}]}, yes, no]
