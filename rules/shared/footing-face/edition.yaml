format: 2
# `e_p_face` and `b_face` are written for design values. A norm that works with characteristic ones replaces them.
edition:
  id: footing-face
  name: Grundlagen
  title: {de: "Erdwiderstand an der Stirnseite", en: "Passive resistance on the face"}
  uses: [basics]
  offers: [b_face, e_p_face, k_a, sigma_v_face, y_B]
