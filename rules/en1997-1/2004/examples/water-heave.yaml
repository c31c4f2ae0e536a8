format: 2
code: ec7-da2
kind: heave
origin: by hand from EN 1997-1:2004, Table A.17
examples:
  - {given: {S_k: 50 kN, buoyant_weight: 100 kN, S_unrelieved: 72 kN}, expect: {"check:heave": 0.75, "check:heave_unrelieved": 0.8}}
