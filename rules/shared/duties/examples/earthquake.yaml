format: 1
code: ec7-da2
kind: footing
origin: by hand from the clauses' notes
examples:
  - vary: [seismic_check_required, situation, kind, earthquake_is_computed]
    expect: [needs_seismic_design]
    rows:
      - [no, BS-P, permanent, no, no]
      - [yes, BS-P, permanent, no, yes]
      - [no, BS-E, permanent, no, yes]
      - [no, BS-P, seismic, no, yes]
      - [yes, BS-E, seismic, yes, no]
