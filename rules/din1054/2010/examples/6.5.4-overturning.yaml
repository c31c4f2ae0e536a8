format: 1
code: din-2010
kind: footing
origin: by hand from DIN 1054:2010-12, 6.5.4 and A 10.2.2
examples:
  - given: {design_situation: BS-P}
    vary: [kind]
    expect: [gamma_dst]
    rows: [[permanent, 1.1], [variable, 1.5], [seismic, 1]]
  # The block weighs 100 kN, and under water its buoyancy is 40 kN.
  - element:
      {shape: rectangle, width: 2 m, length: 2 m, depth: 1 m, thickness: 1 m, loads_at: top,
       actions: [{kind: permanent, V: 200 kN}, {kind: variable, V: -20 kN, M_b: 100 kNm}]}
    vary: [water_table, loads_at]
    expect: ["check:overturning", "check:overturning_buoyant", "check:uplift"]
    rows:
      - [0 m, top, 0.76923, 0.82963, 0.25263]
      - [2 m, top, 0.66667, not_applicable, not_applicable]
      - [0 m, base, 1, not_applicable, not_applicable]
  - element: {shape: rectangle, width: 3 m, length: 2 m, depth: 1.5 m, thickness: 1.5 m, mobilised_passive_force: 10 kN}
    profile: {water_table: none, layers: [{bottom: 9 m, unit_weight: 18 kN/m3, friction_angle: 30°}]}
    expect: {E_p_pivot: 27 kN/m, b_couple: 2 m, "check:passive_couple": 0.74074}
  - {given: {shape: strip, width: 0.6 m}, expect: {b_couple: 1 m}}
