format: 2
code: din-2010
kind: uplift
origin: by hand from DIN 1054:2010-12, A (6.10) and A (6.11)
examples:
  - given: {G_slab: 5000 kN, Q_slab: 900 kN, W_k: 4000 kN, W_k_min: 1000 kN}
    vary: [slab]
    expect: [N_d_low_water, N_d_high_water, N_d_least, N_k_low_water, N_k_high_water]
    rows:
      - [yes, 7100 kN, 2700 kN, 1350 kN, 5000 kN, 2000 kN]
      - ["-", not_applicable, not_applicable, not_applicable, not_applicable, not_applicable]
