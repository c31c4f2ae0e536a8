format: 1
code: din-2010
kind: footing
origin: by hand
examples:
  - vary: [swelling_index, compression_index]
    expect: ["refusal:swapped_indices"]
    rows: [[0.3, 0.04, yes], [0.04, 0.3, no], ["-", 0.3, no]]
