format: 1
code: din-2010
kind: footing
origin: by hand from DIN 1054:2010-12, 2.4.7.3.2 and A 2.4.2.1
examples:
  - given: {design_situation: BS-P}
    vary: [kind]
    expect: [gamma_F]
    rows: [[permanent, 1.35], [variable, 1.5], [accidental, 1]]
  - element: {shape: rectangle, actions: [{kind: permanent, V: 400 kN, H_b: 30 kN, H_l: 40 kN}]}
    given: {G_F: 100 kN, V_given: 600 kN, H_b_given: 60 kN, H_l_given: 80 kN}
    vary: [is_design_combination]
    expect: [V_d, H_b_d, H_l_d, H_d]
    rows: [[no, 675 kN, 40.5 kN, 54 kN, 67.5 kN], [yes, 735 kN, 60 kN, 80 kN, 100 kN]]
  - vary: [situation, has_seismic_action]
    expect: [earthquake_is_computed]
    rows: [[BS-P, no, no], [BS-E, no, yes], [BS-P, yes, yes]]
