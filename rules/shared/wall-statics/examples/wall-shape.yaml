format: 1
code: din-2010
kind: wall
origin: by hand from the geometry
examples:
  - given: {height: 4 m, base_width: 3 m, crest_width: 0.4 m, base_thickness: 0.5 m}
    vary: [wall_shape, toe, stem_width, back_inclination]
    expect: [b_toe, h_slab, b_stem, b_heel, "refusal:base_too_narrow", "refusal:stem_of_gravity_wall", "refusal:inclined_back_with_heel"]
    rows:
      - [gravity, "-", "-", 10°, 0 m, 0 m, 3 m, 0 m, no, no, no]
      - [gravity, 0.5 m, 1 m, "-", 0.5 m, 0.5 m, 2.5 m, 0 m, no, yes, no]
      - [cantilever, 0 m, "-", "-", 0 m, 0.5 m, 0.4 m, 2.6 m, no, no, no]
      - [cantilever, 2.5 m, 0.6 m, 5°, 2.5 m, 0.5 m, 0.6 m, "-", yes, no, yes]
  - given: {height: 4 m, b_stem: 1 m}
    vary: [embedment, base_thickness, crest_width]
    expect: ["refusal:wall_buried", "refusal:slab_too_thick", "refusal:crest_too_wide", b_y]
    rows: [[1 m, 0.5 m, 1 m, no, no, no, 1 m], [4 m, 4 m, 1.1 m, yes, yes, yes, 1 m]]
  - vary: [counts_front_soil, flows_round]
    expect: [face_reaction]
    rows: [[yes, yes, open], [yes, no, yes], [no, yes, no]]
  - {vary: [situation], expect: [design_situation], rows: [[BS-T, BS-T], [BS-E, not_applicable]]}
