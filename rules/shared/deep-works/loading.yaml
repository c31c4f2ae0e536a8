# What `compare` and `size` scale to find the allowed load.
format: 2
clauses:
  - title: &all {de: Zulässige Last bei gleichmäßig wachsenden Einwirkungen, en: Allowed load as all actions grow alike}
    source: statics
    element: pile
    loading: actions
    loads: [N, H, M]
    unless_given: [B_G_k, B_Q_k, sigma_h_k, y_k]

  - {title: *all, source: statics, element: piled_raft, loading: actions, loads: [N]}
  - {title: *all, source: statics, element: anchor, loading: actions, loads: [P]}
