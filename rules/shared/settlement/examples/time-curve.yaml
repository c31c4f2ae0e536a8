format: 1
code: din-2010
kind: footing
origin: by hand
examples:
  - given: {share_built: 0.5}
    vary: [degree_of_sample]
    expect: [degree_by_test]
    rows: [[60 %, 30 %], [120 %, 50 %]]
