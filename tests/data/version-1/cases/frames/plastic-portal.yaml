# A pinned-base portal designed plastically to Additif 80. The mechanism was found elsewhere; this file checks that
# its hinges can form, and that a first-order analysis was allowed.
title: Plastic portal
code: add80
defaults: {grade: E24}
members:
  - name: Plastic beam
    section: IPE 400
    length: 12 m
    hinges: [0, 6 m, 12 m]
    restraints:
      - {every: 1.2 m, holds: section}
    forces:
      - {compression: 55 kN, major: {ends: [-275 kNm, -275 kNm], udl: 30.5 kN/m}}

  - name: Elastic column
    section: IPE 450
    length: 5 m
    buckling: {major: 2.4 L}
    restraints:
      - {at: [2 m, 3.8 m], holds: section}
    forces:
      - {compression: 183 kN, major: {ends: [0 kNm, -275 kNm]}}

frames:
  - {name: Portal, analysis: first-order, alpha-cr: 14, alpha-p: 1.11, columns: [{height: 5 m, drift: 45 mm}]}
