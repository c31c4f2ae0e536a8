format: 1
code: din-1958
kind: raft
origin: by hand from DIN 4018:1957, 5, 6.4 and 6.5
examples:
  - vary: [shape, stiffening, EI_b, rigid]
    expect: ["refusal:stiffened_beam", "refusal:rigid_along_one_axis"]
    rows:
      - [beam, unstiffened, "-", yes, no, no]
      - [beam, both, "-", no, yes, no]
      - [beam, unstiffened, 900 MNm2, no, yes, no]
      - [slab, along_length, "-", yes, no, yes]
  - vary: [stiffening, walls_x, walls_y]
    expect: ["refusal:walls_without_stiffening"]
    rows:
      - [both, [0 m, 5 m], [0 m, 5 m], no]
      - [unstiffened, [0 m, 5 m], "-", yes]
      - [unstiffened, "-", [0 m, 5 m], yes]
  - vary: [stiffening, rigid, EI_l, EI_b, deformation_ratio]
    expect: ["check:structure_stiffness", in_panels, "remark:forces_include_superstructure"]
    rows:
      - [both, no, 900 MNm2, 900 MNm2, 0.1, pass, yes, no]
      - [both, no, 900 MNm2, "-", 0.105, not_applicable, no, yes]
      - [both, no, "-", 900 MNm2, 0.2, not_applicable, no, yes]
      - [both, yes, "-", "-", 0.2, not_applicable, yes, no]
      - [unstiffened, no, 900 MNm2, 900 MNm2, 0.2, not_applicable, no, yes]
      - [unstiffened, yes, "-", "-", 0.2, not_applicable, no, yes]
      - [unstiffened, no, "-", "-", 0.2, not_applicable, no, no]
  - given: {length: 10 m, width: 4 m, elastic_modulus: 30000 MN/m2, thickness: 0.4 m}
    vary: [shape, stiffening]
    expect: [system, l_max, l_min, D]
    rows:
      - [beam, unstiffened, beam, 10 m, 10 m, 160 MNm2/m]
      - [slab, along_length, along_width, 4 m, 4 m, "-"]
      - [slab, along_width, along_length, 10 m, 10 m, "-"]
      - [slab, both, slab, 10 m, 4 m, 166.667 MNm2/m]
