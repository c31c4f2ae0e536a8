format: 2
# What the facts of a project ask of every kind of element, under every code. No norm here computes these effects, so each is
# a statement. A clause with `element` says how the duty reads for those kinds.
edition:
  id: duties
  name: Grundlagen
  title: {de: "Pflichten, die für jede Art von Bauteil gelten", en: Duties that hold for every kind of element}
  uses: [basics]
  offers: [earthquake_is_computed, has_heavy_dynamic_loads, has_seismic_action, is_fine_soil, is_soft_ground, settles_further, t_soft_ground]
