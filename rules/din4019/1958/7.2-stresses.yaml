format: 2
# The examples are every printed cell of Tafeln 1 to 3. Where the print is wrong, `origin` gives the printed figure.
element: footing
clauses:
  - clause: "7.2"
    title: {de: Beiwert der lotrechten Spannung, en: Influence value of the vertical stress}
    note:
      de: Gerechnet ist mit den Formeln der Tafeln 1 und 3; ein beliebiger Punkt ist Eckpunkt von vier Rechtecken (Bild 2).
      en: The formulas of Charts 1 and 3 are used; any point is the corner of four rectangles (Fig. 2).
    source: text
    defines: i_z
    replaces: yes
    same_as: settlement
    examples:
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.0 m, x_P: 0.5 m, y_P: 0.5 m, z: 0.25 m}, expect: {i_z: 0.2473}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.5 m, x_P: 0.5 m, y_P: 0.75 m, z: 0.25 m}, expect: {i_z: 0.2482}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 2.0 m, x_P: 0.5 m, y_P: 1 m, z: 0.25 m}, expect: {i_z: 0.2483}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 3.0 m, x_P: 0.5 m, y_P: 1.5 m, z: 0.25 m}, expect: {i_z: 0.2484}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 5.0 m, x_P: 0.5 m, y_P: 2.5 m, z: 0.25 m}, expect: {i_z: 0.2485}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 10.0 m, x_P: 0.5 m, y_P: 5 m, z: 0.25 m}, expect: {i_z: 0.2485}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1000000 m, x_P: 0.5 m, y_P: 500000 m, z: 0.25 m}, expect: {i_z: 0.2485}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.0 m, x_P: 0.5 m, y_P: 0.5 m, z: 0.50 m}, expect: {i_z: 0.2325}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.5 m, x_P: 0.5 m, y_P: 0.75 m, z: 0.50 m}, expect: {i_z: 0.2378}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 2.0 m, x_P: 0.5 m, y_P: 1 m, z: 0.50 m}, expect: {i_z: 0.2391}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 3.0 m, x_P: 0.5 m, y_P: 1.5 m, z: 0.50 m}, expect: {i_z: 0.2397}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 5.0 m, x_P: 0.5 m, y_P: 2.5 m, z: 0.50 m}, expect: {i_z: 0.2398}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 10.0 m, x_P: 0.5 m, y_P: 5 m, z: 0.50 m}, expect: {i_z: 0.2399}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1000000 m, x_P: 0.5 m, y_P: 500000 m, z: 0.50 m}, expect: {i_z: 0.2399}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.0 m, x_P: 0.5 m, y_P: 0.5 m, z: 0.75 m}, expect: {i_z: 0.2060}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.5 m, x_P: 0.5 m, y_P: 0.75 m, z: 0.75 m}, expect: {i_z: 0.2182}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 2.0 m, x_P: 0.5 m, y_P: 1 m, z: 0.75 m}, expect: {i_z: 0.2217}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 3.0 m, x_P: 0.5 m, y_P: 1.5 m, z: 0.75 m}, expect: {i_z: 0.2234}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 5.0 m, x_P: 0.5 m, y_P: 2.5 m, z: 0.75 m}, expect: {i_z: 0.2239}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 10.0 m, x_P: 0.5 m, y_P: 5 m, z: 0.75 m}, expect: {i_z: 0.2240}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1000000 m, x_P: 0.5 m, y_P: 500000 m, z: 0.75 m}, expect: {i_z: 0.2240}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.0 m, x_P: 0.5 m, y_P: 0.5 m, z: 1.00 m}, expect: {i_z: 0.1752}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.5 m, x_P: 0.5 m, y_P: 0.75 m, z: 1.00 m}, expect: {i_z: 0.1936}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 2.0 m, x_P: 0.5 m, y_P: 1 m, z: 1.00 m}, expect: {i_z: 0.1999}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 3.0 m, x_P: 0.5 m, y_P: 1.5 m, z: 1.00 m}, expect: {i_z: 0.2034}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 5.0 m, x_P: 0.5 m, y_P: 2.5 m, z: 1.00 m}, expect: {i_z: 0.2044}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 10.0 m, x_P: 0.5 m, y_P: 5 m, z: 1.00 m}, expect: {i_z: 0.2046}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1000000 m, x_P: 0.5 m, y_P: 500000 m, z: 1.00 m}, expect: {i_z: 0.2046}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.0 m, x_P: 0.5 m, y_P: 0.5 m, z: 1.50 m}, expect: {i_z: 0.1210}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.5 m, x_P: 0.5 m, y_P: 0.75 m, z: 1.50 m}, expect: {i_z: 0.1451}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 2.0 m, x_P: 0.5 m, y_P: 1 m, z: 1.50 m}, expect: {i_z: 0.1561}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 3.0 m, x_P: 0.5 m, y_P: 1.5 m, z: 1.50 m}, expect: {i_z: 0.1638}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 5.0 m, x_P: 0.5 m, y_P: 2.5 m, z: 1.50 m}, expect: {i_z: 0.1665}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 10.0 m, x_P: 0.5 m, y_P: 5 m, z: 1.50 m}, expect: {i_z: 0.1670}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1000000 m, x_P: 0.5 m, y_P: 500000 m, z: 1.50 m}, expect: {i_z: 0.1670}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.0 m, x_P: 0.5 m, y_P: 0.5 m, z: 2.00 m}, expect: {i_z: 0.0840}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.5 m, x_P: 0.5 m, y_P: 0.75 m, z: 2.00 m}, expect: {i_z: 0.1071}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 2.0 m, x_P: 0.5 m, y_P: 1 m, z: 2.00 m}, expect: {i_z: 0.1202}, tolerance: 0.0001, origin: "Tafel 1"}
      - given: {shape: rectangle, b_x: 1 m, b_y: 3.0 m, x_P: 0.5 m, y_P: 1.5 m, z: 2.00 m}
        expect: {i_z: 0.1314}
        tolerance: 0.0001
        origin: "Tafel 1, misprinted 0.1316"
      - {given: {shape: rectangle, b_x: 1 m, b_y: 5.0 m, x_P: 0.5 m, y_P: 2.5 m, z: 2.00 m}, expect: {i_z: 0.1363}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 10.0 m, x_P: 0.5 m, y_P: 5 m, z: 2.00 m}, expect: {i_z: 0.1374}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1000000 m, x_P: 0.5 m, y_P: 500000 m, z: 2.00 m}, expect: {i_z: 0.1374}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.0 m, x_P: 0.5 m, y_P: 0.5 m, z: 3.00 m}, expect: {i_z: 0.0447}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.5 m, x_P: 0.5 m, y_P: 0.75 m, z: 3.00 m}, expect: {i_z: 0.0612}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 2.0 m, x_P: 0.5 m, y_P: 1 m, z: 3.00 m}, expect: {i_z: 0.0732}, tolerance: 0.0001, origin: "Tafel 1"}
      - given: {shape: rectangle, b_x: 1 m, b_y: 3.0 m, x_P: 0.5 m, y_P: 1.5 m, z: 3.00 m}
        expect: {i_z: 0.0870}
        tolerance: 0.0001
        origin: "Tafel 1, misprinted 0.0860"
      - {given: {shape: rectangle, b_x: 1 m, b_y: 5.0 m, x_P: 0.5 m, y_P: 2.5 m, z: 3.00 m}, expect: {i_z: 0.0959}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 10.0 m, x_P: 0.5 m, y_P: 5 m, z: 3.00 m}, expect: {i_z: 0.0987}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1000000 m, x_P: 0.5 m, y_P: 500000 m, z: 3.00 m}, expect: {i_z: 0.0990}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.0 m, x_P: 0.5 m, y_P: 0.5 m, z: 4.00 m}, expect: {i_z: 0.0270}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.5 m, x_P: 0.5 m, y_P: 0.75 m, z: 4.00 m}, expect: {i_z: 0.0383}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 2.0 m, x_P: 0.5 m, y_P: 1 m, z: 4.00 m}, expect: {i_z: 0.0475}, tolerance: 0.0001, origin: "Tafel 1"}
      - given: {shape: rectangle, b_x: 1 m, b_y: 3.0 m, x_P: 0.5 m, y_P: 1.5 m, z: 4.00 m}
        expect: {i_z: 0.0603}
        tolerance: 0.0001
        origin: "Tafel 1, misprinted 0.0604"
      - {given: {shape: rectangle, b_x: 1 m, b_y: 5.0 m, x_P: 0.5 m, y_P: 2.5 m, z: 4.00 m}, expect: {i_z: 0.0712}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 10.0 m, x_P: 0.5 m, y_P: 5 m, z: 4.00 m}, expect: {i_z: 0.0758}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1000000 m, x_P: 0.5 m, y_P: 500000 m, z: 4.00 m}, expect: {i_z: 0.0764}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.0 m, x_P: 0.5 m, y_P: 0.5 m, z: 6.00 m}, expect: {i_z: 0.0127}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.5 m, x_P: 0.5 m, y_P: 0.75 m, z: 6.00 m}, expect: {i_z: 0.0185}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 2.0 m, x_P: 0.5 m, y_P: 1 m, z: 6.00 m}, expect: {i_z: 0.0238}, tolerance: 0.0001, origin: "Tafel 1"}
      - given: {shape: rectangle, b_x: 1 m, b_y: 3.0 m, x_P: 0.5 m, y_P: 1.5 m, z: 6.00 m}
        expect: {i_z: 0.0325}
        tolerance: 0.0001
        origin: "Tafel 1, misprinted 0.0323"
      - {given: {shape: rectangle, b_x: 1 m, b_y: 5.0 m, x_P: 0.5 m, y_P: 2.5 m, z: 6.00 m}, expect: {i_z: 0.0431}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 10.0 m, x_P: 0.5 m, y_P: 5 m, z: 6.00 m}, expect: {i_z: 0.0506}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1000000 m, x_P: 0.5 m, y_P: 500000 m, z: 6.00 m}, expect: {i_z: 0.0521}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.0 m, x_P: 0.5 m, y_P: 0.5 m, z: 8.00 m}, expect: {i_z: 0.0073}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.5 m, x_P: 0.5 m, y_P: 0.75 m, z: 8.00 m}, expect: {i_z: 0.0107}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 2.0 m, x_P: 0.5 m, y_P: 1 m, z: 8.00 m}, expect: {i_z: 0.0140}, tolerance: 0.0001, origin: "Tafel 1"}
      - given: {shape: rectangle, b_x: 1 m, b_y: 3.0 m, x_P: 0.5 m, y_P: 1.5 m, z: 8.00 m}
        expect: {i_z: 0.0198}
        tolerance: 0.0001
        origin: "Tafel 1, misprinted 0.0195"
      - {given: {shape: rectangle, b_x: 1 m, b_y: 5.0 m, x_P: 0.5 m, y_P: 2.5 m, z: 8.00 m}, expect: {i_z: 0.0283}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 10.0 m, x_P: 0.5 m, y_P: 5 m, z: 8.00 m}, expect: {i_z: 0.0367}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1000000 m, x_P: 0.5 m, y_P: 500000 m, z: 8.00 m}, expect: {i_z: 0.0394}, tolerance: 0.0001, origin: "Tafel 1"}
      - given: {shape: rectangle, b_x: 1 m, b_y: 1.0 m, x_P: 0.5 m, y_P: 0.5 m, z: 10.00 m}
        expect: {i_z: 0.0047}
        tolerance: 0.0001
        origin: "Tafel 1, misprinted 0.0048"
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.5 m, x_P: 0.5 m, y_P: 0.75 m, z: 10.00 m}, expect: {i_z: 0.0070}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 2.0 m, x_P: 0.5 m, y_P: 1 m, z: 10.00 m}, expect: {i_z: 0.0092}, tolerance: 0.0001, origin: "Tafel 1"}
      - given: {shape: rectangle, b_x: 1 m, b_y: 3.0 m, x_P: 0.5 m, y_P: 1.5 m, z: 10.00 m}
        expect: {i_z: 0.0132}
        tolerance: 0.0001
        origin: "Tafel 1, misprinted 0.0129"
      - {given: {shape: rectangle, b_x: 1 m, b_y: 5.0 m, x_P: 0.5 m, y_P: 2.5 m, z: 10.00 m}, expect: {i_z: 0.0198}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 10.0 m, x_P: 0.5 m, y_P: 5 m, z: 10.00 m}, expect: {i_z: 0.0279}, tolerance: 0.0001, origin: "Tafel 1"}
      - given: {shape: rectangle, b_x: 1 m, b_y: 1000000 m, x_P: 0.5 m, y_P: 500000 m, z: 10.00 m}
        expect: {i_z: 0.0316}
        tolerance: 0.0001
        origin: "Tafel 1"
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.0 m, x_P: 0.5 m, y_P: 0.5 m, z: 12.00 m}, expect: {i_z: 0.0033}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.5 m, x_P: 0.5 m, y_P: 0.75 m, z: 12.00 m}, expect: {i_z: 0.0049}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 2.0 m, x_P: 0.5 m, y_P: 1 m, z: 12.00 m}, expect: {i_z: 0.0065}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 3.0 m, x_P: 0.5 m, y_P: 1.5 m, z: 12.00 m}, expect: {i_z: 0.0094}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 5.0 m, x_P: 0.5 m, y_P: 2.5 m, z: 12.00 m}, expect: {i_z: 0.0145}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 10.0 m, x_P: 0.5 m, y_P: 5 m, z: 12.00 m}, expect: {i_z: 0.0219}, tolerance: 0.0001, origin: "Tafel 1"}
      - given: {shape: rectangle, b_x: 1 m, b_y: 1000000 m, x_P: 0.5 m, y_P: 500000 m, z: 12.00 m}
        expect: {i_z: 0.0264}
        tolerance: 0.0001
        origin: "Tafel 1"
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.0 m, x_P: 0.5 m, y_P: 0.5 m, z: 15.00 m}, expect: {i_z: 0.0021}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.5 m, x_P: 0.5 m, y_P: 0.75 m, z: 15.00 m}, expect: {i_z: 0.0031}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 2.0 m, x_P: 0.5 m, y_P: 1 m, z: 15.00 m}, expect: {i_z: 0.0042}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 3.0 m, x_P: 0.5 m, y_P: 1.5 m, z: 15.00 m}, expect: {i_z: 0.0061}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 5.0 m, x_P: 0.5 m, y_P: 2.5 m, z: 15.00 m}, expect: {i_z: 0.0097}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 10.0 m, x_P: 0.5 m, y_P: 5 m, z: 15.00 m}, expect: {i_z: 0.0158}, tolerance: 0.0001, origin: "Tafel 1"}
      - given: {shape: rectangle, b_x: 1 m, b_y: 1000000 m, x_P: 0.5 m, y_P: 500000 m, z: 15.00 m}
        expect: {i_z: 0.0211}
        tolerance: 0.0001
        origin: "Tafel 1"
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.0 m, x_P: 0.5 m, y_P: 0.5 m, z: 18.00 m}, expect: {i_z: 0.0015}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.5 m, x_P: 0.5 m, y_P: 0.75 m, z: 18.00 m}, expect: {i_z: 0.0022}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 2.0 m, x_P: 0.5 m, y_P: 1 m, z: 18.00 m}, expect: {i_z: 0.0029}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 3.0 m, x_P: 0.5 m, y_P: 1.5 m, z: 18.00 m}, expect: {i_z: 0.0043}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 5.0 m, x_P: 0.5 m, y_P: 2.5 m, z: 18.00 m}, expect: {i_z: 0.0069}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 10.0 m, x_P: 0.5 m, y_P: 5 m, z: 18.00 m}, expect: {i_z: 0.0118}, tolerance: 0.0001, origin: "Tafel 1"}
      - given: {shape: rectangle, b_x: 1 m, b_y: 1000000 m, x_P: 0.5 m, y_P: 500000 m, z: 18.00 m}
        expect: {i_z: 0.0177}
        tolerance: 0.0001
        origin: "Tafel 1"
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.0 m, x_P: 0.5 m, y_P: 0.5 m, z: 20.00 m}, expect: {i_z: 0.0012}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 1.5 m, x_P: 0.5 m, y_P: 0.75 m, z: 20.00 m}, expect: {i_z: 0.0018}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 2.0 m, x_P: 0.5 m, y_P: 1 m, z: 20.00 m}, expect: {i_z: 0.0024}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 3.0 m, x_P: 0.5 m, y_P: 1.5 m, z: 20.00 m}, expect: {i_z: 0.0035}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 5.0 m, x_P: 0.5 m, y_P: 2.5 m, z: 20.00 m}, expect: {i_z: 0.0057}, tolerance: 0.0001, origin: "Tafel 1"}
      - {given: {shape: rectangle, b_x: 1 m, b_y: 10.0 m, x_P: 0.5 m, y_P: 5 m, z: 20.00 m}, expect: {i_z: 0.0099}, tolerance: 0.0001, origin: "Tafel 1"}
      - given: {shape: rectangle, b_x: 1 m, b_y: 1000000 m, x_P: 0.5 m, y_P: 500000 m, z: 20.00 m}
        expect: {i_z: 0.0159}
        tolerance: 0.0001
        origin: "Tafel 1"
      - {given: {shape: circle, radius: 0.000 m, r_P: 0 m, z: 1 m}, expect: {i_z: 0.0}, tolerance: 0.0005, origin: Tafel 3}
      - {given: {shape: circle, radius: 0.270 m, r_P: 0 m, z: 1 m}, expect: {i_z: 0.1}, tolerance: 0.0005, origin: Tafel 3}
      - {given: {shape: circle, radius: 0.400 m, r_P: 0 m, z: 1 m}, expect: {i_z: 0.2}, tolerance: 0.0005, origin: Tafel 3}
      - {given: {shape: circle, radius: 0.518 m, r_P: 0 m, z: 1 m}, expect: {i_z: 0.3}, tolerance: 0.0005, origin: Tafel 3}
      - {given: {shape: circle, radius: 0.637 m, r_P: 0 m, z: 1 m}, expect: {i_z: 0.4}, tolerance: 0.0005, origin: Tafel 3}
      - {given: {shape: circle, radius: 0.766 m, r_P: 0 m, z: 1 m}, expect: {i_z: 0.5}, tolerance: 0.0005, origin: Tafel 3}
      - {given: {shape: circle, radius: 0.918 m, r_P: 0 m, z: 1 m}, expect: {i_z: 0.6}, tolerance: 0.0005, origin: Tafel 3}
      - {given: {shape: circle, radius: 1.110 m, r_P: 0 m, z: 1 m}, expect: {i_z: 0.7}, tolerance: 0.0005, origin: Tafel 3}
      - {given: {shape: circle, radius: 1.387 m, r_P: 0 m, z: 1 m}, expect: {i_z: 0.8}, tolerance: 0.0005, origin: Tafel 3}
      - {given: {shape: circle, radius: 1.908 m, r_P: 0 m, z: 1 m}, expect: {i_z: 0.9}, tolerance: 0.0005, origin: Tafel 3}
      - {given: {shape: circle, radius: 1000000 m, r_P: 0 m, z: 1 m}, expect: {i_z: 1.0}, tolerance: 0.0005, origin: Tafel 3}

  - clause: "7.2, 10"
    title: {de: Spannung aus einer Nachbarlast, en: Stress from one neighbouring load}
    note:
      de: Linien- und Punktlasten folgen Tafel 2. Für einen beliebigen Grundriss tritt das genaue Integral an die Stelle der Einflusskarte (Bild 4).
      en: Line and point loads follow Chart 2. For any other plan the exact integral takes the place of the influence chart (Fig. 4).
    source: text
    defines: sigma_z_load
    replaces: yes
    same_as: settlement
    examples:
      - given: {load_shape: line, load_per_length: 1 kN/m, dx_load: 0 m, load_depth: 0 m, depth: 1 m, t: 1 m}
        expect: {sigma_z_load: 0.63662 kN/m2}
        tolerance: 0.00005 kN/m2
        origin: Tafel 2
      - given: {load_shape: line, load_per_length: 1 kN/m, dx_load: 0.1 m, load_depth: 0 m, depth: 1 m, t: 1 m}
        expect: {sigma_z_load: 0.62405 kN/m2}
        tolerance: 0.00005 kN/m2
        origin: Tafel 2
      - given: {load_shape: line, load_per_length: 1 kN/m, dx_load: 0.2 m, load_depth: 0 m, depth: 1 m, t: 1 m}
        expect: {sigma_z_load: 0.58860 kN/m2}
        tolerance: 0.00005 kN/m2
        origin: Tafel 2
      - given: {load_shape: line, load_per_length: 1 kN/m, dx_load: 0.4 m, load_depth: 0 m, depth: 1 m, t: 1 m}
        expect: {sigma_z_load: 0.47311 kN/m2}
        tolerance: 0.00005 kN/m2
        origin: Tafel 2
      - given: {load_shape: line, load_per_length: 1 kN/m, dx_load: 0.6 m, load_depth: 0 m, depth: 1 m, t: 1 m}
        expect: {sigma_z_load: 0.34419 kN/m2}
        tolerance: 0.00005 kN/m2
        origin: Tafel 2
      - given: {load_shape: line, load_per_length: 1 kN/m, dx_load: 0.8 m, load_depth: 0 m, depth: 1 m, t: 1 m}
        expect: {sigma_z_load: 0.23670 kN/m2}
        tolerance: 0.00005 kN/m2
        origin: Tafel 2
      - given: {load_shape: line, load_per_length: 1 kN/m, dx_load: 1.0 m, load_depth: 0 m, depth: 1 m, t: 1 m}
        expect: {sigma_z_load: 0.15916 kN/m2}
        tolerance: 0.00005 kN/m2
        origin: Tafel 2
      - given: {load_shape: line, load_per_length: 1 kN/m, dx_load: 1.2 m, load_depth: 0 m, depth: 1 m, t: 1 m}
        expect: {sigma_z_load: 0.10693 kN/m2}
        tolerance: 0.00005 kN/m2
        origin: Tafel 2
      - given: {load_shape: line, load_per_length: 1 kN/m, dx_load: 1.4 m, load_depth: 0 m, depth: 1 m, t: 1 m}
        expect: {sigma_z_load: 0.07266 kN/m2}
        tolerance: 0.00005 kN/m2
        origin: Tafel 2
      - given: {load_shape: line, load_per_length: 1 kN/m, dx_load: 1.6 m, load_depth: 0 m, depth: 1 m, t: 1 m}
        expect: {sigma_z_load: 0.05023 kN/m2}
        tolerance: 0.00005 kN/m2
        origin: Tafel 2
      - given: {load_shape: line, load_per_length: 1 kN/m, dx_load: 1.8 m, load_depth: 0 m, depth: 1 m, t: 1 m}
        expect: {sigma_z_load: 0.03541 kN/m2}
        tolerance: 0.00005 kN/m2
        origin: Tafel 2
      - given: {load_shape: line, load_per_length: 1 kN/m, dx_load: 2.0 m, load_depth: 0 m, depth: 1 m, t: 1 m}
        expect: {sigma_z_load: 0.02546 kN/m2}
        tolerance: 0.00005 kN/m2
        origin: Tafel 2
      - given: {load_shape: point, load_force: 1 kN, dx_load: 0 m, dy_load: 0 m, load_depth: 0 m, depth: 1 m, t: 1 m}
        expect: {sigma_z_load: 0.47746 kN/m2}
        tolerance: 0.00005 kN/m2
        origin: "Tafel 2"
      - given: {load_shape: point, load_force: 1 kN, dx_load: 0.1 m, dy_load: 0 m, load_depth: 0 m, depth: 1 m, t: 1 m}
        expect: {sigma_z_load: 0.46574 kN/m2}
        tolerance: 0.00005 kN/m2
        origin: "Tafel 2"
      - given: {load_shape: point, load_force: 1 kN, dx_load: 0.2 m, dy_load: 0 m, load_depth: 0 m, depth: 1 m, t: 1 m}
        expect: {sigma_z_load: 0.43288 kN/m2}
        tolerance: 0.00005 kN/m2
        origin: "Tafel 2"
      - given: {load_shape: point, load_force: 1 kN, dx_load: 0.4 m, dy_load: 0 m, load_depth: 0 m, depth: 1 m, t: 1 m}
        expect: {sigma_z_load: 0.32950 kN/m2}
        tolerance: 0.00005 kN/m2
        origin: "Tafel 2"
      - given: {load_shape: point, load_force: 1 kN, dx_load: 0.6 m, dy_load: 0 m, load_depth: 0 m, depth: 1 m, t: 1 m}
        expect: {sigma_z_load: 0.22138 kN/m2}
        tolerance: 0.00005 kN/m2
        origin: "Tafel 2"
      - given: {load_shape: point, load_force: 1 kN, dx_load: 0.8 m, dy_load: 0 m, load_depth: 0 m, depth: 1 m, t: 1 m}
        expect: {sigma_z_load: 0.13863 kN/m2}
        tolerance: 0.00005 kN/m2
        origin: "Tafel 2"
      - given: {load_shape: point, load_force: 1 kN, dx_load: 1.0 m, dy_load: 0 m, load_depth: 0 m, depth: 1 m, t: 1 m}
        expect: {sigma_z_load: 0.08442 kN/m2}
        tolerance: 0.00005 kN/m2
        origin: "Tafel 2"
      - given: {load_shape: point, load_force: 1 kN, dx_load: 1.2 m, dy_load: 0 m, load_depth: 0 m, depth: 1 m, t: 1 m}
        expect: {sigma_z_load: 0.05134 kN/m2}
        tolerance: 0.00005 kN/m2
        origin: "Tafel 2"
      - given: {load_shape: point, load_force: 1 kN, dx_load: 1.4 m, dy_load: 0 m, load_depth: 0 m, depth: 1 m, t: 1 m}
        expect: {sigma_z_load: 0.03167 kN/m2}
        tolerance: 0.00005 kN/m2
        origin: "Tafel 2, misprinted 0.03115"
      - given: {load_shape: point, load_force: 1 kN, dx_load: 1.6 m, dy_load: 0 m, load_depth: 0 m, depth: 1 m, t: 1 m}
        expect: {sigma_z_load: 0.01997 kN/m2}
        tolerance: 0.00005 kN/m2
        origin: "Tafel 2"
      - given: {load_shape: point, load_force: 1 kN, dx_load: 1.8 m, dy_load: 0 m, load_depth: 0 m, depth: 1 m, t: 1 m}
        expect: {sigma_z_load: 0.01290 kN/m2}
        tolerance: 0.00005 kN/m2
        origin: "Tafel 2"
      - given: {load_shape: point, load_force: 1 kN, dx_load: 2.0 m, dy_load: 0 m, load_depth: 0 m, depth: 1 m, t: 1 m}
        expect: {sigma_z_load: 0.00854 kN/m2}
        tolerance: 0.00005 kN/m2
        origin: "Tafel 2"
