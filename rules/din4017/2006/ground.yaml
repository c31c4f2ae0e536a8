format: 2
# The failure figure, and the ground's values averaged over it.
element: footing
clauses:
  - title: {de: Keilwinkel der Grundbruchfigur, en: Wedge angle of the failure figure}
    source: secondary
    defines: theta
    show: helper
    same_as: failure-figure
    replaces: yes

  - title: {de: Tiefe der Grundbruchfigur, en: Depth of the failure figure}
    source: secondary
    defines: d_s
    show: helper
    same_as: failure-figure
    replaces: yes

  - title: {de: Mittlerer Reibungswinkel, en: Mean friction angle}
    source: secondary
    defines: phi_m
    same_as: failure-figure
    replaces: yes

  - title: {de: Reibungswinkel für den Grundbruch, en: Friction angle for bearing}
    source: secondary
    defines: phi
    same_as: failure-figure
    replaces: yes

  - title: {de: Kohäsion für den Grundbruch, en: Cohesion for bearing}
    source: secondary
    defines: c
    same_as: failure-figure
    replaces: yes

  - title: {de: Wichte unter der Sohle, en: Unit weight below the base}
    source: secondary
    defines: gamma_2
    same_as: failure-figure
    replaces: yes

  - title: {de: Wichte über der Sohle, en: Unit weight above the base}
    source: secondary
    defines: gamma_1
    same_as: failure-figure
    replaces: yes
