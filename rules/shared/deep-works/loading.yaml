# What `compare` and `size` scale to find the allowed load.
format: 2
clauses:
  - title: &all {de: Zulässige Last bei gleichmäßig wachsenden Einwirkungen, en: Allowed load as all actions grow alike}
    source: statics
    element: pile
    loading: actions
    loads: [N, H, M]

  - {title: *all, source: statics, element: piled_raft, loading: actions, loads: [N]}
  - {title: *all, source: statics, element: anchor, loading: actions, loads: [P]}
