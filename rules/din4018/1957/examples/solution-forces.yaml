format: 1
code: din-1958
kind: raft
origin: by hand
examples:
  - given: {width: 2 m, m_k: 100 kNm/m, v_k: 50 kN/m}
    vary: [shape]
    expect: [m_k_slab, m_k_beam, v_k_slab, v_k_beam]
    rows:
      - [slab, 100 kNm/m, not_applicable, 50 kN/m, not_applicable]
      - [beam, not_applicable, 200 kNm, not_applicable, 100 kN]
  - given: {width: 2 m, m_sagging_k: 100 kNm/m, m_hogging_k: -30 kNm/m, v_envelope: 50 kN/m}
    vary: [shape]
    expect: [m_sagging_k_slab, m_sagging_k_beam, m_hogging_k_slab, m_hogging_k_beam, v_envelope_slab, v_envelope_beam]
    rows:
      - [slab, 100 kNm/m, not_applicable, -30 kNm/m, not_applicable, 50 kN/m, not_applicable]
      - [beam, not_applicable, 200 kNm, not_applicable, -60 kNm, not_applicable, 100 kN]
  - given: {method_used: linear, envelope: no, w_max: 0 kN/m2, M_total: 900 kNm, Q_total: 300 kN}
    vary: [stiffening, rigid, way]
    expect: [stiff_system, M_stiffener_k, Q_stiffener_k]
    rows:
      - [along_length, no, linear, along_length, 900 kNm, 300 kN]
      - [along_width, no, rigid, along_width, 900 kNm, 300 kN]
      - [both, yes, linear, "-", 900 kNm, 300 kN]
      - [unstiffened, no, linear, "-", not_applicable, not_applicable]
  # Under a linear pressure, a load spread over the middle half of a beam gives V · l / 16 and V / 4.
  - element:
      shape: beam
      length: 8 m
      width: 2 m
      thickness: 0.6 m
      depth: 0 m
      elastic_modulus: 30000 MN/m2
      subgrade_modulus: 200 MN/m3
      self_weight: no
      method: linear
      loads: [{x: 4 m, length: 4 m, V: 1600 kN}]
    given: {allows_subgrade_reaction: yes, allows_rigid: no, allows_flexible: no, ground_known: no, w_max: 0 kN/m2}
    expect: {m_k_beam: 800 kNm, v_k_beam: 400 kN, sigma_max_k: 100 kN/m2, sigma_min_k: 100 kN/m2, contact_share_k: 100 %}
    tolerance: 0.5 %
  # Stiffened along its length, the slab carries the same load like that beam.
  - element:
      shape: slab
      stiffening: along_length
      length: 8 m
      width: 2 m
      thickness: 0.6 m
      elastic_modulus: 30000 MN/m2
      self_weight: no
      loads: [{x: 4 m, y: 1 m, length: 4 m, width: 2 m, V: 1600 kN}]
    given: {way: linear, w: 0 kN/m2}
    expect: {M_stiffener: 800 kNm, Q_stiffener: 400 kN}
    tolerance: 0.5 %
  # Of five variable actions, three press in the middle and two at the ends. The layer is so thin that even a rigid pressure is uniform.
  - element:
      shape: slab
      length: 8 m
      width: 8 m
      thickness: 0.6 m
      depth: 0 m
      elastic_modulus: 30000 MN/m2
      self_weight: no
      envelope: no
      variable_actions: [{load_case: 1}, {load_case: 2}, {load_case: 3}, {load_case: 4}, {load_case: 5}]
      loads:
        - {x: 4 m, length: 4 m, width: 8 m, V: 1600 kN}
        - {x: 4 m, length: 4 m, width: 8 m, V: 200 kN, load_case: 1}
        - {x: 4 m, length: 4 m, width: 8 m, V: 200 kN, load_case: 2}
        - {x: 4 m, length: 4 m, width: 8 m, V: 200 kN, load_case: 3}
        - {x: 1 m, length: 2 m, width: 8 m, V: 200 kN, load_case: 4}
        - {x: 7 m, length: 2 m, width: 8 m, V: 200 kN, load_case: 5}
    profile: {water_table: none, layers: [{bottom: 0.02 m, stiffness_modulus: 1 MN/m2}, {bottom: 9 m, incompressible: yes}]}
    code: din-2010
    given: {t_ground: 9 m}
    vary: [method, stiffening, rigid, walls_x, walls_y]
    expect: [M_stiffener_k, M_stiffener_d]
    tolerance: 2 %
    rows:
      - [linear, along_length, no, "-", "-", 1100 kNm, 1470 kNm]
      - [rigid, along_length, no, "-", "-", 1100 kNm, "-"]
      - [linear, both, yes, [0 m, 8 m], [0 m, 8 m], 1100 kNm, "-"]
  - element:
      shape: beam
      length: 9 m
      width: 1.5 m
      thickness: 0.6 m
      elastic_modulus: 30000 MN/m2
      subgrade_modulus: 20 MN/m3
      self_weight: no
      method: subgrade_reaction
      loads: [{x: 4.5 m, V: 900 kN}]
    given: {allows_rigid: no, allows_flexible: no, ground_known: no, w_max: 0 kN/m2}
    expect: {m_k: 521.14 kNm/m}
    origin: Hetényi's beam of finite length under a central load; the linear pressure, which gives more, does not count here
