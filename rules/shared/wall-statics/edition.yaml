format: 1
# An edition that uses this one lets `wall` inherit the footing's checks. It defines the strengths for earth pressure
# (`phi_e`, `c_e`, `c_u_e`, `delta_e`, `delta_p_e`) and `p_lasting`, the part of the live load that counts as permanent.
edition:
  id: wall-statics
  name: Grundlagen
  title: {de: Abmessungen und Lasten von Stützwänden, en: Dimensions and loads of retaining walls}
  uses: [basics, duties]
