format: 1
code: ec7-da2
kind: footing
origin: EN 1997-1:2004, Annex H, as others quote it
examples:
  - vary: [s, settlement_limit]
    expect: ["remark:usual_settlement_limit", "remark:settlement_above_annex_h"]
    rows: [[50 mm, "-", yes, no], [51 mm, 6 cm, no, yes]]
  - vary: [has_partners, distortion, distortion_limit]
    expect: ["remark:distortion_not_limited", "remark:distortion_above_annex_h", "remark:distortion_harms_structure"]
    rows:
      - [yes, 1.95 ‰, "-", yes, no, no]
      - [yes, 2.05 ‰, 2 ‰, no, yes, no]
      - [yes, 6.6 ‰, 2 ‰, no, yes, no]
      - [yes, 6.7 ‰, 2 ‰, no, no, yes]
      - [no, 6.7 ‰, "-", no, no, no]
