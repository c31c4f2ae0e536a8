format: 1
element: [pile, piled_raft, anchor, uplift, heave]
clauses:
  - title:
      de: Untersucht ist nur eine außergewöhnliche oder Erdbeben-Situation. Die ständige oder vorübergehende ist eigens nachzuweisen.
      en: Only an accidental or seismic situation is examined. The persistent or transient one must be verified on its own.
    source: statics
    remark: only_rare_situation
    when: situation in ("BS-A", "BS-E")
