format: 1
code: din-2010
kind: footing
origin: by hand
examples:
  - element: {shape: rectangle, width: 2 m, length: 3 m, position: {x: 0 m, y: 0 m}}
    vary: [others]
    expect: ["check:overlap"]
    rows: [[[{position: {x: 2 m, y: 0 m}}], not_applicable], [[{position: {x: 1998.95 mm, y: 0 m}}], open], [[{position: {x: 1.9 m, y: 2.9 m}}], open]]
  # The same centres as circles are 0.26 m apart.
  - element: {shape: circle, diameter: 2 m, position: {x: 0 m, y: 0 m}}
    others: [{position: {x: 1.6 m, y: 1.6 m}}]
    expect: {clearance: 0.262742 m, a_centres: 2.26274 m, roundness: 1}
  - vary: [shape, shape_other, has_ends, other_has_ends, omega_other]
    expect: [strips_cross]
    rows:
      - [strip, strip, no, yes, 90°, yes]
      - [strip, strip, no, no, 0.06°, yes]
      - [strip, strip, no, no, 180°, no]
      - [strip, strip, yes, yes, 90°, no]
      - [strip, circle, no, no, 90°, no]
      - [circle, strip, no, no, 90°, no]
  - given: {clearance: -1 m}
    vary: [strips_cross, lies_within_ring]
    expect: [overlaps]
    rows: [[no, no, yes], [yes, no, no], [no, yes, no]]
  # A pad of 3 m × 4 m, 1 m off the centre, needs an inner radius of 3.5 m; a circle of 3 m needs 2.5 m.
  - given: {a_centres: 1 m, b_other: 3 m, other_extent: 4 m, shape_other: rectangle}
    vary: [shape, other_roundness, inner_radius]
    expect: [lies_within_ring]
    rows: [[ring, 0, 3.5 m, yes], [ring, 0, 3.49 m, no], [ring, 1, 2.5 m, yes], [circle, 0, 3.5 m, no]]
  - given: {a_centres: 1 m, b_x: 3 m, l_extent: 4 m, shape: rectangle}
    vary: [shape_other, roundness, r_other]
    expect: [lies_within_ring]
    rows: [[ring, 0, 3.5 m, yes], [ring, 0, 3.49 m, no], [ring, 1, 2.5 m, yes], [circle, 0, 3.5 m, no]]
  - given: {width: 2 m}
    vary: [shape, length]
    expect: [l_extent]
    rows: [[strip, "-", 1000 m], [strip, 12 m, 12 m], [circle, "-", 2 m]]
